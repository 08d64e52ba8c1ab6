import { describe, expect, it } from "vitest";
import { integerType } from "../../src/model/catalog.ts";
import { Sql } from "../../src/model/cell.ts";
import { PLAIN_ROWS, RAILS_ROWS, TESTFIXTURES_ROWS } from "../../src/model/conventions.ts";
import { parseYaml } from "../../src/text/yaml/parse.ts";
import { Encoder } from "../../src/values/encoder.ts";
import { Objection } from "../../src/values/objection.ts";
import { withoutFile } from "../../src/values/value-context.ts";

const NONE = /$^/;
const TEXT = { kind: "text" };
const JSON_TYPE = { kind: "json" };
const BYTES = { kind: "bytes" };
const DATE = { kind: "date", native: NONE };
const TIMESTAMP = { kind: "timestamp", precision: 6, native: NONE };
const TIME = { kind: "time", precision: 6 };

/** The cell for a value in YAML, or the problem with it. */
function encode(yaml: string, type, context = {}) {
  const encoder = new Encoder(type, { ...withoutFile("UTC"), now: "2024-01-31T23:30:00.250000Z", ...context });
  const encoded = encoder.node(parseYaml(`v: ${yaml}`).entries[0].value);
  if (encoded instanceof Objection) return `! ${encoded.problem}`;
  return encoded instanceof Uint8Array ? Buffer.from(encoded).toString("hex") : encoded;
}

it.each([
  ["now", TIMESTAMP, "2024-01-31 23:30:00.250000"],
  ["NOW", DATE, "2024-01-31"],
  ["now", TIME, "23:30:00.250000"],
  ["tomorrow", TIMESTAMP, "2024-02-01 00:00:00"],
  ["yesterday", DATE, "2024-01-30"],
  ["now()", TIMESTAMP, "2024-01-31 23:30:00.250000"],
  ["<now>", DATE, "2024-01-31"],
  ["now", TEXT, "now"],
])("reads %s on the frozen clock", (yaml, type, cell) => {
  expect(encode(yaml, type, { conventions: TESTFIXTURES_ROWS, timeZone: "Asia/Tokyo" })).toBe(cell);
});

it.each([
  ["[1, -2.5]", "0000803f000020c0"],
  ['"[1.0,-25e-1]"', "0000803f000020c0"],
  ["0x0000803f", "0000803f"],
  ["!binary AACAPw==", "0000803f"],
  ...["abcd", "[]", "[1, a]", "[1, null]", '"[1,,2]"', "[1.0e+39]", "{a: 1}"].map((yaml) => [
    yaml,
    "! is not a vector",
  ]),
])("reads %s for a vector of MySQL", (yaml, cell) => {
  for (const conventions of [PLAIN_ROWS, RAILS_ROWS, TESTFIXTURES_ROWS])
    expect(encode(yaml, { ...BYTES, isVector: true }, { conventions })).toBe(cell);
});

it.each(["2023-02-29", "2024-04-31", "2024-02-30T00:00:00Z", "2024-06-31 00:00:00"])(
  "refuses the day of %s",
  (yaml) => {
    expect(encode(yaml, TIMESTAMP)).toBe("! is not a date");
  },
);

it.each([
  "Thu, 06 May 2021 09:08:09.000000000 CEST +02:00",
  "2021-05-06 07:08:09.000000000 UTC +00:00",
  "Thu, 06 May 2021 10:08:09 +03 +03:00",
  "!ruby/object:DateTime 2021-05-06 07:08:09.000000000 Z",
  "!ruby/object:ActiveSupport::TimeWithZone {utc: 2021-05-06 07:08:09.000000000 Z, time: 2021-05-06 16:08:09.000000000 Z}",
])("reads the time that Rails writes as %s", (yaml) => {
  expect(encode(yaml, TIMESTAMP, { timeZone: "America/Lima" })).toBe("2021-05-06 07:08:09");
});

it.each([
  ["!ruby/range 1..5", "[1,5]"],
  ["!ruby/range 1.5...", "[1.5,)"],
  ["!ruby/range {begin: 2024-01-01, end: 2024-02-01, excl: true}", "[2024-01-01,2024-02-01)"],
])("reads %s as a range", (yaml, cell) => {
  expect(encode(yaml, { kind: "other" }, { typeName: "numrange" })).toBe(cell);
});

it("runs RAW= in named rows only without quotes", () => {
  const context = { conventions: { ...RAILS_ROWS, rawSql: "unquoted" } };
  expect([encode("RAW=1 + 1", TEXT, context), encode("'RAW=1'", TEXT, context)]).toEqual([new Sql("1 + 1"), "RAW=1"]);
});

