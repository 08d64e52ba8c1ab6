import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import type { Dialect } from "../../src/engines/dialect.ts";
import { Source } from "../../src/findings/source.ts";
import { translateSchema } from "../../src/rails/schema/translate.ts";
import { createDatabase, ENGINES } from "../support/servers.ts";
import { BOOKSHOP, folderWith } from "./application.ts";

function sourceAt(path: string): Source {
  return new Source(path, import.meta.dirname, readFileSync(path, "utf8"));
}

function dumpedFrom(origin: string): Source {
  return sourceAt(join(import.meta.dirname, "schemas", `${origin}.rb`));
}

/** The body starts on line 2. */
function schemaWith(body: string, version = "[8.0]"): Source {
  const text = `ActiveRecord::Schema${version}.define(version: 1) do\n${body}\nend\n`;
  return sourceAt(join(folderWith({ "db/schema.rb": text }), "db/schema.rb"));
}

async function isMariaDb(dialect: Dialect): Promise<boolean> {
  if (dialect !== "mysql") return false;
  return String(await (await createDatabase(dialect, "DO 0")).query("SELECT version()")).includes("MariaDB");
}

async function apply(source: Source, dialect: Dialect) {
  const { statements, findings } = await translateSchema(source, dialect, { isMariaDb: await isMariaDb(dialect) });
  expect(findings.filter(({ severity }) => severity === "error")).toEqual([]);
  return createDatabase(dialect, statements.map(({ sql }) => sql).join(";\n"));
}

async function findingsOf(source: Source, dialect: Dialect) {
  const { findings } = await translateSchema(source, dialect, { isMariaDb: false });
  return findings.map(({ line, severity, rule, message }) => `${line} ${severity} ${rule}: ${message}`);
}

describe.each(ENGINES)("on %s", (dialect) => {
  test.each(["postgres", "mysql", "sqlite"])(
    "a schema from %s keeps defaults, checks and virtual columns",
    async (origin) => {
      const database = await apply(dumpedFrom(origin), dialect);
      await database.query(
        "INSERT INTO owners (email) VALUES ('ann'); INSERT INTO pets (owner_id, name) SELECT id, 'Rex' FROM owners",
      );
      expect(
        await database.query(
          "SELECT p.id, kind, paws, chip FROM pets p JOIN owners o ON o.id = owner_id WHERE alive AND seen_at IS NOT NULL",
        ),
      ).toEqual([["1", "cat", "8", "4294967295"]]);
      await database.query("UPDATE pets SET kind = 'a::b'");
      await expect(database.query("UPDATE pets SET kind = 'dog'")).rejects.toThrow("known_kind");
      const checked = dialect === "sqlite" ? "PRAGMA foreign_keys = ON;" : "";
      const nobody = origin === "postgres" ? "'00000000-0000-4000-8000-000000000000'" : 7;
      await expect(database.query(`${checked} UPDATE pets SET owner_id = ${nobody}`)).rejects.toThrow(/foreign key/i);
    },
  );

  test("text, JSON and enum defaults arrive as written", async () => {
    const database = await apply(dumpedFrom("postgres"), dialect);
    await database.query("INSERT INTO owners (email) VALUES ('ann')");
    const [[id, motto, settings] = []] = await database.query("SELECT id, motto, settings FROM owners");
    expect(id).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
    expect([motto, JSON.parse(settings ?? "")]).toEqual(["it's \\ naïve", { theme: "dark", sizes: [1, 2.5, null] }]);
    await database.query("UPDATE owners SET mood = 'it''s fine'");
    await expect(database.query("UPDATE owners SET mood = 'cross'")).rejects.toThrow("mood");
  });

  test("a partial unique index never refuses rows outside its condition", async () => {
    const database = await apply(dumpedFrom("sqlite"), dialect);
    await database.query("INSERT INTO pets (name, alive) VALUES ('Rex', FALSE), ('Rex', TRUE)");
    expect(await database.query("SELECT count(*) FROM pets")).toEqual([["2"]]);
  });

  test("Rails finds its migrations done and its schema up to date", async () => {
    const source = sourceAt(join(BOOKSHOP, "db/schema.rb"));
    const database = await apply(source, dialect);
    expect(await database.query("SELECT version FROM schema_migrations ORDER BY 1")).toEqual([
      ["20240101000000"],
      ["20240301000000"],
    ]);
    expect(await database.query("SELECT m.key, m.value FROM ar_internal_metadata m ORDER BY 1")).toEqual([
      ["environment", "test"],
      ["schema_sha1", createHash("sha1").update(source.text).digest("hex")],
    ]);
  });

  test("a schema written by hand, with odd names and a wide table, applies", async () => {
    const strings = Array.from({ length: 70 }, (_, index) => `:c${index}`).join(", ");
    const database = await apply(
      schemaWith(`
        create_table(:users) { |t| t.string ${strings}; t.string "a\\"b\`c; --", index: { unique: true } }
        create_table(:posts, id: false) { |t| t.text :slug, primary_key: true; t.references :user, foreign_key: true }
        add_timestamps :posts, default: -> { "CURRENT_TIMESTAMP" }
        add_index :users, %i[c66 c67 c68 c69]
        add_column :posts, :hits, :integer, default: 7 unless connection.adapter_name == "OracleEnhanced"
        add_hypertable :posts if connection.adapter_name == "OracleEnhanced"`),
      dialect,
    );
    expect(
      await database.query(
        "INSERT INTO posts (slug) VALUES ('a'); SELECT hits FROM posts WHERE created_at IS NOT NULL",
      ),
    ).toEqual([["7"]]);
  });
});

