import { describe, expect, it } from "vitest";
import { brief, project } from "../support/project.ts";
import { ENGINES, need } from "../support/servers.ts";

const SHOP = {
  users: "id ID",
  orders: "id ID; user_id bigint -> users ON DELETE CASCADE",
  parcels: "id ID; order_id bigint -> orders ON DELETE SET NULL",
  visits: "id ID",
  schema_migrations: "version varchar(9)",
};
const OLD_ROWS =
  "INSERT INTO users VALUES (1); INSERT INTO orders VALUES (1, 1); INSERT INTO parcels VALUES (1, 1); INSERT INTO visits VALUES (1); INSERT INTO schema_migrations VALUES ('1')";
const COUNTS = `SELECT ${Object.keys(SHOP).map((table, at) => `(SELECT count(*) FROM ${table}) AS c${at}`)}`;

describe.each(ENGINES)("on %s", (dialect) => {
  it("deletes rows of another database only when it is confirmed by name", async () => {
    const shop = await project(dialect, { users: "id ID" }, { "users.yml": "ann: {id: 1}" }, "latest_shop");
    await shop.load();
    shop.write({ "users.yml": "bob: {id: 2}" });
    for (const command of ["load", "check", "clean"])
      expect(brief(await shop.run(command, { confirmDatabase: "shop" }))).toEqual(["unsafe-database"]);
    expect(await shop.rows("SELECT id FROM users")).toEqual(["1"]);
    await shop.load({ confirmDatabase: dialect === "sqlite" ? "latest_shop.sqlite3" : "latest_shop" });
    expect(await shop.rows("SELECT id FROM users")).toEqual(["2"]);
  });

  it("empties other tables only as far as `clean` asks", async () => {
    const shop = await project(dialect, SHOP, { "users.yml": "ann: {id: 2}" });
    await shop.query(OLD_ROWS);
    expect(brief(await shop.run("load"))).toEqual(["rows-outside-fixtures users.yml:1:1"]);
    expect(brief(await shop.run("load", { clean: "dependents", readOnly: "parcels" }))).toEqual([
      "rows-outside-fixtures",
    ]);
    await shop.load({ clean: "none" });
    expect(await shop.rows(COUNTS)).toEqual(["2|1|1|1|1"]);
    await shop.load({ clean: "dependents" });
    expect(await shop.rows(COUNTS)).toEqual(["1|0|0|1|1"]);
    await shop.load({ clean: "all" });
    expect(await shop.rows(COUNTS)).toEqual(["1|0|0|0|1"]);
  });

  it("with checks off, keeps outside rows whose parents come back, and orphans none", async () => {
    const shop = await project(dialect, SHOP, { "users.yml": "ann: {id: 1}" });
    const options = { database: shop.superuserUrl, integrity: "disable" };
    await shop.query(OLD_ROWS);
    await shop.load(options);
    shop.write({ "users.yml": "ann: {id: 2}" });
    expect(brief(await shop.run("load", options))).toEqual(["rows-outside-fixtures users.yml:1:1"]);
    expect(brief(await shop.run("clean", options))).toEqual(["rows-outside-fixtures users.yml:1:1"]);
    expect(await shop.rows("SELECT users.id FROM users JOIN orders ON user_id = users.id")).toEqual(["1"]);
  });

  it("loads a read-only table only while it is empty", async () => {
    const shop = await project(dialect, { lands: "id ID; name text" }, { "lands.yml": "no: {name: Norway}" });
    await shop.load({ readOnly: "lands" });
    await shop.query("UPDATE lands SET name = 'kept'");
    expect((await shop.load({ readOnly: "lands" })).tables).toEqual([]);
    expect(await shop.rows("SELECT name FROM lands")).toEqual(["kept"]);
  });

  it("loads only some sets, and still knows the ids of the others' labels", async () => {
    const shop = await project(dialect, SHOP, {
      "users.yml": "ann: {id: 5}",
      "orders.yml": "first: {user: ann}",
      "visits.yml": "not: [valid",
    });
    await shop.load({ only: "users" });
    await shop.load({ exclude: "users,visits" });
    expect(await shop.rows("SELECT user_id FROM orders")).toEqual(["5"]);
    await expect(shop.run("load", { only: "user" })).rejects.toThrow("Did you mean users?");
    await expect(shop.run("load", { readOnly: "visitz" })).rejects.toThrow("Did you mean visits?");
  });

  it("changes no row in a check", async () => {
    const shop = await project(dialect, SHOP, { "visits.yml": "new: {id: 2}" });
    await shop.query(OLD_ROWS);
    expect(await shop.run("check")).toMatchObject({ ok: true, tables: [{ name: "visits", rows: 1 }] });
    expect(await shop.rows("SELECT id FROM visits")).toEqual(["1"]);
  });
});

