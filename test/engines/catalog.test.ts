import { describe, expect, it, onTestFinished } from "vitest";
import { databasesBehind } from "../../src/engines/mysql/catalog-remote.ts";
import { columnType } from "../../src/engines/mysql/types.ts";
import { descriptorOf } from "../../src/engines/registry.ts";
import { createDatabase, ENGINES, need } from "../support/servers.ts";

async function tablesAt(dialect, url) {
  const options = { env: {}, cwd: "/", timeoutSeconds: 10, url, connection: undefined, lockTimeoutSeconds: 10 };
  const engine = await descriptorOf(dialect).openEngine(options);
  onTestFinished(() => engine.close());
  return Object.fromEntries((await engine.readCatalog()).tables.map((table) => [table.name, table]));
}

async function tablesOf(dialect, schema, asSuperuser = "") {
  const database = await createDatabase(dialect, schema);
  if (asSuperuser) await database.query(asSuperuser);
  return tablesAt(dialect, database.url);
}

const names = (things) => things.map(({ name }) => name);

const TRIGGERS = {
  postgres: `
    CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN INSERT INTO log VALUES (1); RETURN NULL; END $$;
    CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN NEW.id := 1; RETURN NEW; END $$;
    CREATE TRIGGER a_note AFTER DELETE ON pots FOR EACH ROW EXECUTE FUNCTION note();
    CREATE TRIGGER b_touch BEFORE UPDATE ON pots FOR EACH ROW EXECUTE FUNCTION touch();`,
  mysql: `
    CREATE TRIGGER a_note AFTER DELETE ON pots FOR EACH ROW INSERT INTO log VALUES (1);
    CREATE TRIGGER b_touch BEFORE UPDATE ON pots FOR EACH ROW SET NEW.id = 1;`,
  sqlite: `
    CREATE TRIGGER a_note AFTER DELETE ON pots BEGIN INSERT INTO log VALUES (1); END;
    CREATE TRIGGER b_touch UPDATE OF id ON pots BEGIN SELECT 1; /* DELETE FROM log */ END;`,
};

describe.each(ENGINES)("the catalog of %s", (dialect) => {
  it("has the actions of keys, and checks with their columns", async () => {
    const { pots } = await tablesOf(
      dialect,
      `CREATE TABLE shelves (id int PRIMARY KEY);
       CREATE TABLE pots (shelf_id int, low int, high int, name varchar(9),
         CONSTRAINT in_order CHECK (low < high), CONSTRAINT named CHECK (name <> 'low'),
         FOREIGN KEY (shelf_id) REFERENCES shelves (id) ON DELETE CASCADE ON UPDATE SET NULL)`,
    );
    expect(pots.foreignKeys).toMatchObject([{ onDelete: "cascade", onUpdate: "set null" }]);
    expect(pots.checks.map(({ name, columns }) => [name, names(columns)]).sort()).toEqual([
      ["in_order", ["low", "high"]],
      ["named", ["name"]],
    ]);
    expect(pots.checks.find(({ name }) => name === "in_order").condition).toMatch(/low`? < `?high/);
  });

  it("has each trigger's event and timing, and whether it writes", async () => {
    const schema = `CREATE TABLE pots (id int); CREATE TABLE log (id int); ${TRIGGERS[dialect]}`;
    const { pots } = await tablesAt(dialect, (await createDatabase(dialect, schema)).ownerUrl);
    expect(pots.allTriggers.toSorted((one, other) => one.name.localeCompare(other.name))).toMatchObject([
      { name: "a_note", events: ["DELETE"], timing: "after", writes: "yes" },
      { name: "b_touch", events: ["UPDATE"], timing: "before", writes: "no" },
    ]);
    expect(pots.triggers).not.toBe("some");
  });
});