test.each(ENGINES)("on %s, checks that are repeated or share a name all apply", async (dialect) => {
  const checks = ["n > 0", "n > 0", "n > 0", "n < 9", "n <> 5"].map((sql) => `t.check_constraint "${sql}", name: "n"`);
  const table = (name: string) => `create_table("${name}") { |t| t.integer "n"; ${checks.join("; ")} }`;
  const database = await apply(schemaWith(`${table("a")}\n${table("b")}`), dialect);
  for (const n of [0, 9, 5]) await expect(database.query(`INSERT INTO b (n) VALUES (${n})`)).rejects.toThrow();
  expect(await database.query("INSERT INTO b (n) VALUES (1); SELECT n FROM b")).toEqual([["1"]]);
});

describe("the application around a schema", () => {
  async function sqlOf(dialect: Dialect, body: string, files: Record<string, string>, version = "") {
    const folder = folderWith({ ...files, "db/schema.rb": `ActiveRecord::Schema${version}.define { ${body} }` });
    const { statements } = await translateSchema(sourceAt(join(folder, "db/schema.rb")), dialect, { isMariaDb: false });
    return statements.map(({ sql }) => sql).join("\n");
  }

  test.each([
    ["4.2.11", '"id" serial', '"at" timestamp,'],
    ["6.1.7", '"id" bigserial', '"at" timestamp,'],
    ["7.2.3", '"id" bigserial', '"at" timestamp(6),'],
  ])("gives it the defaults of Rails %s in Gemfile.lock", async (version, id, at) => {
    const files = { "Gemfile.lock": `GEM\n  specs:\n    activerecord (${version})\n` };
    const sql = await sqlOf("postgres", 'create_table("a") { |t| t.datetime "at" }', files);
    expect(sql).toContain(id);
    expect(sql).toContain(at);
  });

  test("gives its tables their prefix", async () => {
    const body = 'create_table "a"; create_table("b") { |t| t.bigint "a_id" }; add_foreign_key "b", "a"';
    const sql = await sqlOf("postgres", body, {
      "config/application.rb": 'config.active_record.table_name_prefix = "x_"',
    });
    expect(sql).toMatch(/ALTER TABLE "x_b" ADD .* FOREIGN KEY \("a_id"\) REFERENCES "x_a"/);
    expect(sql).toContain('CREATE TABLE "x_schema_migrations"');
  });

  test.each([
    ["t.respond_to?(:jsonb)", ["postgres"]],
    ['connection.adapter_name.downcase.include?("sql") && !t.respond_to?(:citext)', ["mysql", "sqlite"]],
    ["ActiveRecord::Base.connection.adapter_name =~ /mysql|sqlite/i", ["mysql", "sqlite"]],
    ["%w[Trilogy PostgreSQL].include?(connection.adapter_name)", ["postgres", "mysql"]],
    ['stage != "production" && Rails.env.test?', ["postgres", "mysql", "sqlite"]],
    ["Rails.env.production?", []],
  ])("is in the test environment, where %s holds on %j", async (condition, dialects) => {
    const body = `stage = ENV["RAILS_ENV"]; create_table("a") { |t| t.text "extra" if ${condition} }`;
    for (const dialect of ["postgres", "mysql", "sqlite"] as const) {
      const sql = await sqlOf(dialect, body, {});
      expect([sql.includes("CREATE TABLE"), sql.includes("extra")], dialect).toEqual([
        true,
        dialects.includes(dialect),
      ]);
    }
  });

  test("has other databases, whose tables only a started database gets", async () => {
    const schema = (table: string) => `ActiveRecord::Schema.define { create_table "${table}" }`;
    const folder = folderWith({
      "config/database.yml": `test:\n${["primary", "logs", "twin", "queue"].map((name) => `  ${name}:\n    adapter: sqlite3\n`).join("")}`,
      "db/schema.rb": schema("posts"),
      "db/logs_schema.rb": schema("visits"),
      "db/twin_schema.rb": schema("posts"),
      "db/queue_schema.rb": schema("jobs"),
    });
    const translate = (started?: { root: string }) =>
      translateSchema(sourceAt(join(folder, "db/schema.rb")), "sqlite", { isMariaDb: false, started });
    const tablesOf = ({ statements }) =>
      statements.flatMap(({ sql }) => /^CREATE TABLE "([a-z]+)"/.exec(sql)?.[1] ?? []);
    const started = await translate({ root: folder });
    expect(tablesOf(started)).toEqual(["posts", "visits"]);
    expect(started.findings).toMatchObject([{ severity: "warning", file: "db/logs_schema.rb" }]);
    expect(tablesOf(await translate())).toEqual(["posts"]);
  });

  test("may make datetime a timestamptz", async () => {
    const files = { "config/initializers/a.rb": "ActiveSupport.on_load(:x) { self.datetime_type = :timestamptz }" };
    const body = 'create_table("a") { |t| t.datetime "at" }';
    expect(await sqlOf("postgres", body, files, "[7.1]")).toContain('"at" timestamptz(6)');
    expect(await sqlOf("sqlite", body, files, "[7.1]")).toContain('"at" datetime(6)');
  });

  test.each([
    ["mysql2", "float(24)"],
    ["sqlite3", "float(53)"],
  ])("on %s gets %s on MySQL", async (adapter, type) => {
    const files = { "config/database.yml": `test:\n  adapter: ${adapter}\n` };
    expect(await sqlOf("mysql", 'create_table("a") { |t| t.float "f" }', files)).toContain(type);
  });
});