describe.each(ENGINES.filter((dialect) => dialect !== "sqlite"))("on %s", (dialect) => {
  it.each(["INSERT", "DELETE"])("gives a GRANT that mends a missing %s", async (right) => {
    const shop = await project(dialect, { users: "id ID" }, { "users.yml": "ann: {id: 1}" });
    const role = new URL(shop.url).username;
    await shop.query(
      `INSERT INTO users VALUES (9); REVOKE ${right} ON ${dialect === "mysql" ? `${shop.name}.*` : "users"} FROM ${role}`,
    );
    const { findings } = await shop.run("load");
    expect(findings).toMatchObject([{ rule: "missing-privilege", help: expect.stringContaining(`GRANT ${right} ON`) }]);
    await shop.query(findings[0].help.replace(/.*?: /, ""));
    await shop.load();
  });
});

it.for(["MyISAM", "MEMORY", "Aria"])(
  "keeps the rows of a table in %s through a check and a failed load",
  async (engine, context) => {
    need(context, "a MySQL server", ENGINES.includes("mysql"));
    const [version] = await (await project("mysql", "")).rows("SELECT version()");
    const shop = await project(
      "mysql",
      `CREATE TABLE tags (name varchar(9) COLLATE utf8mb4_general_ci UNIQUE) ENGINE = ${version.includes("MariaDB") ? engine : engine.replace("Aria", "MyISAM")}; CREATE TABLE users (id int); INSERT INTO tags VALUES ('old')`,
      { "tags.yml": "- {name: new}", "users.yml": "- {id: 1}" },
    );
    expect((await shop.run("check")).ok).toBe(true);
    shop.write({ "tags.yml": "- {name: new}\n- {name: NEW}" });
    expect(brief(await shop.run("load"))).toEqual(["duplicate-key tags.yml:2:10"]);
    expect(await shop.rows("SELECT name FROM tags UNION ALL SELECT id FROM users")).toEqual(["old"]);
    shop.write({ "tags.yml": "- {name: new}" });
    await shop.load();
    expect(await shop.rows("SELECT name FROM tags")).toEqual(["new"]);
  },
);

it("does not cascade into another MySQL database", async (context) => {
  need(context, "a MySQL server", ENGINES.includes("mysql"));
  const shop = await project("mysql", { users: "id ID" }, { "users.yml": "ann: {id: 1}" });
  const other = await project("mysql", { bills: `user_id bigint -> ${shop.name}.users (id) ON DELETE CASCADE` });
  await shop.load();
  await other.query("INSERT INTO bills VALUES (1)");
  expect(brief(await shop.run("load", { database: shop.superuserUrl }))).toEqual([
    "rows-outside-fixtures users.yml:1:1",
  ]);
});

it("says so when checks are kept and a cascade would go too deep for MySQL, and deletes nothing", async (context) => {
  need(context, "a MySQL server", ENGINES.includes("mysql"));
  const chain = Array.from({ length: 40 }, (_, id) => `- {id: ${id + 1}, above: ${id || 1}}`).join("\n");
  const tree = await project(
    "mysql",
    { nodes: "id ID; above bigint NOT NULL -> nodes ON DELETE CASCADE" },
    { "nodes.yml": chain },
  );
  await tree.load();
  const { findings } = await tree.run("clean", { integrity: "keep" });
  expect(findings).toMatchObject([{ rule: "rejected-row", message: expect.stringContaining("would go deeper") }]);
  expect(await tree.rows("SELECT count(*) FROM nodes")).toEqual(["40"]);
  expect((await tree.run("clean")).findings).toEqual([]);
});

it("puts AUTO_INCREMENT back after a check, where the role may", async (context) => {
  need(context, "a MySQL server", ENGINES.includes("mysql"));
  const shop = await project("mysql", { users: "id ID" }, { "users.yml": "ann: {id: 500}" });
  expect((await shop.run("check", { database: shop.ownerUrl })).ok).toBe(true);
  expect(await shop.rows("INSERT INTO users VALUES (NULL); SELECT id FROM users")).toEqual(["1"]);
});