describe("PostgreSQL's catalog", () => {
  it("finds a sequence behind OWNED BY, a cast and a domain, and none behind arithmetic", async () => {
    const { t } = await tablesOf(
      "postgres",
      `CREATE SEQUENCE a; CREATE SEQUENCE b; CREATE SEQUENCE c; CREATE SEQUENCE d; CREATE SEQUENCE e; CREATE SEQUENCE f;
       CREATE DOMAIN counted AS int DEFAULT nextval('c');
       CREATE TABLE t (a int, b numeric(9) DEFAULT nextval('b')::numeric(9,0), c counted, d int DEFAULT nextval('d'::text),
         e int DEFAULT nextval('e') * 10, f int DEFAULT nextval('f')::int, g serial);
       ALTER SEQUENCE a OWNED BY t.a; ALTER SEQUENCE e OWNED BY t.e; CREATE INDEX ON t (a)`,
    );
    expect(t.columns.map(({ counter }) => counter?.name)).toEqual(["a", "b", "c", "d", undefined, "f", "t_g_seq"]);
    expect(t.columns.filter(({ counter }) => counter?.isShared)).toEqual([]);
  });

  it("has descendants, their keys, rules and the checks of domains", async () => {
    const { fares, readings, recent, trips } = await tablesOf(
      "postgres",
      `CREATE TABLE trips (id int PRIMARY KEY);
       CREATE TABLE fares (trip_id int, year int) PARTITION BY LIST (year);
       CREATE TABLE fares_1 PARTITION OF fares (trip_id REFERENCES trips) FOR VALUES IN (1);
       CREATE TABLE fares_2 PARTITION OF fares (trip_id REFERENCES trips) FOR VALUES IN (2);
       CREATE DOMAIN positive AS int CHECK (VALUE > 0);
       CREATE TABLE readings (id positive); CREATE TABLE recent () INHERITS (readings); CREATE TABLE today () INHERITS (recent);
       CREATE RULE route AS ON INSERT TO readings DO INSTEAD INSERT INTO today VALUES (NEW.id);
       CREATE RULE stay AS ON DELETE TO readings DO INSTEAD NOTHING;
       CREATE RULE tell AS ON UPDATE TO readings DO ALSO NOTIFY changed`,
    );
    expect([fares.routesRows, readings.routesRows, recent.routesRows, trips.routesRows]).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(recent.partitionOf).toBe(readings);
    expect(fares.foreignKeys).toEqual([]);
    expect(fares.orderingKeys.map((key) => [key.table.name, key.parent.name])).toEqual([["fares", "trips"]]);
    expect(names(readings.descendants)).toEqual(["recent", "today"]);
    expect(readings.allTriggers).toMatchObject([
      { name: "route", events: ["INSERT"], timing: "instead", isRule: true, writes: "yes" },
      { name: "stay", events: ["DELETE"], timing: "instead", isRule: true, writes: "no" },
      { name: "tell", events: ["UPDATE"], timing: "after", isRule: true, writes: "no" },
    ]);
    expect(readings.checks).toMatchObject([{ name: "positive_check", condition: "VALUE > 0" }]);
  });

  it("names the database behind a foreign table, and behind a table that it inherits from", async () => {
    const tables = await tablesOf(
      "postgres",
      "CREATE TABLE people (id int)",
      `CREATE FOREIGN DATA WRAPPER wrapper;
       CREATE SERVER crm FOREIGN DATA WRAPPER wrapper OPTIONS (dbname 'crm_live');
       CREATE SERVER test FOREIGN DATA WRAPPER wrapper;
       CREATE FOREIGN TABLE customers () INHERITS (people) SERVER crm; CREATE FOREIGN TABLE others (id int) SERVER test`,
    );
    expect(Object.values(tables).map(({ name, storedIn }) => [name, ...storedIn])).toEqual([
      ["customers", "crm_live"],
      ["others", "unknown"],
      ["people", "crm_live"],
    ]);
  });

  it("knows a hypertable from TimescaleDB's own list, before it has any chunk", async () => {
    const { readings, notes } = await tablesOf(
      "postgres",
      `CREATE TABLE readings (id int); CREATE TABLE notes (id int); CREATE SCHEMA _timescaledb_catalog;
       CREATE TABLE _timescaledb_catalog.hypertable AS SELECT 'public' AS schema_name, 'readings' AS table_name`,
    );
    expect([readings.routesRows, notes.routesRows]).toEqual([true, false]);
  });

  it("tells an owner from a role with row rights", async () => {
    const { url, ownerUrl } = await createDatabase("postgres", "CREATE TABLE t (id int)");
    expect((await tablesAt("postgres", url)).t).toMatchObject({ isOwned: false, mayTruncate: false });
    expect((await tablesAt("postgres", ownerUrl)).t).toMatchObject({ isOwned: true, mayTruncate: true });
  });

  it("takes auth for a provider's schema only on Supabase", async () => {
    const own = "CREATE SCHEMA auth; CREATE TABLE auth.users (id int);";
    expect((await tablesOf("postgres", own))["auth.users"].isOutOfScope).toBe(false);
    const supabase = `${own} CREATE SCHEMA storage; CREATE TABLE storage.objects (id int)`;
    expect((await tablesOf("postgres", supabase))["auth.users"].isOutOfScope).toBe(true);
  });
});