describe("PostgreSQL gets what Rails would create", () => {
  const types = (table: string) =>
    `SELECT format_type(atttypid, atttypmod) FROM pg_attribute WHERE attrelid = '${table}'::regclass AND attnum > 0 ORDER BY attnum`;

  test("types and constraints", async () => {
    const database = await apply(dumpedFrom("postgres"), "postgres");
    expect((await database.query(types("pets"))).join("; ")).toBe(
      "bigint; uuid; character varying; character varying; boolean; smallint; bigint; numeric(6,2); tsrange; integer",
    );
    const constraints = `SELECT conname || ' ' || pg_get_constraintdef(oid) FROM pg_constraint
      WHERE conrelid IN ('pets'::regclass, 'bills'::regclass) AND contype IN ('f', 'u', 'x') ORDER BY contype, conrelid`;
    expect((await database.query(constraints)).flat()).toEqual([
      "fk_rails_1ff5d16ccb FOREIGN KEY (owner_id) REFERENCES owners(id) ON DELETE SET NULL DEFERRABLE INITIALLY DEFERRED",
      "fk_rails_1a5df77b25 FOREIGN KEY (pet_id, day) REFERENCES shots(pet_id, day) NOT VALID",
      "owners_names UNIQUE (owner_id, name) DEFERRABLE INITIALLY DEFERRED",
      "one_at_a_time EXCLUDE USING gist (stay WITH &&)",
    ]);
    expect(await database.query("INSERT INTO bills DEFAULT VALUES RETURNING floor, terms")).toEqual([
      ["-Infinity", "[1,5)"],
    ]);
    expect(await database.query("INSERT INTO owners (email) VALUES ('a') RETURNING tags, labels, seal")).toEqual([
      ['{a,"b c"}', '"a"=>"1"', "\\x6162"],
    ]);
  });

  test.each([
    ["[7.0]", "timestamp(6) without time zone"],
    ["[6.1]", "timestamp without time zone"],
    ["", "timestamp without time zone"],
  ])("the precision of datetime in Schema%s", async (version, type) => {
    const source = schemaWith(
      'create_table("a", id: false) { |t| t.datetime "x"; t.datetime "y", precision: nil }',
      version,
    );
    expect(await (await apply(source, "postgres")).query(types("a"))).toEqual([
      [type],
      ["timestamp without time zone"],
    ]);
  });

  test("other schemas, and functions and triggers given as SQL", async () => {
    const database = await apply(
      schemaWith(`
        create_schema "audit"
        create_table("audit.logs") { |t| t.integer "n" }
        create_function :one, sql_definition: <<~'SQL'
          CREATE FUNCTION one() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN NEW.n = 1; RETURN NEW; END $$
        SQL
        create_trigger :one, sql_definition: "CREATE TRIGGER one BEFORE INSERT ON audit.logs FOR EACH ROW EXECUTE FUNCTION one()"`),
      "postgres",
    );
    expect(await database.query("INSERT INTO audit.logs DEFAULT VALUES RETURNING n")).toEqual([["1"]]);
  });
});

