import fc from "fast-check";
import { expect, test } from "vitest";
import { encodeFrame, FrameReader } from "../../../src/templates/erb/frames.ts";

const text = fc.string({ unit: fc.constantFrom("a", "é", "😀", "\n", " ", "1", "\0", "\0fix") });

test("messages and printed text come apart wherever the stream is cut", () => {
  const parts = fc.array(fc.tuple(text, fc.array(text, { minLength: 1 })), { minLength: 1 });
  const property = fc.property(parts, fc.integer({ min: 1, max: 40 }), (sent, size) => {
    const stream = Buffer.from(sent.map(([printed, fields]) => `${printed}\0fixload\0${encodeFrame(fields)}`).join(""));
    const frames = [];
    const printed = [];
    const reader = new FrameReader(
      (fields) => frames.push(fields.map(String)),
      (bytes) => printed.push(bytes),
    );
    for (let start = 0; start < stream.length; start += size) reader.push(stream.subarray(start, start + size));
    expect(frames).toEqual(sent.map(([, fields]) => fields));
    expect(String(Buffer.concat(printed))).toBe(sent.map(([before]) => before).join(""));
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});