describe("MySQL's catalog", () => {
  it("names the other databases of a key's parent and of a MERGE table", async (context) => {
    need(context, "MySQL", ENGINES.includes("mysql"));
    const other = await createDatabase(
      "mysql",
      "CREATE TABLE far (id int) ENGINE=MyISAM; CREATE TABLE parents (id int PRIMARY KEY)",
    );
    const { superuserUrl } = await createDatabase(
      "mysql",
      `CREATE TABLE near (id int) ENGINE=MyISAM; CREATE TABLE here (id int) ENGINE=MERGE UNION=(near);
       CREATE TABLE both_places (id int) ENGINE=MERGE UNION=(near, ${other.name}.far);
       CREATE TABLE children (id int, FOREIGN KEY (id) REFERENCES ${other.name}.parents (id))`,
    );
    const tables = await tablesAt("mysql", superuserUrl);
    expect(tables.here).toMatchObject({ kind: "table", storedIn: [], isTransactional: false });
    expect(tables.both_places).toMatchObject({ kind: "elsewhere", storedIn: [other.name] });
    expect(tables.children.foreignKeys[0].parent.storedIn).toEqual([other.name]);
  });

  it("finds a parent that the key names in another case", async (context) => {
    need(context, "MySQL", ENGINES.includes("mysql"));
    const { Post } = await tablesOf(
      "mysql",
      "CREATE TABLE User (id int PRIMARY KEY); CREATE TABLE Post (id int, FOREIGN KEY (id) REFERENCES user (id))",
    );
    expect(Post.foreignKeys.map(({ parent }) => parent.name)).toEqual(["User"]);
  });

  it.each([
    ["FEDERATED", "CONNECTION='mysql://app:p/w@db:3306/crm_live/customers'", "crm_live"],
    ["FEDERATED", "CONNECTION='test_server/customers'", "unknown"],
    ["CONNECT", "`TABLE_TYPE`='MYSQL' `DBNAME`='crm_live'", "crm_live"],
    ["SPIDER", `COMMENT='wrapper "mysql", database "crm_live"'`, "crm_live"],
  ])("reads the database behind %s with %s", (engine, options, database) => {
    const definition = `CREATE TABLE t (dbname int COMMENT 'database "x"') ENGINE=${engine} ${options}`;
    expect(databasesBehind(engine, definition)).toEqual([database]);
  });

  it("takes a vector for bytes", () => {
    expect(columnType({ dataType: "vector", columnType: "vector(3)" })).toEqual({ kind: "bytes", isVector: true });
  });
});

it("has SQLite's virtual tables with their shadow tables, and a search index with its rowid", async () => {
  const { docs, docs_index, boxes } = await tablesOf(
    "sqlite",
    `CREATE VIRTUAL TABLE docs USING fts5(content); CREATE VIRTUAL TABLE docs_index USING fts5(body, content='');
     CREATE VIRTUAL TABLE boxes USING rtree(id, low, high)`,
  );
  expect(names(docs.columns)).toEqual(["content", "rowid"]);
  expect(names(docs.virtual.shadowTables)).toEqual(
    ["config", "content", "data", "docsize", "idx"].map((suffix) => `docs_${suffix}`),
  );
  expect([docs, docs_index, boxes].map(({ virtual }) => [virtual.module, virtual.storesRows])).toEqual([
    ["fts5", true],
    ["fts5", false],
    ["rtree", true],
  ]);
  expect(names(boxes.columns)).toEqual(["id", "low", "high"]);
});

it("has the rowid of an ordinary SQLite table only where a trigger or a search index goes by it", async () => {
  const tables = await tablesOf(
    "sqlite",
    `CREATE TABLE indexed (id text PRIMARY KEY); CREATE VIRTUAL TABLE one USING fts5(id, content='Indexed');
     CREATE TABLE numbered (n int, id text); CREATE VIRTUAL TABLE two USING fts5(id, content=numbered, content_rowid=n);
     CREATE TABLE keyed (id integer PRIMARY KEY); CREATE VIRTUAL TABLE three USING fts5(id, content=keyed);
     CREATE TABLE watched (id text); CREATE TRIGGER t AFTER DELETE ON watched BEGIN SELECT old.rowid; END`,
  );
  const withRowId = Object.values(tables).filter(({ columns }) => columns.some((column) => column.isAddedByServer));
  expect(names(withRowId)).toEqual(["indexed", "watched"]);
});