it("checks the tags inside a document", () => {
  expect(encode(`{a: [!json '{"b": 1}']}`, JSON_TYPE)).toBe('{"a":[{"b": 1}]}');
  expect(encode("{a: [!json '{oops']}", JSON_TYPE)).toBe("! has a part that is not valid JSON");
  expect(encode("{a: !json '{oops'}", TEXT, { conventions: PLAIN_ROWS })).toBe("! has a part that is not valid JSON");
  expect(encode("{a: !sql now()}", JSON_TYPE)).toBe("! has !sql inside it");
});

it("takes a spreadsheet's blank of any length for NULL, but not in a text column", () => {
  const context = { conventions: { ...PLAIN_ROWS, isAllText: true, isSpreadsheet: true } };
  expect(["'      '", "'  NULL  '"].map((yaml) => encode(yaml, integerType(32), context))).toEqual([null, null]);
  expect(encode("'      '", TEXT, context)).toBe("      ");
});

describe("under DBUnit's conventions", () => {
  const context = {
    conventions: { ...PLAIN_ROWS, hasReplacers: true, textInBinaryColumn: "base64" },
    readFile: (path, from) => Buffer.from(`${from} ${path}`),
  };

  it.each([
    ["'[null]'", TEXT, null],
    ["[null]", TEXT, null],
    ["'[NULL]'", DATE, null],
    ["'[NULL]'", TEXT, "[NULL]"],
    ["[null]", JSON_TYPE, "[null]"],
    ["!!str '[null]'", TEXT, "[null]"],
    ["'[UNIX_TIMESTAMP]'", integerType(64), "1706743800"],
    [
      "'from [DAY,YESTERDAY] to [MIN,PLUS_TEN] [DAY,NEVER]'",
      TEXT,
      "from 2024-01-30 23:30:00 to 2024-01-31 23:40:00 [DAY,NEVER]",
    ],
    ["[DAY,MONTH_AFTER]", DATE, "2024-03-01"],
    ["'[now+1M]'", DATE, "2024-02-29"],
    ["'[now-1y+2h]'", TIMESTAMP, "2023-02-01 01:30:00.250000"],
    ["'[now+1d 10:00]'", TIMESTAMP, "2024-02-01 10:00:00"],
    ["'[now]'", TEXT, "[now]"],
    ["AP8=", BYTES, "00ff"],
    ["'[BASE64]AP8='", BYTES, "00ff"],
    ["'[TEXT]é'", BYTES, "c3a9"],
    ["'[text iso-8859-1]é'", BYTES, "e9"],
    ["'[TEXT US-ASCII]é'", BYTES, "! cannot be written in US-ASCII"],
    ["'[FILE]a'", BYTES, Buffer.from("project a").toString("hex")],
    ["'[URL]file:a'", BYTES, "! is a URL, which is never fetched"],
    ["'js:1 + 1'", TEXT, "! is a js: script, and scripts are not run"],
    ["'groovy:new Date()'", DATE, "! is a groovy: script, and scripts are not run"],
  ])("reads %s", (yaml, type, cell) => {
    expect(encode(yaml, type, context)).toBe(cell);
  });

  it("reads the wall clock of the run's zone", () => {
    const inTokyo = { ...context, timeZone: "Asia/Tokyo" };
    expect([DATE, TIMESTAMP].map((type) => encode("'[DAY,NOW]'", type, inTokyo))).toEqual([
      "2024-02-01",
      "2024-01-31 23:30:00",
    ]);
  });

  it("leaves the placeholders of other files alone", () => {
    expect(["'[null]'", "'[DAY,NOW]'", "'js:1'"].map((yaml) => encode(yaml, TEXT))).toEqual([
      "[null]",
      "[DAY,NOW]",
      "js:1",
    ]);
  });
});

it.each([
  ["'08:30'", { ...TIME, keepsText: true }, "08:30:00", "2000-01-01 08:30:00"],
  ["-9.995", { kind: "decimal", scale: 2 }, "-9.995", "-10.00"],
  ["1.5", { kind: "decimal", precision: 10, scale: 0 }, "1.5", "1"],
  ["'12'", { kind: "json", isText: true }, '"12"', "12"],
])("stores %s as Rails does only for Rails", (yaml, type, elsewhere, forRails) => {
  expect([encode(yaml, type), encode(yaml, type, { isForRails: true })]).toEqual([elsewhere, forRails]);
});

it("spells a serialized value as Ruby does", () => {
  expect(encode(`{a: ~, b: ['1', '', y, yes, 0x1F, 1.50, '-x', "it's: so"], c: "x\\ny"}`, TEXT)).toBe(
    "---\na:\nb:\n- '1'\n- ''\n- \"y\"\n- true\n- 31\n- 1.5\n- \"-x\"\n- 'it''s: so'\nc: |-\n  x\n  y\n",
  );
});
