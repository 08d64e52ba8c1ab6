import { describe, expect, it } from "vitest";
import { brief, project } from "../support/project.ts";
import { ENGINES, need } from "../support/servers.ts";

/** Loads one row for each spelling, and gives what is stored. */
async function stored(dialect, type, spellings, { read = "v", options = {}, times = 1 } = {}) {
  const rows = Array.from({ length: times }, () => spellings).flat();
  const things = await project(
    dialect,
    { things: `id ID; v ${type}` },
    { "things.yml": rows.map((value, id) => `r${id}:\n  id: ${id}\n  v: ${value}`).join("\n") },
  );
  await things.load(options);
  return (await things.query(`SELECT ${read} FROM things WHERE id < ${spellings.length} ORDER BY id`)).flat();
}

describe.each(ENGINES)("on %s", (dialect) => {
  const hex = dialect === "postgres" ? "upper(encode(v, 'hex'))" : "hex(v)";

  // Many rows take another way into PostgreSQL than a few do.
  it.each([1, 50])("keeps text as typed (%i times over)", async (times) => {
    const typed = ["007", "No", "1.50", "0x1F", "2024-01-02", "RAW=1", "it's \\N $1 ? 🦀"];
    expect(
      await stored(dialect, "text", [...typed, '"a\\tb\\r\\n\\\\."', "''", "~", ":name", "'null'"], { times }),
    ).toEqual([...typed, "a\tb\r\n\\.", "", null, "name", "null"]);
  });

  it.each([1, 100])("takes bytes in every spelling (%i times over)", async (times) => {
    expect(
      await stored(dialect, "BYTES", ["!binary AP8=", "!!binary |\n    AP\n    8=", "0x00ff", "é"], {
        read: hex,
        times,
      }),
    ).toEqual(["00FF", "00FF", "00FF", "C3A9"]);
  });

  it("keeps all 64 bits of an integer", async () => {
    const spellings = [
      "9223372036854775807",
      "-9223372036854775808",
      "1_000",
      "0x10",
      "010",
      '"010"',
      "2.0",
      "1e3",
      "!sql 6 * 7",
      '""',
    ];
    expect(await stored(dialect, "bigint", spellings)).toEqual([
      "9223372036854775807",
      "-9223372036854775808",
      "1000",
      "16",
      "8",
      "10",
      "2",
      "1000",
      "42",
      null,
    ]);
  });

  it("reads YAML 1.1 booleans", async () => {
    const read = "CASE WHEN v THEN 'y' ELSE 'n' END";
    expect(
      (await stored(dialect, "boolean", ["Yes", "ON", "y", "1", "false", "Off", '"no"', "0"], { read })).join(""),
    ).toBe("yyyynnnn");
  });

  it("stores times in UTC, to the microsecond", async () => {
    const spellings = [
      "2024-07-01 12:00:00.000001",
      "2024-07-01T10:00:00.0000019Z",
      "2024-07-01 19:00:00.000001 JST",
      "2024-06-30 23:30:00.000001 -1030",
      "01/07/2024 12:00:00.000001",
    ];
    expect(new Set(await stored(dialect, "MOMENT", spellings, { options: { timeZone: "Europe/Oslo" } }))).toEqual(
      new Set(["2024-07-01 10:00:00.000001"]),
    );
  });

  it("gives an omitted column its default, also among many rows", async () => {
    const rows = Array.from({ length: 300 }, (_, id) => `- {id: ${id}${["", ", v: null", ", v: 1"][id % 3]}}`).join(
      "\n",
    );
    const things = await project(dialect, { things: "id ID; v int DEFAULT 7" }, { "things.yml": rows });
    await things.load();
    expect(await things.rows("SELECT coalesce(v, 0), count(*) FROM things GROUP BY v ORDER BY 1")).toEqual([
      "0|100",
      "1|100",
      "7|100",
    ]);
  });

  it("stores JSON by the rules of the file's shape", async () => {
    const things = await project(
      dialect,
      { labelled: "id ID; v DOCUMENT", listed: "id ID; v DOCUMENT; t text" },
      {
        "labelled.yml": "a: {id: 1, v: {k: [yes, 1, '1', :s, ~]}}\nb: {id: 2, v: '[1]'}\nc: {id: 3, v: !json '[1]'}",
        "listed.yml": "- {v: '[1]', t: {big: 9007199254740993, word: yes}}",
      },
    );
    expect(brief(await things.load())).toEqual(["warning json-as-string labelled.yml:2:15"]);
    expect((await things.rows("SELECT v FROM labelled ORDER BY id")).map((text) => JSON.parse(text))).toEqual([
      { k: [true, 1, "1", "s", null] },
      "[1]",
      [1],
    ]);
    expect(await things.rows("SELECT v, t FROM listed")).toEqual(['[1]|{"big":9007199254740993,"word":"yes"}']);
  });

  it("reads !file beside the fixture, and nothing outside the project", async () => {
    const things = await project(
      dialect,
      { things: "id ID; v BYTES" },
      { "files/a.bin": Uint8Array.of(0, 255), "things.yml": "a: {v: !file files/a.bin}" },
    );
    await things.load();
    expect(await things.rows(`SELECT ${hex} FROM things`)).toEqual(["00FF"]);
    things.write({ "things.yml": "a: {v: !file ../../outside.bin}\nb: {v: !file files/b.bin}" });
    expect((await things.run("check")).findings.map(({ message }) => message)).toEqual([
      expect.stringContaining("is outside the repository"),
      expect.stringContaining("names no file"),
    ]);
  });
});

