import { DatabaseSync } from "node:sqlite";
import { describe, expect, test } from "vitest";
import { Containment, withReplacements } from "../../src/engines/mysql/script-containment.ts";
import { createDatabase, ENGINES, need } from "../support/servers.ts";
import { makeProject } from "./project.ts";

const LAMPS = "CREATE TABLE lamps (id int); INSERT INTO lamps VALUES (41)";
const otherName = () => `depot_${process.pid}_${Math.floor(performance.now())}`;
const errors = ({ findings }) => findings.filter(({ severity }) => severity === "error");

describe("a statement for MySQL, where the script uses shop and the server also has live", () => {
  function judge(sql) {
    const containment = new Containment(
      "target",
      ["target", "shop", "live", "other_test"],
      (name) => name === "other_test",
    );
    containment.learnNames("USE shop");
    const { replacements, refusal } = containment.judge(sql);
    return refusal ? `refused: ${refusal.otherDatabase}` : withReplacements(sql, replacements);
  }

  test.each([
    "DROP TABLE IF EXISTS a, §.shop, §.b",
    "CREATE TABLE §.t (a int DEFAULT 1 REFERENCES §.u (id), b int DEFAULT nextval(§.s)) COMMENT 'shop.t'",
    "CREATE VIEW §.v AS SELECT shop.id, §.shop.name, §.f(1) FROM (§.shop JOIN §.b ON shop.id = b.id), §.c ORDER BY shop.id",
    "UPDATE §.shop JOIN b ON IF(shop.id, 1, 0), §.c SET shop.n = extract(day FROM shop.at) WHERE shop.id IN (SELECT id FROM §.d)",
    "INSERT INTO §.shop VALUES (1) ON DUPLICATE KEY UPDATE shop.n = 1",
    "DELETE shop.* FROM §.shop -- shop.x",
    "/*!50003 CREATE*/ /*!50003 TRIGGER §.t BEFORE UPDATE ON §.a FOR EACH ROW SET NEW.n = @shop.n */",
    "GRANT SELECT, UPDATE ON §.* TO app",
  ])("has its own database's name replaced in %s", (template) => {
    for (const written of ["shop", "`shop`", "SHOP "]) {
      expect(judge(template.replaceAll("§", written)).replaceAll("` .", "`.")).toBe(
        template.replaceAll("§", "`target`"),
      );
    }
  });

  test.each([
    "DROP TABLE a, live.b",
    "DROP TABLE IF EXISTS `live` /* */ . `b`",
    'TRUNCATE "live"."b"',
    "RENAME TABLE live.b TO b",
    "ALTER TABLE b ALTER n SET DEFAULT 1, RENAME TO live.b",
    "ALTER TABLE b EXCHANGE PARTITION p WITH TABLE live.b",
    "CREATE INDEX i ON live.b (n)",
    "INSERT IGNORE live.b SELECT * FROM b",
    "REPLACE live.b VALUES (1)",
    "UPDATE a JOIN b ON a.n = CASE WHEN 1 THEN 2 END, live.c SET c.n = 1",
    "WITH x AS (SELECT 1) DELETE FROM live.b",
    "SET STATEMENT max_statement_time = 1 FOR DELETE FROM live.b",
    "/*!40000 ALTER TABLE live.b DISABLE KEYS */",
    "/*M!100100 DROP TABLE live.b*/",
    "CALL live.wipe()",
    "SELECT SETVAL(live.s, 1)",
    "CREATE TABLE m (id int) DEFAULT CHARSET utf8 ENGINE=MERGE UNION=(live.b)",
    "CREATE TRIGGER t AFTER INSERT ON a FOR EACH ROW IF NEW.n THEN INSERT INTO live.audit VALUES (1); END IF",
    "CREATE PROCEDURE p() BEGIN SET @s = CONCAT('DROP TABLE live.', 'b'); PREPARE s FROM @s; EXECUTE s; END",
    "BEGIN NOT ATOMIC EXECUTE IMMEDIATE 'DROP DATABASE live'; END",
  ])("is refused for %s", (sql) => {
    expect(judge(sql)).toBe("refused: live");
  });

  test.each([
    "INSERT INTO b SELECT live.n FROM live.b live JOIN live.c USE INDEX (i) ON live.n = c.n",
    "CREATE TABLE b LIKE live.b",
    "ALTER TABLE b ADD FOREIGN KEY (n) REFERENCES live.b (n) ON DELETE CASCADE",
    "UPDATE live SET live.n = (SELECT max(n) FROM live.b) WHERE live.n = 1",
    "INSERT INTO b VALUES ('DROP TABLE live.b')",
    "DROP TABLE other_test.b, target.b",
  ])("is left alone for %s", (sql) => {
    expect(judge(sql)).toBe(sql);
  });

  test.each([
    "CREATE OR REPLACE VIEW v AS SELECT * FROM live.b",
    "CREATE TABLE IF NOT EXISTS v (id int) ENGINE=FEDERATED CONNECTION='mysql://app@db/live/b'",
  ])("may read but not write what %s made", (sql) => {
    const containment = new Containment("target", ["live"], () => false);
    const statements = [sql, "INSERT INTO t SELECT * FROM v", "DROP VIEW v", "DELETE FROM v", "TRUNCATE TABLE `v`"];
    const refused = statements.map((each) => containment.judge(each).refusal?.otherDatabase);
    expect(refused).toEqual([undefined, undefined, undefined, "live", "live"]);
  });

  test("loses a USE or DROP DATABASE that follows other statements", () => {
    expect(judge("DO 1; USE live; DROP SCHEMA live; DO 2")).toBe("DO 1; DO 0; DO 0; DO 2");
  });
});

