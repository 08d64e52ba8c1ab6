import { afterEach, expect, test, vi } from "vitest";
import { ProgressLine } from "../../src/cli/progress-line.ts";

afterEach(() => vi.useRealTimers());

test("the line appears only once a run is long, fits the terminal, and leaves nothing behind", () => {
  vi.useFakeTimers();
  let written = "";
  const shown = () => written.split("\r\x1b[2K").at(-1);
  const terminal = { columns: 80, write: (text) => (written += text) };
  const line = new ProgressLine(terminal);

  line.update({ phase: "writing", done: 1500, total: 20_000 });
  vi.advanceTimersByTime(400);
  expect(written).toBe("");

  vi.advanceTimersByTime(1600);
  expect(shown()).toBe("Writing rows… 1,500 of 20,000 (2.0 s)");

  terminal.columns = 8;
  vi.advanceTimersByTime(100);
  expect(shown()).toBe("Writing");

  line.end();
  vi.advanceTimersByTime(1000);
  line.update({ phase: "writing" });
  expect(shown()).toBe("");
});
