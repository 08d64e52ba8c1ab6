import fc from "fast-check";
import { expect, it } from "vitest";
import { findCandidates } from "../../src/stored/verify/candidates.ts";
import { matchMost } from "../../src/stored/verify/matching.ts";

const value = fc.constantFrom("a", "b", null);
const listOf = (cell) => fc.array(fc.tuple(cell, cell, cell), { maxLength: 7 });
const fits = (wanted, row) => wanted.every((cell, index) => cell === undefined || cell === row[index]);

function mostByTryingAll([first, ...rest], rows) {
  if (first === undefined) return 0;
  const choices = rows
    .filter((row) => fits(first, row))
    .map(
      (row) =>
        1 +
        mostByTryingAll(
          rest,
          rows.filter((other) => other !== row),
        ),
    );
  return Math.max(mostByTryingAll(rest, rows), ...choices);
}

it("matches as many rows as any pairing could, each once and each rightly", () => {
  const property = fc.property(listOf(fc.option(value, { nil: undefined, freq: 2 })), listOf(value), (wanted, rows) => {
    const pairs = matchMost(findCandidates(wanted, (values) => ({ values, tests: [] }), rows));
    expect(pairs.filter(([one, other]) => fits(one, other))).toHaveLength(mostByTryingAll(wanted, rows));
    expect(new Set(pairs.flat()).size).toBe(2 * pairs.length);
  });
  fc.assert(property, { seed: 18, numRuns: 1500 });
});

it("tries each row on few demands", () => {
  const rows = Array.from({ length: 4096 }, (_, n) => [String(n % 64), String(n >> 6), "x"]);
  let tries = 0;
  const tests = [{ id: "any", passes: () => ++tries > 0 }];
  const kinds = findCandidates(rows, ([x, y]) => ({ values: [x, y, undefined], tests }), rows);
  expect([matchMost(kinds).length, tries]).toEqual([4096, 4096]);
});
