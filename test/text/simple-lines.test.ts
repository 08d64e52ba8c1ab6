import fc from "fast-check";
import { EVENT_ID, getScalarValue, parseEvents } from "js-yaml";
import { expect, it, vi } from "vitest";
import { parseYaml } from "../../src/text/yaml/parse.ts";
import { eventsOfSimpleLines } from "../../src/text/yaml/simple-lines.ts";

vi.mock("js-yaml", { spy: true });

const SIGNS = [
  ..." !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~\t\r\0\x7f\x85\xa0é\u2028\ufeff\uffff😀",
  "\ud800",
  ": ",
  " #",
  "- ",
  "---",
];
const word = fc.constantFrom("a", "b1", "_", "7", "x-y");
const anything = fc.array(fc.oneof(word, fc.constantFrom(...SIGNS)), { maxLength: 4 }).map((parts) => parts.join(""));
const mostly = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 6 }, { arbitrary: rare, weight: 1 });
const value = fc.oneof(
  word,
  anything,
  anything.map((text) => `a${text}`),
  anything.map((text) => `"${text}"`),
  anything.map((text) => `'${text}'`),
);
const content = fc.oneof(
  word.map((key) => `${key}:`),
  word.map((key) => `${key}:`),
  fc.tuple(mostly(word, anything), value).map((pair) => pair.join(": ")),
  mostly(
    anything.map((text) => `#${text}`),
    value,
  ),
);
const line = fc.tuple(
  fc.constantFrom("", "", "", " ", "  ", "  ", "    "),
  mostly(fc.constant(""), fc.constant("- ")).chain((dash) => fc.constantFrom(dash, dash, "- ")),
  mostly(content, value),
  mostly(fc.constant("\n"), fc.constantFrom("\r\n", "\n\n", " \n", "\n  \n", "")),
);
const piece = fc.array(line, { minLength: 1, maxLength: 5 }).map((lines) => lines.flat().join(""));

/** js-yaml does not mark a scalar as fast above an indented comment, so the text that it gives is compared instead. */
function shown(events, text) {
  const withText = (event) =>
    event.type === EVENT_ID.SCALAR ? { ...event, fast: getScalarValue(text, event) } : event;
  return JSON.stringify(events.map(withText));
}

it("gives the events of js-yaml, or none", () => {
  const numRuns = 4000;
  const taken = fc.sample(piece, { seed: 1, numRuns }).filter((text) => eventsOfSimpleLines(text));
  expect(taken.length).toBeGreaterThan(numRuns / 10);
  const differing = taken.filter(
    (text) => shown(eventsOfSimpleLines(text), text) !== shown(parseEvents(text, {}), text),
  );
  expect(differing).toEqual([]);
});

it("reads ordinary rows without js-yaml, and other rows with it", () => {
  const row = "name: Zoë, as new\n    email: z@example.com\n    seen: 2026-01-10 12:30:00\n    note: ''\n    gone:\n";
  vi.mocked(parseEvents).mockClear();
  parseYaml(`# rows\n${`ann:\n    ${row}\n`.repeat(2000)}`);
  parseYaml(`users:\n${`  - ${row}`.repeat(2000)}`.replaceAll("\n", "\r\n"));
  expect(parseEvents).not.toHaveBeenCalled();
  parseYaml("ann: {name: Ann}");
  expect(parseEvents).toHaveBeenCalled();
});

it("gives up at once on a long line that is almost simple", () => {
  expect(eventsOfSimpleLines(`a: ${"word:and more ".repeat(10_000)}\t`)).toBeUndefined();
});
