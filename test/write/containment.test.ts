import { expect, it } from "vitest";
import { brief, project } from "../support/project.ts";
import { createDatabase, ENGINES, need } from "../support/servers.ts";

const randomName = (word) => `${word}_${Math.random().toString().slice(2, 10)}`;

it("writes to another MySQL database only if its own name allows it", async (context) => {
  need(context, "a MySQL server", ENGINES.includes("mysql"));
  const crm = await createDatabase("mysql", "CREATE TABLE customers (id bigint PRIMARY KEY)", {
    name: randomName("crm"),
  });
  const shop = await project(
    "mysql",
    { orders: `id ID; customer_id bigint -> ${crm.name}.customers (id)` },
    { [`${crm.name}.customers.yml`]: "- {id: 1}", "orders.yml": "- {customer_id: 1}" },
  );
  const database = shop.superuserUrl;
  expect(brief(await shop.run("load", { database }))).toEqual(["unsafe-database"]);
  await crm.query("INSERT INTO customers VALUES (77)");
  for (const command of ["load", "check", "clean"])
    expect(brief(await shop.run(command, { database, confirmDatabase: shop.name }))).toEqual(["unsafe-database"]);
  expect(await crm.query("SELECT id FROM customers")).toEqual([["77"]]);
  await shop.load({ database, confirmDatabase: `${shop.name}, ${crm.name}` });
  expect(await crm.query("SELECT id FROM customers")).toEqual([["1"]]);
});

it.each([
  ["a foreign table", "CREATE FOREIGN TABLE customers (id int) SERVER crm"],
  [
    "a foreign partition",
    `CREATE TABLE customers (id int) PARTITION BY RANGE (id);
     CREATE FOREIGN TABLE far PARTITION OF customers DEFAULT SERVER crm OPTIONS (table_name 'customers')`,
  ],
])("writes through %s only if the database behind it allows it", async (_, table) => {
  const crm = await createDatabase("postgres", "CREATE TABLE customers (id int); INSERT INTO customers VALUES (77)", {
    name: randomName("crm"),
  });
  const shop = await project("postgres", "", { "customers.yml": "- {id: 1}" });
  const { hostname, port, username, password } = new URL(crm.superuserUrl);
  await shop.query(`CREATE EXTENSION postgres_fdw;
    CREATE SERVER crm FOREIGN DATA WRAPPER postgres_fdw OPTIONS (host '${hostname}', port '${port}', dbname '${crm.name}');
    CREATE USER MAPPING FOR CURRENT_USER SERVER crm OPTIONS (user '${username}', password '${decodeURIComponent(password)}');
    ${table}`);
  const report = await shop.run("load", { database: shop.superuserUrl });
  expect(report.findings).toMatchObject([{ rule: "unsafe-database", message: expect.stringContaining(crm.name) }]);
  expect(await crm.query("SELECT id FROM customers")).toEqual([["77"]]);
  await shop.load({ database: shop.superuserUrl, confirmDatabase: crm.name });
  expect(await crm.query("SELECT id FROM customers")).toEqual([["1"]]);
});

it("keeps `clean: all` within the schema that the URL names, and out of a provider's", async () => {
  const tables = ["app.visits", "public.keep", "supabase_migrations.schema_files"];
  const shop = await project(
    "postgres",
    `CREATE SCHEMA app; CREATE SCHEMA supabase_migrations; CREATE TABLE app.users (id int);
     ${tables.map((table) => `CREATE TABLE ${table} AS SELECT 1 AS id;`).join("")}`,
    { "app.users.yml": "- {id: 1}" },
  );
  const counts = () => shop.rows(tables.map((table) => `SELECT count(*) FROM ${table}`).join(";"));
  const url = new URL(shop.url);
  url.searchParams.set("schema", "app");
  expect((await shop.load({ database: url.href, clean: "all" })).tables).toMatchObject([{ name: "users" }]);
  expect(await counts()).toEqual(["0", "1", "1"]);
  await shop.load({ clean: "all" });
  expect(await counts()).toEqual(["0", "0", "1"]);
});
