import fc from "fast-check";
import { dump } from "js-yaml";
import { expect, it } from "vitest";
import { parseYaml } from "../../src/text/yaml/parse.ts";

function plain(node) {
  if (node.kind === "scalar") return node.text;
  return node.kind === "list"
    ? node.items.map(plain)
    : Object.fromEntries(node.entries.map(({ key, value }) => [key.text, plain(value)]));
}

function failure(text) {
  try {
    parseYaml(text);
  } catch ({ message, offset }) {
    return [message, text.slice(offset, offset + 3)];
  }
}

it("reads a large file in pieces as it would whole", () => {
  const row = fc.dictionary(
    fc.stringMatching(/^[a-z]{1,8}$/),
    fc.oneof(fc.string({ unit: "grapheme" }), fc.lorem({ maxCount: 40 }), fc.array(fc.string())),
    { noNullPrototype: true },
  );
  const rows = fc.sample(row, { seed: 1, numRuns: 1500 });
  const labelled = Object.fromEntries(rows.map((each, index) => [`row${index}`, each]));
  for (const document of [rows, labelled, { table: rows, other: rows }])
    expect(plain(parseYaml(dump(document)))).toEqual(document);
});

it("lets quotes and brackets continue at the margin, wherever the file is cut", () => {
  const text = Array.from(
    { length: 1500 },
    (_, index) => `r${index}:\n  a: "one # 1\ntwo\n\nthree"\n  b: [ # why\nx,\n]\n`,
  ).join("");
  expect(new Set(Object.values(plain(parseYaml(text))).map((row) => JSON.stringify(row)))).toEqual(
    new Set(['{"a":"one # 1 two\\nthree","b":["x"]}']),
  );
});

it("points at the quote or bracket that is never closed", () => {
  expect(failure('a:\n  b: "open\n  c: 1\nd:\n  b: "closed"\n')).toEqual(["this quote is never closed", '"op']);
  expect(failure("a:\n  b: [1, 2\n  c: 1\n")).toEqual(["this bracket is never closed", "[1,"]);
  expect(failure(`a:\n  b: 'open\n${"c:\n  d: 1\n".repeat(20_000)}`)).toEqual(["this quote is never closed", "'op"]);
});

it("names what was pasted in from a web page", () => {
  expect(failure("a:\n  b:\u00a01\n  c: 2")[0]).toContain("no-break space");
  expect(failure("```yaml\na: {}\n```")[0]).toContain("Markdown");
});

it("refuses a second document rather than drop its rows", () => {
  expect(failure("a: {}\n---\nb: {}")[0]).toContain("second YAML document");
  expect(plain(parseYaml("---\na: {}\n---\n"))).toEqual({ a: {} });
});

it.each(["", "# nothing\n", "---\n", "--- !omap\n"])("takes %j for an empty file", (text) => {
  expect(parseYaml(text)).toBeUndefined();
});
