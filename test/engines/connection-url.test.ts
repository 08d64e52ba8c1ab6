import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatServerUrl, parseServerUrl } from "../../src/engines/connection/url.ts";
import { mysqlAddress } from "../../src/engines/mysql/connect.ts";
import { postgresAddress } from "../../src/engines/postgres/connect.ts";
import { dialectOfUrl } from "../../src/engines/registry.ts";
import { sqliteFile } from "../../src/engines/sqlite/connect.ts";

test.each([
  ["postgresql://h/d", "postgres"],
  ["postgresql+psycopg2://h/d", "postgres"],
  ["mariadb://h/d", "mysql"],
  ["trilogy://h/d", "mysql"],
  ["sqlite3:db/test.sqlite3", "sqlite"],
  ["postgres:17", undefined],
  ["sqlite", undefined],
  ["constructor://h/d", undefined],
  ["config/database.yml", undefined],
])("%s is of the dialect %s", (url, dialect) => {
  expect(dialectOfUrl(url)).toBe(dialect);
});

test.each([
  ["postgres://u:p@ss#1@h/d", { user: "u", password: "p@ss#1", host: "h", database: "d" }],
  ["postgres://u:100%@h/d", { password: "100%" }],
  ["postgres://u@/d?host=/run/pg", { user: "u", host: "", parameters: { host: "/run/pg" } }],
  ["postgres://%2Frun%2Fpg/d", { host: "/run/pg" }],
  ["postgres://[::1]:5433/d?password=a+b=@", { host: "::1", port: "5433", parameters: { password: "a+b=@" } }],
])("%s is read as people mean it", (url, parts) => {
  expect(parseServerUrl(url)).toMatchObject(parts);
});

test.each([
  "postgres://u:sec/ret@h/d",
  "postgres://u:12/secret@h/d",
  "postgres://u:12?secret@h/d",
  "mysql://a,b/secret",
])("%s is refused without being quoted", (url) => {
  expect(() => parseServerUrl(url)).toThrow(/^the database URL cannot be read(?!.*sec)/s);
});

test("any parts are read back as they were written", () => {
  const text = fc.string({ unit: "grapheme" });
  const parts = fc.record({ user: text, password: text, database: text, host: fc.constantFrom("h", "::1", "/run/pg") });
  fc.assert(
    fc.property(parts, (given) => {
      expect(parseServerUrl(formatServerUrl({ scheme: "postgres", ...given }))).toMatchObject({ ...given });
    }),
    { seed: 1 },
  );
});

describe("a PostgreSQL address", () => {
  const env = { PGHOST: "eh", PGPORT: "1", PGUSER: "eu", PGPASSWORD: "ep", PGDATABASE: "ed", PGSSLMODE: "require" };

  test("takes what the URL leaves out from the PG variables", () => {
    expect(postgresAddress("postgres://", env)).toMatchObject({
      ...{ host: "eh", port: 1, user: "eu", password: "ep", database: "ed" },
      tls: { mode: "require" },
    });
  });

  test("prefers the URL", () => {
    expect(postgresAddress("postgres://u:p@h:2/d?sslmode=disable", env)).toMatchObject({
      ...{ host: "h", port: 2, user: "u", password: "p", database: "d" },
      tls: { mode: "disable" },
    });
  });

  test("names a wrong sslmode or port", () => {
    expect(() => postgresAddress("postgres://h/d?sslmode=yes", {})).toThrow('"yes" is not an sslmode');
    expect(() => postgresAddress("postgres://h:70000/d", {})).toThrow("the port must be");
  });
});

describe("a MySQL address", () => {
  test.each([
    ["ssl-mode=VERIFY_IDENTITY", "verify-full"],
    ["sslMode=REQUIRED", "require"],
    ["sslaccept=strict", "verify-full"],
    ["tls=skip-verify", "require"],
    ['ssl={"rejectUnauthorized":false}', "require"],
    ["ssl_mode=disabled", "disable"],
  ])("reads %s", (query, mode) => {
    expect(mysqlAddress(`mysql://h/d?${query}`, {}).tls.mode).toBe(mode);
  });

  test("trusts a server's RSA key only on this machine or when told to", () => {
    const urls = ["mysql://127.0.0.1/d", "mysql://h/d", "mysql://h/d?allowPublicKeyRetrieval=true"];
    expect(urls.map((url) => mysqlAddress(url, {}).allowPublicKeyRetrieval)).toEqual([true, false, true]);
  });

  test("needs a database", () => {
    expect(() => mysqlAddress("mysql://h", {})).toThrow("names no database");
  });
});

test.each([
  ["sqlite:db/a.db", "/app/db/a.db"],
  ["sqlite:///tmp/a.db", "/tmp/a.db"],
  ["sqlite://a.db?mode=rwc", "/app/a.db"],
  ["sqlite::memory:", ":memory:"],
])("%s is the file %s", (url, file) => {
  expect(sqliteFile(url, "/app")).toBe(file);
});