describe("a script on MySQL", () => {
  async function apply(context, script, options = {}) {
    need(context, "MySQL", ENGINES.includes("mysql"));
    const other = await createDatabase("mysql", LAMPS, { name: otherName() });
    const target = await createDatabase("mysql", "");
    const database = await makeProject({ "s.sql": script.replaceAll("§", other.name) }).provision({
      database: target.superuserUrl,
      schema: "s.sql",
      ...(options.isConfirmed && { confirmDatabase: other.name }),
    });
    return { errors: errors(database), target, lamps: await other.query("SELECT id FROM lamps") };
  }

  test("builds in the target what it names in its own database, also through a prepared statement", async (context) => {
    const { errors, target, lamps } = await apply(
      context,
      `DROP TABLE IF EXISTS §.lamps; CREATE DATABASE §; CREATE TABLE §.lamps (id int);
       SET @sql = CONCAT('INSERT INTO §', '.lamps VALUES (?)'), @id = 7; PREPARE s FROM @sql; EXECUTE s USING @id;
       PREPARE s FROM 'DROP DATABASE §'; EXECUTE s;`,
    );
    expect([errors, lamps, await target.query("SELECT id FROM lamps")]).toEqual([[], [["41"]], [["7"]]]);
  });

  test("is refused before its first statement if it writes elsewhere, unless that is confirmed", async (context) => {
    const script = "CREATE TABLE t (id int);\nDELETE FROM §.lamps;";
    const { errors, target, lamps } = await apply(context, script);
    expect(errors).toMatchObject([{ rule: "unsafe-database", line: 2, column: 13 }]);
    expect([lamps, await target.query("SHOW TABLES")]).toEqual([[["41"]], []]);
    expect(await apply(context, script, { isConfirmed: true })).toMatchObject({ errors: [], lamps: [] });
  });

  test("is refused when it prepares a statement that writes elsewhere", async (context) => {
    const outcome = await apply(
      context,
      "SET @db = '§'; SET @s = CONCAT('TRUNCATE ', @db, '.lamps'); PREPARE s FROM @s; EXECUTE s",
    );
    expect(outcome).toMatchObject({ errors: [{ rule: "unsafe-database" }], lamps: [["41"]] });
  });

  test("has a syntax error at its own column after a name was replaced", async (context) => {
    const { errors } = await apply(context, "USE d;\nCREATE TABLE d.t (id int PRIMARY KEI);");
    expect(errors).toMatchObject([{ line: 2, column: 34 }]);
  });
});

describe("a script on PostgreSQL", () => {
  test.each([
    "DELETE FROM lamps",
    "TRUNCATE lamps",
    "DO $$ BEGIN EXECUTE 'UPDATE lamps SET id = 1'; END $$",
    "CREATE EXTENSION dblink; SELECT dblink_exec('dbname=§', 'DELETE FROM lamps')",
  ])("may read another database but not run %s", async (statement) => {
    const other = await createDatabase("postgres", LAMPS, { name: otherName() });
    const target = await createDatabase("postgres", "");
    const { hostname, port, username, password } = new URL(other.ownerUrl);
    const script = `CREATE EXTENSION postgres_fdw;
      CREATE SERVER depot FOREIGN DATA WRAPPER postgres_fdw OPTIONS (host '${hostname}', port '${port}', dbname '§');
      CREATE USER MAPPING FOR PUBLIC SERVER depot OPTIONS (user '${username}', password '${password}');
      CREATE FOREIGN TABLE lamps (id int) SERVER depot; CREATE TABLE copied AS SELECT * FROM lamps;
      ${statement}`;
    const project = makeProject({ "s.sql": script.replaceAll("§", other.name) });
    const database = await project.provision({ database: target.superuserUrl, schema: "s.sql" });
    expect(errors(database)).toMatchObject([
      { rule: "unsafe-database", line: 5, message: expect.stringContaining(other.name) },
    ]);
    expect(await other.query("SELECT id FROM lamps")).toEqual([["41"]]);
  });
});

describe("a script on SQLite", () => {
  async function apply(name, statement) {
    const other = await createDatabase("sqlite", LAMPS, { name });
    const script = `ATTACH DATABASE '${other.url.replace("sqlite:", "")}' AS other;
      CREATE TABLE copied AS SELECT * FROM other.lamps;\n${statement}`;
    using connection = new DatabaseSync(":memory:");
    const database = await makeProject({ "s.sql": script }).provision({ schema: "s.sql" }, { connection });
    expect(connection.prepare("SELECT name FROM pragma_database_list WHERE name = 'other'").all()).toEqual([]);
    return { errors: errors(database), lamps: await other.query("SELECT id FROM lamps") };
  }

  test.each(["DELETE FROM other.lamps", "DROP TABLE IF EXISTS lamps"])(
    "may read another file but not run %s",
    async (sql) => {
      expect(await apply("depot", sql)).toMatchObject({
        errors: [{ rule: "unsafe-database", line: 3, message: expect.stringContaining("depot.sqlite3") }],
        lamps: [["41"]],
      });
    },
  );

  test("may write to a test database", async () => {
    expect(await apply("depot_test", "DELETE FROM other.lamps")).toEqual({ errors: [], lamps: [] });
  });
});
