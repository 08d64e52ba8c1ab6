import fc from "fast-check";
import { dump } from "js-yaml";
import { expect, it } from "vitest";
import { JSON_SYNTAX } from "../../src/formats/json/syntax.ts";
import { Rows } from "../../src/model/packed-rows.ts";
import { readDocument, YAML } from "../../src/text/yaml/parse.ts";
import { parsePieces } from "../../src/text/yaml/pieces.ts";

const cell = fc.oneof(
  fc.string(),
  fc.constantFrom("a\n- b\n  - c\n", 'say "hi", \\', "[{,'", "// /* #", "x: 1\ny: 2"),
  fc.integer(),
  fc.jsonValue({ maxDepth: 2 }),
);
const rows = fc.sample(fc.dictionary(fc.stringMatching(/^[a-z]{1,8}$/), cell, { maxKeys: 5, noNullPrototype: true }), {
  seed: 1,
  numRuns: 1500,
});
const named = Object.fromEntries(rows.map((row, index) => [`row${index}`, row]));
const tables = { few: rows.slice(0, 3), many: rows, none: [], named };

/** Everything that a reader is told, positions included, or the error. */
function told(text, syntax) {
  const all = [];
  const take = (...nodes) => all.push(nodes);
  try {
    readDocument(text, { entry: take, item: take, scalar: take }, syntax);
    return JSON.stringify(all);
  } catch ({ message, offset }) {
    return `${message} at ${offset}`;
  }
}

const whole = (syntax) => ({ ...syntax, cutter: () => () => undefined });
const longestPiece = (text, syntax) =>
  Math.max(...Array.from(parsePieces(text, syntax.cutter(text)), (piece) => piece.text.length));

it.each([
  ["tables in YAML", dump(tables), YAML],
  ["tables whose lists are not indented", dump(tables, { seqNoIndent: true }), YAML],
  ["tables with CRLF, after a comment", `# rows\n---\n${dump(tables)}`.replaceAll("\n", "\r\n"), YAML],
  ["an indented list", dump(rows).replace(/^/gm, "  "), YAML],
  ["tables in JSON", JSON.stringify(tables, null, 2), JSON_SYNTAX],
  ["JSON on one line", JSON.stringify(rows), JSON_SYNTAX],
  ["one long list in JSON", JSON.stringify([{ all: Array(60_000).fill(7) }]), JSON_SYNTAX],
])("reads %s in small pieces, just as it would whole", (_, text, syntax) => {
  expect(longestPiece(text, syntax)).toBeLessThan(70_000);
  expect(text.length).toBeGreaterThan(70_000);
  expect(told(text, syntax)).toMatch(/^\[/);
  expect(told(text, syntax) === told(text, whole(syntax))).toBe(true);
});

it("does not cut a long text that looks like a list", () => {
  const text = `a:\n  b: |\n${"    - x\n".repeat(20_000)}c: |\n${"  - y\n".repeat(20_000)}d: 1\n`;
  expect(told(text, YAML) === told(text, whole(YAML))).toBe(true);
});

it("finds a mistake or a second document wherever the file is cut", () => {
  for (const intruder of ["---\n", "...\n", "- item\n", "no colon\n", " askew: 1\n"]) {
    for (let before = 10; before < 40; before++) {
      const text = `${"ann: {a: 1}\n".repeat(before)}${intruder}bob: {a: 2}\n`;
      expect(told(text, YAML)).not.toMatch(/^\[/);
      expect(told(text, YAML)).toBe(told(text, whole(YAML)));
    }
  }
});

it("gets back from packed rows the very nodes that went in", () => {
  const text = `- {a: &shared [1, !tag 2]}\n- {a: *shared, b: [*shared, "\\n"]}\n${dump(rows)}`;
  const packed = new Rows(text);
  const values = [];
  readDocument(text, {
    item: (row) => {
      packed.add(undefined, row.start, row.entries);
      values.push(...row.entries.map(({ value }) => value));
    },
  });
  expect(JSON.stringify(values.map((_, cell) => packed.node(cell))) === JSON.stringify(values)).toBe(true);
  expect(packed.node(1)).toBe(values[1]);
});

it("refuses a row with more values than memory could hold, but not a text with as many commas", () => {
  const numbers = "1,".repeat(5_000_001);
  expect(told(`- doc: [${numbers}1]`, YAML)).toContain("more than 5,000,000 values");
  expect(told(`- doc: '[${numbers}1]'`, YAML)).toMatch(/^\[/);
});
