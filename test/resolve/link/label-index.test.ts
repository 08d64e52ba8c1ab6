import fc from "fast-check";
import { expect, it } from "vitest";
import { LabelIndex } from "../../../src/resolve/link/label-index.ts";
import { isWithinSlips } from "../../../src/values/guess.ts";

it("finds every label that a comparison with all of them finds one slip away", () => {
  const word = fc.string({ unit: fc.constantFrom(..."abAé_1"), maxLength: 5 });
  let found = 0;
  const agrees = (labels, text) => {
    const isNear = (label) => isWithinSlips(1, text.toLowerCase(), label.toLowerCase());
    found += labels.filter(isNear).length;
    expect(new LabelIndex(labels).near(text).filter(isNear)).toEqual(labels.filter(isNear));
  };
  fc.assert(fc.property(fc.uniqueArray(word, { maxLength: 60, size: "max" }), word, agrees), { seed: 1, numRuns: 300 });
  expect(found).toBeGreaterThan(300);
});
