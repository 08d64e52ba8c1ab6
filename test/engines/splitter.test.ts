import { describe, expect, test } from "vitest";
import { MYSQL_SYNTAX } from "../../src/engines/mysql/script-syntax.ts";
import { POSTGRES_SYNTAX } from "../../src/engines/postgres/script-syntax.ts";
import { splitScript } from "../../src/engines/script/splitter.ts";
import { SQLITE_SYNTAX } from "../../src/engines/sqlite/script-syntax.ts";

const WHOLE = {
  postgres: [
    `SELECT 'a;''b', "c;d", 'ends in \\'`,
    "SELECT E'a\\';b', e'it''s \\';'",
    "SELECT $$a;$$, $x$ $$; $x$, a$b$c, $1",
    "SELECT /* a /* ; */ ; */ 1 -- ;\n + 1",
    "CREATE RULE r AS ON INSERT TO t DO (SELECT 1; SELECT 2)",
    "CREATE FUNCTION f() RETURNS int BEGIN ATOMIC SELECT CASE WHEN true THEN 1 END; SELECT 2; END",
    "BEGIN",
    "END",
  ],
  mysql: [
    "SELECT 'a\\';', \"b\\\";\", `c;d`",
    "SELECT 1 # ;\n + 1--1",
    "/*!40101 SET a = ';' */",
    "CREATE TRIGGER t BEFORE INSERT ON a FOR EACH ROW BEGIN IF 1 THEN BEGIN SET NEW.begin = 1; END; END IF; END",
    "BEGIN",
  ],
  sqlite: [
    "SELECT 'ends in \\', [a;b], `c;d`",
    "CREATE TRIGGER t AFTER INSERT ON a BEGIN UPDATE a SET end = CASE WHEN 1 THEN 2 END; SELECT 1; END",
    "BEGIN TRANSACTION",
  ],
};
const SYNTAXES = { postgres: POSTGRES_SYNTAX, mysql: MYSQL_SYNTAX, sqlite: SQLITE_SYNTAX };

describe.each(["postgres", "mysql", "sqlite"] as const)("a script for %s", (dialect) => {
  const split = (script: string) => splitScript(script, SYNTAXES[dialect]);

  test.each(WHOLE[dialect])("keeps whole %j", (sql) => {
    expect(split(`-- first\r\n${sql};;\n/* last */ SELECT 2`)).toMatchObject([{ sql, start: 10 }, { sql: "SELECT 2" }]);
  });

  test("leaves a string that is never closed for the server to refuse", () => {
    expect(split("SELECT 1; SELECT 'a; SELECT 3;").map(({ sql }) => sql)).toEqual(["SELECT 1", "SELECT 'a; SELECT 3;"]);
  });

  test("may hold a string of many megabytes", () => {
    expect(split(`SELECT '${"a;".repeat(5_000_000)}'; SELECT 2`)).toHaveLength(2);
  });
});

test("MySQL's DELIMITER changes what ends a statement", () => {
  const script =
    "DELIMITER $$\nCREATE PROCEDURE p() BEGIN SELECT 1; END$$\ndelimiter ;;\nSELECT 2; SELECT 3;;\nDELIMITER ;\nSELECT 4;";
  expect(splitScript(script, MYSQL_SYNTAX).map(({ sql }) => sql)).toEqual([
    "CREATE PROCEDURE p() BEGIN SELECT 1; END",
    "SELECT 2; SELECT 3",
    "SELECT 4",
  ]);
});

test("psql's commands end with their line, and COPY takes the rows after it", () => {
  const script = "\\restrict abc\nCOPY t (a) FROM stdin;\nit's; one\n\\N\n\\.\nCOPY u FROM stdin;\n\\.\nSELECT 1;";
  expect(splitScript(script, POSTGRES_SYNTAX)).toMatchObject([
    { sql: "\\restrict abc" },
    { sql: "COPY t (a) FROM stdin", rows: "it's; one\n\\N\n" },
    { sql: "COPY u FROM stdin", rows: "" },
    { sql: "SELECT 1" },
  ]);
});