describe("findings", () => {
  test.each(["postgres", "mysql", "sqlite"] as const)(
    "a schema from %s has none on its own engine",
    async (dialect) => {
      expect(await findingsOf(dumpedFrom(dialect), dialect)).toEqual([]);
    },
  );

  test("each kind of change is one notice, at its first line", async () => {
    expect(await findingsOf(dumpedFrom("mysql"), "postgres")).toMatchInlineSnapshot(`
      [
        "2 notice schema-adapted: on PostgreSQL, charset: and collation: are dropped (here and in 1 more place)",
        "2 notice schema-adapted: on PostgreSQL, unsigned: is dropped (here and in 1 more place)",
        "4 notice schema-adapted: on PostgreSQL, size: is dropped",
        "5 notice schema-adapted: on PostgreSQL, a type in another engine's SQL becomes string",
        "7 notice schema-adapted: on PostgreSQL, ON UPDATE in a default is dropped",
        "9 notice schema-adapted: on PostgreSQL, length: of an index is dropped",
        "10 notice schema-adapted: on PostgreSQL, a fulltext index is dropped",
        "13 notice schema-adapted: on PostgreSQL, options: of create_table are dropped",
        "21 notice schema-adapted: on PostgreSQL, a virtual column in another engine's SQL becomes an ordinary one",
        "22 notice schema-adapted: on PostgreSQL, an index or constraint whose name is taken is renamed",
      ]
    `);
    expect(await findingsOf(dumpedFrom("postgres"), "mysql")).toMatchInlineSnapshot(`
      [
        "10 notice schema-adapted: on MySQL, citext becomes string",
        "12 notice schema-adapted: on MySQL, an array becomes json",
        "13 notice schema-adapted: on MySQL, jsonb becomes json",
        "14 notice schema-adapted: on MySQL, hstore becomes json",
        "15 notice schema-adapted: on MySQL, inet becomes string",
        "18 notice schema-adapted: on MySQL, timestamptz becomes datetime",
        "19 notice schema-adapted: on MySQL, an index on an expression is dropped (here and in 1 more place)",
        "21 notice schema-adapted: on MySQL, an index with using: is dropped",
        "22 notice schema-adapted: on MySQL, include: is dropped",
        "39 notice schema-adapted: on MySQL, exclusion_constraint is dropped",
        "27 notice schema-adapted: on MySQL, charset: and collation: are dropped",
        "33 notice schema-adapted: on MySQL, tsrange becomes text",
        "35 notice schema-adapted: on MySQL, an index with where: is dropped",
        "40 notice schema-adapted: on MySQL, deferrable: is dropped (here and in 1 more place)",
        "37 notice schema-adapted: on MySQL, a check in another engine's SQL is dropped",
        "51 notice schema-adapted: on MySQL, a default of infinity or NaN is dropped",
        "52 notice schema-adapted: on MySQL, int4range becomes text",
        "2 notice schema-adapted: on MySQL, enable_extension is dropped (here and in 3 more places)",
        "22 notice schema-adapted: on MySQL, an index that is too long covers the start of its columns",
        "38 notice schema-adapted: on MySQL, a check on a column that the server changes is dropped",
      ]
    `);
  });

  test("all that cannot be read is reported on its line, and nothing is created", async () => {
    const source = schemaWith(`# Ünïcödé ünïcödé ünïcödé ünïcödé ünïcödé ünïcödé ünïcödé ünïcödé
      create_table "a", id: id_type
      add_index "a", ["x"]
      create_table "b" do |t|
        t.hyperloglog "x"
        t.string "y", default: ENV["Y"]
      end
      create_hypertable "b"
      create_trigger("t").on("b").after(:insert) { "SQL" }
      SHARDS.each { |name| create_table name }
      add_foreign_key "c", "b"`);
    const { statements, findings } = await translateSchema(source, "postgres", { isMariaDb: false });
    expect(statements).toEqual([]);
    for (const { help } of findings) expect(help).toContain("schema-command");
    expect(await findingsOf(source, "postgres")).toMatchInlineSnapshot(`
      [
        "3 error schema-error: only Rails can run this statement: id: of create_table must be a literal",
        "6 error schema-error: only Rails can run this statement: t.hyperloglog is not known",
        "7 error schema-error: only Rails can run this statement: default: of string must be a literal",
        "9 error schema-error: only Rails can run this statement: create_hypertable is not known",
        "10 error schema-error: only Rails can run this statement: create_trigger is not known",
        "11 error schema-error: only Rails can run this statement: it is Ruby code, not a declaration",
        "12 error schema-error: add_foreign_key names the table c, which this schema does not create",
      ]
    `);
  });

  test.each(["create_table :a if Feature.on?", 'made = execute("CREATE TABLE a (n int)")'])(
    "%s is not passed over",
    async (line) => {
      expect(await findingsOf(schemaWith(line), "sqlite")).toEqual([
        "2 error schema-error: only Rails can run this statement: it is Ruby code, not a declaration",
      ]);
    },
  );

  test("what cannot affect rows is a warning", async () => {
    const source = schemaWith(`create_view "totals", materialized: true, sql_definition: "SELECT 1 AS n"
      add_index "totals", ["n"]
      create_virtual_table "words", "fts5", ["body"]
      # Could not dump table "maps" because of following StandardError`);
    expect(await findingsOf(source, "postgres")).toMatchInlineSnapshot(`
      [
        "2 warning schema-skipped: create_view totals is left out: it cannot affect the rows",
        "5 warning schema-skipped: Rails left a table out of this schema",
        "4 warning schema-skipped: the virtual table words is left out: only SQLite has it",
      ]
    `);
  });

  test("another engine's trigger is an error", async () => {
    const source = schemaWith('create_trigger :t, sql_definition: "CREATE TRIGGER t"');
    expect(await findingsOf(source, "sqlite")).toEqual([
      "2 error schema-error: this SQL is written for another engine than SQLite",
    ]);
  });

  test("a file that is not a schema", async () => {
    expect((await findingsOf(schemaWith("<<<<<<< HEAD"), "sqlite")).join()).toMatch(
      /^2 error schema-error: this is not valid Ruby/,
    );
    const empty = sourceAt(join(folderWith({ "db/schema.rb": "" }), "db/schema.rb"));
    expect(await findingsOf(empty, "sqlite")).toEqual([
      "1 error schema-error: this file has no ActiveRecord::Schema.define block",
    ]);
  });
});

