import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { chooseDatabase } from "../../src/provision/choice.ts";
import { createDatabase } from "../support/servers.ts";
import { queryAsText } from "../support/servers-query.ts";
import { failureOf, makeProject } from "./project.ts";

const FILE = "config/database.yml";
const CONFIG = `
default: &default
  adapter: postgresql
  host: db
  username: app
  password: p@ss/word
  port:
test:
  <<: *default
  database: app_test
  sslmode: require
development:
  reader: { <<: *default, database: copy, replica: true }
  main: { <<: *default, database: main }
  cache: { adapter: sqlite3, database: storage/cache.sqlite3 }
merged: { <<: *default, database: unused, url: "postgres://other:5433/from_url" }
short: mysql2://u@h/d
socket: { adapter: trilogy, socket: /run/my.sock, database: d, username: root }
oracle: { adapter: oracle_enhanced, password: secret }
`;

async function choose(files: Record<string, string>, given = {}, env = {}) {
  const project = makeProject(files, env);
  return chooseDatabase(await project.settings(given), project.host);
}

describe("a database.yml as the database", () => {
  test.each([
    ["", "postgres://app:p%40ss%2Fword@db/app_test?sslmode=require"],
    ["#development", "postgres://app:p%40ss%2Fword@db/main"],
    ["#merged", "postgres://app:p%40ss%2Fword@other:5433/from_url"],
    ["#short", "mysql://u@h/d"],
    ["#socket", "mysql://root@/d?socket=%2Frun%2Fmy.sock"],
  ])("gives for %j the URL %s", async (selector, url) => {
    expect(await choose({ [FILE]: CONFIG }, { database: FILE + selector })).toEqual({ url });
  });

  test("names a SQLite file from the application's root", async () => {
    const project = makeProject({ [`api/${FILE}`]: CONFIG });
    const { url } = await project.provision({ database: `api/${FILE}#development.cache` });
    expect(url).toBe(`sqlite:${join(project.host.cwd, "api/storage/cache.sqlite3")}`);
  });

  test.each([
    ["#staging", 2, /no environment "staging".*default, test, development/s],
    ["#development.queue", 13, /no database "queue".*reader, main, cache/s],
    ["#default", 3, /names no database/],
    ["#oracle", 19, /the adapter oracle_enhanced is not one/],
  ])("refuses %s at line %i, without the line's text", async (selector, line, words) => {
    const { message, findings } = await failureOf(choose({ [FILE]: CONFIG }, { database: FILE + selector }));
    expect(message).toMatch(words);
    expect(findings).toMatchObject([{ file: FILE, line }]);
    expect(JSON.stringify(findings)).not.toContain("secret");
  });

  test("is connected to after its ERB has run", async () => {
    const { url, name } = await createDatabase("postgres", "");
    const config = `test:\n  url: <%= ENV.fetch("TEST_URL") %>\n  pool: <%= ENV.fetch("THREADS") { 5 } %>\n`;
    const project = makeProject({ [FILE]: config }, { TEST_URL: url });
    const database = await project.provision({ database: FILE });
    expect(await queryAsText(database.url, "SELECT current_database()")).toEqual([[name]]);
    expect(project.secrets).toEqual([new URL(url).password]);
  });

  test("has an error of its ERB at its line", async () => {
    const { findings } = await failureOf(
      choose({ [FILE]: 'test:\n  url: <%= ENV.fetch("ABSENT") %>\n' }, { database: FILE }),
    );
    expect(findings).toMatchObject([{ rule: "template-error", file: FILE, line: 2 }]);
  });
});

describe("with no database given, a Rails application's engine is started", () => {
  test.each([
    ["postgres", FILE, CONFIG],
    ["sqlite", "config/database.yml.example", "test:\n  primary:\n    adapter: sqlite3\n"],
    ["mysql", "config/database.example.yml", "test:\n  url: trilogy://h/d\n"],
    ["mysql", FILE, "test:\n  adapter: mysql2\n  password: <%= Rails.application.credentials.db %>\n"],
    ["mysql", FILE, 'test:\n  adapter: <%= ENV.fetch("DB", "trilogy") %>\n'],
    ["sqlite", FILE, "test:\n<% if true %>\n  adapter: sqlite3\n<% else %>\n  adapter: mysql2\n<% end %>\n"],
    ["mysql", FILE, "<% Absent.setup %>\nproduction:\n  adapter: mysql2\n"],
  ])("%s for %s, case %#", async (start, file, text) => {
    expect(await choose({ [file]: text })).toEqual({ start, askedBy: file });
  });

  test("the real file beats an example, and PostGIS gets its image", async () => {
    const files = { [FILE]: "test:\n  adapter: postgis\n", "config/database.ci.yml": "test:\n  adapter: mysql2\n" };
    expect(await choose(files)).toMatchObject({ start: "postgres", image: expect.stringContaining("postgis/postgis") });
  });

  test("MySQL without Docker says what to do", async () => {
    const project = makeProject({ [FILE]: "test:\n  adapter: mysql2\n", "db/schema.rb": "" });
    const { message } = await failureOf(project.provision());
    expect(message).toMatch(/cannot start mysql, which config\/database.yml asks for.*schema.rb.*embedded or sqlite/s);
  });
});

test("a value that only the application can compute is never used to connect, but does not hide the adapter", async () => {
  const lines = [
    "<% name = 'sqlite3' %>",
    "test:",
    "  adapter: <%= name %>",
    "  database: <%= Rails.application.credentials.file %>",
  ];
  const files = { [FILE]: `${lines.join("\n")}\n`, "config/application.rb": "" };
  expect(await choose(files)).toMatchObject({ askedBy: FILE });
  const { message, findings } = await failureOf(choose(files, { database: FILE }));
  expect(message).toContain("only the application can compute the database");
  expect(findings).toMatchObject([{ severity: "error", file: FILE }]);
});
