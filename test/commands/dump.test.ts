import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { brief, project } from "../support/project.ts";
import { ENGINES, need } from "../support/servers.ts";
import { dumpIn } from "./dump-in.ts";

const TRAPS = [
  "<%= 1 %>",
  "$LABEL",
  ":name",
  "RAW=1",
  "null",
  "~",
  "",
  " ",
  "no",
  "0x00",
  "010",
  "nil",
  "a: b",
  "# c",
  "{{ .X }}",
  "\\N",
  "'\"",
  "a\r\n\tb",
  "[1]",
  "\u0085\u2028\ufeff",
  "!sql 1",
  "*a",
  "[null]",
  "at [DAY,NOW]",
  "now",
  "regex:a",
  "js:1",
];
const text = fc.oneof(
  fc.constantFrom(...TRAPS),
  fc.string({ unit: "binary" }).map((each) => each.replaceAll("\0", "")),
);
const digits = (most) => fc.stringMatching(new RegExp(`^[0-9]{1,${most}}$`));
const moment = fc
  .tuple(fc.date({ min: new Date("1971-01-01"), max: new Date("2037-01-01"), noInvalidDate: true }), digits(6))
  .map(([date, fraction]) => `${date.toISOString().slice(0, 19).replace("T", " ")}.${fraction}`);
// MySQL reads a long fraction in JSON a little differently each time, so numbers here are short.
const short = (_, value) => (typeof value === "number" ? Math.round((value % 1e6) * 4) / 4 : value);
const json = fc
  .oneof(fc.jsonValue({ maxDepth: 2 }), fc.dictionary(text, text), text)
  .map((value) => JSON.stringify(value, short).replaceAll("\\u0000", ""));
const hex = fc.uint8Array().map((bytes) => Buffer.from(bytes).toString("hex"));
const float = fc.double({ noNaN: true, min: -1e30, max: 1e30 }).map((value) => (Math.abs(value) < 1e-30 ? 0 : value));
const uuid = fc.uuid({ version: 4 });

/** For each engine: column types, and SQL for random values of each. */
function columnsOf(dialect) {
  const quote = (value) =>
    `'${(dialect === "mysql" ? String(value).replaceAll("\\", "\\\\") : String(value)).replaceAll("'", "''")}'`;
  const quoted = (values) => values.map(quote);
  const shared = {
    text: quoted(text),
    bigint: fc.bigInt({ min: -(2n ** 63n) + 1n, max: 2n ** 63n - 1n }),
    "decimal(30, 12)": fc.tuple(digits(17), digits(12)).map((parts) => parts.join(".")),
    "double precision": quoted(float),
    float4: quoted(float),
    boolean: fc.boolean(),
    date: quoted(moment.map((each) => each.slice(0, 10))),
    "time(6)": quoted(moment.map((each) => each.slice(11))),
    MOMENT: quoted(moment),
    DOCUMENT: quoted(json),
    BYTES: hex.map((each) => (dialect === "postgres" ? `'\\x${each}'` : `X'${each}'`)),
  };
  const own = {
    postgres: {
      json: quoted(json),
      uuid: quoted(uuid),
      timestamptz: quoted(fc.oneof(moment, fc.constantFrom("infinity", "0044-03-15 BC"))),
      "text[]": fc
        .array(fc.option(quoted(text)))
        .map((items) => `ARRAY[${items.map((item) => item ?? "NULL")}]::text[]`),
      "int[][]": fc.constantFrom("'{{1,2},{3,NULL}}'", "'[0:1]={1,2}'", "'{}'"),
      "char(5)": fc.constantFrom("'ab'", "''"),
      varbit: fc.stringMatching(/^[01]*$/).map((bits) => `B'${bits}'`),
      interval: fc.integer().map((seconds) => `'${seconds} seconds 1 month'`),
      numeric: fc.constantFrom("'NaN'", "1.50", "0.30000000000000004"),
      inet: quoted(fc.ipV6()),
    },
    mysql: {
      "bigint unsigned": fc.bigInt({ min: 0n, max: 2n ** 64n - 1n }),
      "bit(12)": fc.nat(4095),
      "enum('a', 'no', '1')": fc.constantFrom("'a'", "'no'", "'1'"),
      "set('x', 'y')": fc.constantFrom("''", "'x,y'"),
      "timestamp(3) NULL": quoted(moment),
      "tinyint(1)": fc.integer({ min: -128, max: 127 }),
      year: fc.integer({ min: 1901, max: 2155 }),
      point: fc.constant("POINT(1, 2.5)"),
    },
    sqlite: {
      "": fc.oneof(quoted(text), fc.integer(), float, fc.constantFrom("'1'", "1.0", "X'00'")),
      int: fc.constantFrom("'words'", "1.5", "X'01'"),
      timestamp: fc.constantFrom("'2024-01-01T10:00:00+02:00'", "1700000000", "'soon'"),
      mediumblob: fc.constantFrom("'text'", "7"),
      varchar: fc.constantFrom("X'ff'", "'a' || char(0) || 'b'"),
    },
  };
  return Object.entries({ ...shared, ...own[dialect] });
}

