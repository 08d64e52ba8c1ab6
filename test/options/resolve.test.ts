import { describe, expect, test } from "vitest";
import { processHost } from "../../src/base/process-host.ts";
import { resolveSettings } from "../../src/options/resolve.ts";
import { makeFolder } from "../provision/project.ts";

const resolve = (given = {}, files = {}) => resolveSettings(given, processHost({ cwd: makeFolder(files), env: {} }));

describe("origins", () => {
  test("nothing given means the defaults", async () => {
    const before = Date.now();
    const settings = await resolve();
    expect(settings).toMatchObject({
      fixtures: [],
      database: undefined,
      integrity: "auto",
      clean: "fixtures",
      ruby: "auto",
      timeZone: "UTC",
      connectTimeout: 30,
      lockTimeout: 15,
      templateTimeout: 30,
      rules: {},
      sets: {},
    });
    expect(settings.now).toMatch(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{6}Z$/);
    expect(Date.parse(settings.now)).toBeGreaterThanOrEqual(before);
  });

  test("a given option beats the file, unless it is blank", async () => {
    const file = "integrity: keep\nclean: all\nonly: a, b\nlock-timeout: 2.5\nexclude: c\n";
    const given = { integrity: "disable", clean: " ", only: undefined, exclude: [], connectTimeout: "5" };
    const settings = await resolve(given, { "fixload.yml": file });
    expect(settings).toMatchObject({
      integrity: "disable",
      clean: "all",
      only: ["a", "b"],
      exclude: [],
      lockTimeout: 2.5,
      connectTimeout: 5,
    });
    expect(settings.places.clean).toMatchObject({ file: "fixload.yml", line: 2, column: 8 });
    expect(settings.places.integrity).toBeUndefined();
  });

  test("rules and sets are merged entry by entry", async () => {
    const file = "rules: {missing-parent: off, nil-as-null: off}\nsets: {a: {table: x}, b: {table: y}}";
    const given = { rules: { "nil-as-null": "error" }, sets: { b: { primaryKey: "code" } } };
    const { rules, sets } = await resolve(given, { "fixload.yml": file });
    expect(rules).toEqual({ "missing-parent": "off", "nil-as-null": "error" });
    expect(sets).toEqual({ a: { table: "x" }, b: { primaryKey: "code" } });
  });

  test.each([
    ["fixload.yaml", "clean: none"],
    ["fixload.yml", "\ufeffclean: none\r\nonly:\r\n"],
    ["fixload.yml", Buffer.from("\ufeffclean: none\n", "utf16le")],
  ])("%s is read however it was saved (%#)", async (name, content) => {
    expect((await resolve({}, { [name]: content })).clean).toBe("none");
  });

  test("a file of comments is no mistake", async () => {
    expect((await resolve({}, { "fixload.yml": "# later\n" })).clean).toBe("fixtures");
  });
});

describe("paths in a configuration file", () => {
  const from = (text, given = {}) => resolve({ config: "ci/f.yml", ...given }, { "ci/f.yml": text });

  test("start at its folder, and those of a flag do not", async () => {
    const text = "fixtures: ['../f/*.yml', /abs]\nschema: s.sql\nkeys-file: k.json\nruby: bin/rails runner";
    expect(await from(text, { helpers: "h.rb" })).toMatchObject({
      fixtures: ["f/*.yml", "/abs"],
      schema: ["ci/s.sql"],
      keysFile: "ci/k.json",
      ruby: "bin/rails runner",
      helpers: ["h.rb"],
    });
  });

  test.each([
    ["sqlite:test.db", "sqlite:ci/test.db"],
    ["../config/database.yml#ci", "config/database.yml#ci"],
    ...["sqlite", "sqlite::memory:", "sqlite:/a.db", "postgres:17", "postgres://h/a.yml"].map((same) => [same, same]),
  ])("database: %s", async (written, expected) => {
    expect((await from(`database: "${written}"`)).database).toBe(expected);
  });
});

test.each([
  ["a, b\r\nc,\n\n", ["a", "b", "c"]],
  ["f/{a,{b,c}}.yml,g/[,x].yml", ["f/{a,{b,c}}.yml", "g/[,x].yml"]],
  ["a.sql, postgres://u:p,q@h1,h2/db\nb.sql", ["a.sql", "postgres://u:p,q@h1,h2/db", "b.sql"]],
  [["a,b.sql"], ["a,b.sql"]],
])("the list %j", async (schema, expected) => {
  expect((await resolve({ schema })).schema).toEqual(expected);
});

test.each([
  ["2026-01-15T12:00:00Z", "Europe/Oslo", "2026-01-15T12:00:00.000000Z"],
  ["2026-01-15 12:00:00.1234567 -0330", "UTC", "2026-01-15T15:30:00.123456Z"],
  ["2026-01-15", "Asia/Kolkata", "2026-01-14T18:30:00.000000Z"],
  ["2026-03-29 02:30", "Europe/Oslo", "2026-03-29T01:30:00.000000Z"],
  ["2026-03-29 03:30", "Europe/Oslo", "2026-03-29T01:30:00.000000Z"],
  ["2026-10-25 02:30", "Europe/Oslo", "2026-10-25T00:30:00.000000Z"],
  [new Date(1500), "UTC", "1970-01-01T00:00:01.500000Z"],
])("now: %s in %s", async (now, timeZone, expected) => {
  expect(await resolve({ now, timeZone })).toMatchObject({ now: expected, timeZone });
});

test("a zone's letter case is mended", async () => {
  expect((await resolve({ timeZone: "europe/oslo" })).timeZone).toBe("Europe/Oslo");
});

test("sets take every fact, and enums keep their text", async () => {
  const { sets } = await resolve(
    {},
    {
      "fixload.yml": `
sets:
  admin/people:
    primary-key: [shop_id, id]
    timestamps: false
    enums: { level: { 01: 1.10, no: NO, big: 9007199254740993, blank: "", none: ~ }, state: [draft, live] }
    references: { owner: { column: owner_ref, type-column: owner_kind } }
    lists: { tags: { through: taggings, own: post_id, other: tag_id } }
    inheritance: { column: type, classes: { Admin: { encrypted: token } } }
  constructor: { plain: yes, timestamps: [made_at] }`,
    },
  );
  expect({ ...sets }).toEqual({
    "admin/people": {
      primaryKey: ["shop_id", "id"],
      timestamps: false,
      enums: {
        level: { "01": "1.10", no: "NO", big: "9007199254740993", blank: "", none: null },
        state: { draft: "0", live: "1" },
      },
      references: { owner: { column: "owner_ref", typeColumn: "owner_kind" } },
      lists: { tags: { through: "taggings", own: "post_id", other: "tag_id" } },
      inheritance: { column: "type", classes: { Admin: { encrypted: ["token"] } } },
    },
    constructor: { plain: true, timestamps: ["made_at"] },
  });
  expect(sets.toString).toBeUndefined();
});
