import fc from "fast-check";
import { expect, it } from "vitest";
import { civilOf, clockText, dateText, secondsOf } from "../../src/values/time/calendar.ts";
import { parseMoment } from "../../src/values/time/moment.ts";
import { inUtc } from "../../src/values/time/times.ts";

const text = (civil) => `${dateText(civil)}T${clockText(civil)}`;

it("counts days as the platform does", () => {
  const agrees = (seconds) => {
    expect(text(civilOf(seconds))).toBe(new Date(seconds * 1000).toISOString().slice(0, 19));
    expect(secondsOf(civilOf(seconds))).toBe(seconds);
  };
  fc.assert(fc.property(fc.integer({ min: -62_135_596_800, max: 253_402_300_799 }), agrees), {
    seed: 1,
    numRuns: 2000,
  });
});

it.each([
  ["2024-03-31 01:59:00", "2024-03-31T00:59:00"],
  ["2024-03-31 02:30:00", "2024-03-31T01:30:00"],
  ["2024-03-31 03:00:00", "2024-03-31T01:00:00"],
  ["2024-10-27 02:30:00", "2024-10-27T00:30:00"],
  ["Fri, 01 Mar 2024 10:00:00 GMT", "2024-03-01T10:00:00"],
  ["Fri Mar 01 10:00:00 UTC 2024", "2024-03-01T10:00:00"],
  ["March 1st, 2024 at 11 pm", "2024-03-01T22:00:00"],
  ["2024-03-01 10:00:00 -0700 MST", "2024-03-01T17:00:00"],
  ["20240301 10:00", "2024-03-01T09:00:00"],
])("reads %s in Oslo as %s", (written, utc) => {
  expect(text(inUtc(parseMoment(written, true), "Europe/Oslo"))).toBe(utc);
});

it.each(["2023-02-29", "2024-13-01", "2024-01-01 25:00", "2024-01-01 10:00 XYZ", "soon"])("refuses %s", (written) => {
  expect(parseMoment(written, true)).toHaveProperty("problem");
});
