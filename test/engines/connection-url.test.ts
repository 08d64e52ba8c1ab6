import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatServerUrl, parseServerUrl } from "../../src/engines/connection/url.ts";
import { mysqlAddress } from "../../src/engines/mysql/connect.ts";
import { postgresAddress } from "../../src/engines/postgres/connect-address.ts";
import { dialectOfUrl } from "../../src/engines/registry.ts";
import { sqliteFile } from "../../src/engines/sqlite/connect-url.ts";
import { hidePasswords } from "../../src/options/passwords.ts";
import { makeFolder } from "../provision/project.ts";

test.each([
  ["postgresql://h/d", "postgres"],
  ["postgresql+psycopg2://h/d", "postgres"],
  ["mariadb://h/d", "mysql"],
  ["trilogy://h/d", "mysql"],
  ["sqlite3:db/test.sqlite3", "sqlite"],
  ["jdbc:postgresql://h/d", "postgres"],
  ["file:./dev.db", "sqlite"],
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
  ["mysql://u:p@tcp(h:3307)/d", { user: "u", password: "p", host: "h", port: "3307", database: "d" }],
  ["mysql://u@unix(/run/my.sock)/d", { host: "/run/my.sock", database: "d" }],
  ["jdbc:mysql://h/d?user=u", { scheme: "mysql", host: "h", parameters: { user: "u" } }],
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

  test.each([
    ["schema=myApp", '"myApp"'],
    ["currentSchema=a,b", "a,b"],
    ["search_path=myApp", "myApp"],
  ])("reads %s as the search path", (query, searchPath) => {
    expect(postgresAddress(`postgres://h/d?${query}`, {}).searchPath).toBe(searchPath);
  });

  test("takes Prisma's sslcert for the authority, and its sslaccept for a demand", () => {
    const { tls } = postgresAddress("postgres://h/d?sslmode=require&sslaccept=strict&sslcert=ca.pem", {});
    expect(tls).toMatchObject({ mode: "verify-full", caFile: "ca.pem", certificateFile: undefined });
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
    ["sslmode=require&sslaccept=strict", "verify-full"],
    ["useSSL=true&requireSSL=true", "require"],
    ["useSSL=false&parseTime=true&charset=utf8mb4&serverTimezone=UTC", undefined],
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
  ["sqlite:///./a.db", "/app/a.db"],
  ["sqlite:///../a.db", "/a.db"],
  ["sqlite:////tmp/a.db", "/tmp/a.db"],
  ["sqlite+pysqlite:///a.db", "/app/a.db"],
  ["sqlite+aiosqlite:////tmp/a.db", "/tmp/a.db"],
  ["jdbc:sqlite:a.db", "/app/a.db"],
  ["file:a.db?mode=memory&cache=shared", ":memory:"],
  ["sqlite3://a.db?_foreign_keys=on&x-no-tx-wrap=true", "/app/a.db"],
])("%s is the file %s", (url, file) => {
  expect(sqliteFile(url, "/app")).toBe(file);
});

test("a SQLite path is read as another client means it, where only that file exists", () => {
  const cwd = makeFolder({
    "fixload-app.db": "",
    "my app/a.db": "",
    "prisma/schema.prisma": 'datasource db {\n url = "x"\n}',
  });
  expect(sqliteFile("sqlite:///fixload-app.db", cwd)).toBe(`${cwd}/fixload-app.db`);
  expect(sqliteFile(`sqlite3:${cwd}/my%20app/a.db`, "/")).toBe(`${cwd}/my app/a.db`);
  expect(sqliteFile("file:./dev.db", cwd)).toBe(`${cwd}/prisma/dev.db`);
});

test.each([
  [postgresAddress, "postgres://h/d?sslmdoe=require", /sslmdoe is not one.*Did you mean sslmode/s],
  [postgresAddress, "postgres://h/d?verify_the_certificate=1", /verify_the_certificate is not one/],
  [postgresAddress, "postgres://h/d?ssl=yes", /"yes" is not an sslmode/],
  [postgresAddress, "postgres://h/d?channel_binding=required", /"required" is not a value of channel_binding/],
  [postgresAddress, "postgres://h/d?gssencmode=require", /does not support gssencmode=require/],
  [postgresAddress, "postgres://h/d?service=shop", /does not support the URL parameter service/],
  [postgresAddress, "postgres://h/d?password=a&secret", /^(?!.*secret)the URL has a parameter that cannot be read/s],
  [mysqlAddress, "mysql://h/d?ssl=Amazon RDS", /Amazon's bundle/],
  [mysqlAddress, "mysql://h/d?requireSSL=maybe", /"maybe" is not a value of requireSSL/],
  [mysqlAddress, "mysql://h/d?sokcet=/tmp/s", /Did you mean socket/],
  [(url) => sqliteFile(url, "/"), "sqlite:a.db?mode=ro", /"ro" is not a value of mode/],
])("what is not understood is an error: %#", (read, url, message) => {
  expect(() => read(url, {})).toThrow(message);
});

test.each([
  "postgresql://h/d?some_clients_own_setting=1&geqo=off",
  "postgresql://h/d?pgbouncer=true&connection_limit=1&pool_timeout=0&statement_cache_size=0",
  "postgresql://h/d?sslmode=disable&application_name=fixload?sslmode=disable",
  "postgres://h/d?connect_timeout=5&TimeZone=UTC&pool_max_conns=4&x-migrations-table=m&target_session_attrs=any",
])("the parameters of other clients are passed over in %s", (url) => {
  expect(postgresAddress(url, {})).toMatchObject({ host: "h", database: "d" });
});

test("the help for an unreadable URL is not taken for a password", () => {
  expect(() => parseServerUrl("postgres://a,b/d")).toThrow(
    expect.toSatisfy(({ message }) => hidePasswords(message) === message),
  );
});