describe.each(ENGINES)("on %s", (dialect) => {
  it("random values of every type load back the same", async () => {
    const columns = columnsOf(dialect);
    const things = await project(dialect, {
      things: ["id ID", ...columns.map(([type], at) => `c${at} ${type}`)].join("; "),
    });
    const rows = fc.sample(fc.tuple(...columns.map(([, values]) => fc.option(values, { freq: 12 }))), {
      seed: 7,
      numRuns: 250,
    });
    await things.query(
      `INSERT INTO things VALUES ${rows.map((row, id) => `(${id + 1}, ${row.map((value) => value ?? "NULL")})`)}`,
    );
    const exact = ([type], at) =>
      dialect === "sqlite"
        ? `typeof(c${at}) || hex(c${at})`
        : dialect === "mysql" && /BYTES|bit|point/.test(type)
          ? `hex(c${at})`
          : `c${at}`;
    const read = () => things.query(`SELECT ${columns.map(exact)} FROM things ORDER BY id`);
    const before = await read();
    await things.dump();
    await things.query("DELETE FROM things");
    await things.load({ timeZone: "Asia/Tokyo", ruby: "off" });
    expect(await read()).toEqual(before);
  });

  it("writes readable labels and references, in a stable order, and overwrites nothing unasked", async () => {
    const blog = await project(dialect, {
      users: "id ID; name varchar(20); loud varchar(20) GENERATED ALWAYS AS (upper(name)) STORED; created_at MOMENT",
      '"odd/posts"': "id ID; user_id bigint -> users; note varchar(9) DEFAULT 'x'",
      schema_migrations: "version varchar(9)",
    });
    await blog.query(
      `INSERT INTO users (id, name) VALUES (10, 'Zoë A.'), (9, 'Zoë A.'); INSERT INTO ${dialect === "mysql" ? "`odd/posts`" : '"odd/posts"'} VALUES (1, 10, NULL)`,
    );
    await blog.dump();
    const folder = join(blog.folder, "fixtures");
    expect(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")])).toEqual([
      ["odd%2Fposts.yml", "odd_post_1:\n  id: 1\n  user: zoe_a_10\n  note: null\n"],
      [
        "users.yml",
        'zoe_a:\n  id: 9\n  name: "Zoë A."\n  created_at: null\n\nzoe_a_10:\n  id: 10\n  name: "Zoë A."\n  created_at: null\n',
      ],
    ]);
    expect((await blog.load()).tables).toMatchObject([{ rows: 2 }, { name: "odd/posts", rows: 1 }]);
    await expect(blog.dump()).rejects.toThrow("--overwrite");
    expect((await blog.dump({ tables: ["users"], overwrite: true })).tables).toMatchObject([
      { name: "users", rows: 2 },
    ]);
    expect(brief(await blog.dump({ tables: ["user"] }))).toEqual(["unknown-table"]);
  });
});