describe.each(ENGINES.filter((dialect) => dialect !== "sqlite"))("on %s", (dialect) => {
  it("keeps every digit of a decimal", async () => {
    const spellings = [
      "1234567890123456789.01234567890123456789",
      "0.30000000000000004",
      '"0.30000000000000004"',
      "1.5e-3",
    ];
    expect((await stored(dialect, "decimal(40, 20)", spellings)).map((text) => text.replace(/0+$/, ""))).toEqual([
      spellings[0],
      "0.30000000000000004",
      "0.30000000000000004",
      "0.0015",
    ]);
  });

  it("keeps a 17-digit amount", async () => {
    expect(await stored(dialect, "decimal(20, 3)", ["123456789012345.67"])).toEqual(["123456789012345.670"]);
  });

  it("takes bits", async () => {
    expect(
      await stored(dialect, "bit(4)", ["0101", "0b1100", '"1000"', "0xF"], {
        read: dialect === "mysql" ? "v + 0" : "v::int",
      }),
    ).toEqual(["5", "12", "8", "15"]);
  });
});

it("takes PostgreSQL's own types", async () => {
  const things = await project(
    "postgres",
    `CREATE TYPE size AS ENUM ('s', 'l'); CREATE DOMAIN code AS varchar(2) DEFAULT 'xx';
     CREATE TABLE things (words text[], grid int[], sizes size[], times timestamptz[], code code, key uuid, ever date, ratio float8, pause interval)`,
    {
      "things.yml": `a: {words: ['a,"b"', null, 'NULL'], grid: [[1], [2]], sizes: [s], times: [2024-01-01 01:00 +01], key: '{0A0A0A0A0A0A0A0A0A0A0A0A0A0A0A0A}', ever: infinity, ratio: -.inf, pause: 1 day}`,
    },
  );
  await things.load();
  expect(await things.rows("SET TIME ZONE UTC; SELECT * FROM things")).toEqual([
    '{"a,\\"b\\"",NULL,"NULL"}|{{1},{2}}|{s}|{"2024-01-01 00:00:00+00"}|xx|0a0a0a0a-0a0a-0a0a-0a0a-0a0a0a0a0a0a|infinity|-Infinity|1 day',
  ]);
  things.write({ "things.yml": "a:\n  sizes: [m]\nb:\n  code: abc\nc:\n  code: ab\n  pause: soon" });
  expect(brief(await things.run("check"))).toEqual([
    "invalid-value things.yml:2:10",
    "invalid-value things.yml:4:9",
    "invalid-value things.yml:7:10",
  ]);
});

it("takes MySQL's own types, and rows as large as a packet", async (context) => {
  need(context, "a MySQL server", ENGINES.includes("mysql"));
  expect(await stored("mysql", "bigint unsigned", ["18446744073709551615"])).toEqual(["18446744073709551615"]);
  expect(await stored("mysql", "set('a', 'b')", ["[b, a]", "a"])).toEqual(["a,b", "a"]);
  expect(await stored("mysql", "enum('it''s', 'B')", ["it's", "b"])).toEqual(["it's", "B"]);
  expect(await stored("mysql", "time", ["-100:30:00", "1:05 pm"])).toEqual(["-100:30:00", "13:05:00"]);
  const things = await project(
    "mysql",
    { things: "id ID; v BYTES" },
    { "things.yml": "a: {v: !file big.bin}\nb: {v: !file big.bin}" },
  );
  const size = Math.min(Number(await things.rows("SELECT @@max_allowed_packet")) - 10_000, 17_000_000);
  things.write({ "big.bin": Buffer.alloc(size, 0xfe) });
  await things.load();
  expect(await things.rows("SELECT length(v) FROM things")).toEqual([String(size), String(size)]);
});
