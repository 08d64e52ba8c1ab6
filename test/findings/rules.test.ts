import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { RULES } from "../../src/findings/rules.ts";
import { renderFinding } from "../../src/report/code-frame.ts";
import { paletteFor } from "../../src/report/palette.ts";
import { brief, project } from "../support/project.ts";
import { ENGINES, need } from "../support/servers.ts";

const SCHEMA = {
  users:
    "id ID; email varchar(20) NOT NULL UNIQUE; age smallint; prefs DOCUMENT; twice int GENERATED ALWAYS AS (age * 2) STORED",
  posts: "id ID; user_id bigint -> users; editor_id bigint; stars int CHECK (stars <= 5)",
};
const ANN = "ann:\n  email: ann@example.com\n";
const schemaRb = (body) => `ActiveRecord::Schema[7.1].define(version: 1) do\n  ${body}\nend\n`;

/** For each rule: files, and what else it takes to break it. */
const CASES = {
  "yaml-syntax": { files: { "users.yml": "ann:\n\temail: a", "posts.yml": "one:\n  user: ann" } },
  "invalid-fixture": {
    files: { "users.yml": `${ANN}bob:\n`, "posts.yml": "{{range $id := .Ids}}\n- id: {{$id}}\n{{end}}" },
  },
  "guessed-encoding": { files: { "users.yml": Buffer.from("zoë:\n  email: zoë@example.com", "latin1") } },
  "template-error": { files: { "users.yml": "ann:\n  email: <%= raise 'no address' %>" } },
  "needs-application": {
    files: { "users.yml": "ann:\n  email: <%= Rails.application.credentials.admin_email %>" },
  },
  "trigger-effect": {
    dialect: "sqlite",
    files: { "users.yml": ANN },
    before: ({ query }) => query("CREATE TRIGGER tidy BEFORE INSERT ON users BEGIN SELECT RAISE(IGNORE); END"),
  },
  "row-differs": {
    command: "verify",
    files: { "users.yml": "- id: 1\n  age: 31" },
    before: ({ query }) => query("INSERT INTO users VALUES (1, 'a', 30)"),
  },
  "stale-baseline": {
    command: "check",
    files: {
      "/fixload-baseline.json": '{"version": 1, "findings": [{"file": "gone.yml", "rule": "yaml-syntax"}]}',
      "users.yml": ANN,
    },
  },
  "limit-exceeded": {
    files: { "users.yml": "" },
    before: ({ folder }) => truncateSync(join(folder, "fixtures/users.yml"), 300 * 2 ** 20),
  },
  "unknown-table": { files: { "user.yml": ANN, "posts.yml": "one:\n  user: ann" } },
  "unknown-column": { files: { "users.yml": "ann:\n  emial: ann@example.com", "posts.yml": "one:\n  reviewer: ann" } },
  "unknown-label": { files: { "users.yml": ANN, "posts.yml": "one:\n  user: anne\n  editor: nobody" } },
  "missing-parent": { files: { "users.yml": ANN, "posts.yml": "- user_id: 7" } },
  "wrong-order": { files: { "users.yml": ANN, "posts.yml": "one:\n  user: ann" }, options: { order: "posts,users" } },
  "unloadable-cycle": {
    dialect: "mysql",
    schema: { pairs: "id ID; mate_id bigint NOT NULL -> pairs" },
    files: { "pairs.yml": "ann:\n  mate: bob\nbob:\n  mate: ann" },
    options: { integrity: "keep" },
  },
  "duplicate-key": {
    files: { "users.yml": `${ANN}bob:\n  email: ann@example.com`, "posts.yml": "plumless: {}\nbuckeroo: {}" },
  },
  "duplicate-label": { files: { "users.yml": ANN + ANN } },
  "missing-value": { files: { "users.yml": "ann:\n  age: 3\nbob:\n  email: null" } },
  "invalid-value": {
    files: {
      "users.yml": "ann:\n  email: much.too.long@example.com\n  age: 40000",
      "posts.yml": "one:\n  stars: ann",
    },
  },
  "generated-column": { files: { "users.yml": `${ANN}  twice: 2` } },
  "json-as-string": { files: { "users.yml": `${ANN}  prefs: '{"tabs": 2}'` } },
  "nil-as-null": { files: { "users.yml": `${ANN}  age: nil` } },
  "stored-plain": { files: { "users.yml": ANN }, options: { sets: { users: { encrypted: ["email"] } } } },
  "rejected-row": { files: { "posts.yml": "one:\n  stars: 6" } },
  "rows-outside-fixtures": {
    files: { "users.yml": ANN },
    before: ({ query }) => query("INSERT INTO users VALUES (1, 'a'); INSERT INTO posts VALUES (1, 1)"),
  },
  "unsafe-database": {
    name: "blog",
    files: { "users.yml": ANN },
    before: ({ query }) => query("INSERT INTO users VALUES (1, 'a')"),
  },
  "missing-privilege": {
    files: { "users.yml": ANN },
    before: ({ query, url }) => query(`REVOKE INSERT ON users FROM ${new URL(url).username}`),
  },
  "integrity-kept": { files: { "users.yml": ANN }, options: { integrity: "disable" } },
  "schema-error": {
    dialect: "sqlite",
    schema: "",
    files: { "/schema.rb": schemaRb('conjure "users"') },
    options: { schema: "schema.rb" },
  },
  "schema-skipped": {
    dialect: "sqlite",
    schema: "",
    files: { "/schema.rb": schemaRb('create_view "ones", sql_definition: "SELECT 1"') },
    options: { schema: "schema.rb" },
  },
  "schema-adapted": {
    dialect: "sqlite",
    schema: "",
    files: { "/schema.rb": schemaRb('enable_extension "citext"') },
    options: { schema: "schema.rb" },
  },
  "invalid-config": { files: { "/fixload.yml": "integrety: keep" } },
  "cannot-run": { files: {}, options: { fixtures: "nowhere/*.yml" } },
};

it.for(Object.keys(RULES))("shows %s", async (rule, context) => {
  const { command = "load", dialect = "postgres", schema = SCHEMA, files, name, options, before } = CASES[rule];
  need(context, "a MySQL server", ENGINES.includes(dialect));
  const blog = await project(dialect, schema, files, name);
  await before?.(blog);
  const { findings } = await blog.perform({ command, expected: ["fixtures"] }, options).catch((error) => error);
  expect(new Set(findings.map((found) => found.rule))).toEqual(new Set([rule]));
  const shown = findings.map((found) => renderFinding(found, paletteFor(false))).join("\n\n");
  await expect(`${shown.replace(/rows_[\da-f]{12}/, "tester")}\n`).toMatchFileSnapshot(`shown/${rule}.txt`);
});

it("has a section of the manual for each rule", () => {
  const page = readFileSync(new URL("../../docs/rules.md", import.meta.url), "utf8");
  expect(Array.from(page.matchAll(/^### (.*)/gm), ([, rule]) => rule).sort()).toEqual(Object.keys(RULES).sort());
});

it("changes severities as fixload.yml says", async () => {
  const blog = await project("sqlite", SCHEMA, {
    "/fixload.yml": "rules: {unknown-column: warning, unknown-table: off}",
    "users.yml": `${ANN}${ANN}  colour: red`,
    "notes.yml": "a: {}",
  });
  expect(brief(await blog.load())).toEqual([
    "warning duplicate-label users.yml:3:1",
    "warning unknown-column users.yml:5:3",
  ]);
  expect(await blog.rows("SELECT email FROM users")).toEqual(["ann@example.com"]);
  expect((await blog.run("load", { rules: { "duplicate-label": "error" } })).ok).toBe(false);
});