it("writes what loads back the same under the project's `sets`", async () => {
  const firm = await project(
    "sqlite",
    { people: "id ID", staff: "id ID; state text" },
    { "/fixload.yml": "sets:\n  people: {table: staff}\n  staff: {enums: {state: {active: A}}}" },
  );
  await firm.query("INSERT INTO people VALUES (1); INSERT INTO staff VALUES (2, 'active')");
  await firm.dump();
  await firm.load();
  expect(await firm.rows("SELECT * FROM people; SELECT * FROM staff")).toEqual(["1", "2|active"]);
});

it.each(["auto", "rails", "testfixtures", "dbunit"])("means the same under the conventions %s", async (conventions) => {
  const blog = await project("sqlite", {
    tags: "code text PRIMARY KEY; name text; at MOMENT; createdAt MOMENT; hour time; prefs DOCUMENT",
    posts: "id ID; code text -> tags (code)",
  });
  const quote = (text) => `'${text.replaceAll("'", "''")}'`;
  // Each row's code is the label of the one before it.
  const rows = TRAPS.map(
    (text, n) => `('n${n - 1}', ${quote(text)}, 'now', NULL, '10:00:00', ${quote(JSON.stringify([text, null]))})`,
  );
  await blog.query(
    `INSERT INTO tags VALUES ${rows}, ('x', 'n1', NULL, NULL, NULL, '[null]'); INSERT INTO posts VALUES (1, 'n1')`,
  );
  const read = () => blog.rows("SELECT * FROM tags ORDER BY code; SELECT * FROM posts");
  const before = await read();
  await dumpIn(blog.folder, {}, { database: blog.url, conventions });
  expect((await blog.load({ conventions, ruby: "off" })).findings).toEqual([]);
  expect(await read()).toEqual(before);
});

it("warns of triggers that write, of rows without a parent, and dumps routed rows with their table", async () => {
  const station = await project(
    "postgres",
    `CREATE TABLE sites (id int PRIMARY KEY, readings int); CREATE TABLE notes (site_id int);
     INSERT INTO notes VALUES (9); ALTER TABLE notes ADD FOREIGN KEY (site_id) REFERENCES sites NOT VALID;
     CREATE TABLE readings (id int); CREATE TABLE readings_1 () INHERITS (readings);
     CREATE FUNCTION route() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN INSERT INTO readings_1 VALUES (NEW.*); RETURN NULL; END $$;
     CREATE TRIGGER route BEFORE INSERT ON readings FOR EACH ROW EXECUTE FUNCTION route();
     CREATE FUNCTION tally() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN UPDATE sites SET readings = readings + 1; RETURN NULL; END $$;
     CREATE TRIGGER tally AFTER INSERT ON notes FOR EACH ROW EXECUTE FUNCTION tally(); INSERT INTO readings VALUES (1)`,
  );
  const { findings, tables } = await station.dump();
  expect(findings.map(({ rule, table }) => `${rule} ${table}`)).toEqual([
    "trigger-effect notes",
    "missing-parent notes",
  ]);
  expect(tables.map(({ name, rows }) => `${name} ${rows}`)).toEqual(["notes 1", "readings 1", "sites 0"]);
});

it("leaves out a key that the server added", async (context) => {
  need(context, "a MySQL server", ENGINES.includes("mysql"));
  const log = await project(
    "mysql",
    "CREATE TABLE visits (my_row_id bigint unsigned NOT NULL AUTO_INCREMENT INVISIBLE PRIMARY KEY, page text); INSERT INTO visits VALUES ('a')",
  );
  await log.dump();
  expect(readFileSync(join(log.folder, "fixtures/visits.yml"), "utf8")).toBe("visit_1:\n  page: a\n");
});