test("MySQL 8 gets what its manual asks for", async () => {
  const { statements } = await translateSchema(dumpedFrom("postgres"), "mysql", { isMariaDb: false });
  expect(statements[0]?.sql).toMatchInlineSnapshot(`
    "CREATE TABLE \`owners\` (
      \`id\` char(36) NOT NULL DEFAULT (uuid()) COMMENT 'uuid',
      \`email\` varchar(255) NOT NULL,
      \`mood\` enum('calm', 'it''s fine') NOT NULL DEFAULT 'calm',
      \`tags\` json NULL DEFAULT ('["a","b c"]'),
      \`settings\` json NULL DEFAULT ('{"theme":"dark","sizes":[1,2.5,null]}'),
      \`labels\` json NULL DEFAULT ('{"a":"1"}'),
      \`address\` varchar(255) NULL,
      \`motto\` text NULL DEFAULT ('it''s \\\\ naïve'),
      \`seal\` blob NULL DEFAULT ('ab'),
      \`seen_at\` datetime(6) NULL DEFAULT CURRENT_TIMESTAMP(6),
      PRIMARY KEY (\`id\`),
      INDEX \`by_motto\` (\`motto\`(760), \`seen_at\` DESC)
    ) DEFAULT CHARSET=\`utf8mb4\` COMMENT='Who''s who'"
  `);
});
