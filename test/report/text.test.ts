import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { cannotRun } from "../../src/findings/error.ts";
import { finding } from "../../src/findings/finding.ts";
import { closingLine } from "../../src/report/closing-line.ts";
import { failureReport } from "../../src/report/failure.ts";
import { renderMermaid } from "../../src/report/mermaid.ts";
import { renderText } from "../../src/report/text.ts";
import { AWKWARD, FINDINGS, placeIn, reportFilledWith, reportOf, TABLES } from "./samples.ts";

function frameOf(line, marked) {
  const found = finding("invalid-value", "Wrong", placeIn("a.yml", line, marked));
  return renderText(reportOf([found]), { command: "load" })
    .split("\n")
    .slice(2, 4);
}

test("findings as code frames", () => {
  expect(renderText(reportOf(FINDINGS), { command: "load" })).toMatchSnapshot();
});

test("the plan as text and as Mermaid", () => {
  expect(renderText(reportOf([], TABLES), { command: "plan" })).toMatchSnapshot();
  expect(renderMermaid(TABLES).text).toMatchSnapshot();
});

test("colour changes nothing else", () => {
  const render = (colour) => renderText(reportOf(FINDINGS, TABLES), { command: "plan", colour });
  expect(render(true)).toContain("\x1b[1;31merror[unknown-label]");
  expect(stripVTControlCharacters(render(true))).toBe(render(false));
});

test.each([
  ["a tab", "\ta: BAD", 7],
  ["wide characters", "名前: BAD", 6],
  ["a combining accent", "e\u0301: BAD", 3],
  ["a joined emoji", "👩‍👩‍👧: BAD", 4],
  ["a control character", "\x07: BAD", 8],
])("the underline stays in place after %s", (_, line, cells) => {
  expect(frameOf(line, "BAD")[1]).toBe(`  | ${" ".repeat(cells)}^^^`);
});

test("a long line is cut around the fault", () => {
  const [line, underline] = frameOf(`${"x".repeat(900)}BAD${"y".repeat(900)}`, "BAD");
  expect(line).toMatch(/^1 \| …x+BADy+…$/);
  expect(line.length).toBeLessThan(120);
  expect(underline.indexOf("^^^")).toBe(line.indexOf("BAD"));
});

test("a fault beyond the kept part of a line has a place but no frame", () => {
  expect(frameOf(`${"x".repeat(5000)}BAD`, "BAD")[0]).toContain("= docs:");
});

test.each(AWKWARD)("%j cannot control a terminal", (text) => {
  const output = renderText(reportFilledWith(text), { command: "plan" });
  expect(output.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
});

test.each([
  ["load", reportOf([], TABLES), "Loaded 1,244 rows into 4 tables in 42 ms."],
  ["check", reportOf([FINDINGS[2]], [TABLES[0]]), "Checked 1 row for 1 table in 42 ms (1 notice)."],
  [
    "clean",
    { ...reportOf([], TABLES), integrity: "disabled", milliseconds: 999.7 },
    "Emptied 4 tables in 1.0 s, with foreign-key checks off.",
  ],
  ["load", reportOf(FINDINGS, TABLES), "Nothing was loaded: 2 errors, 1 notice."],
  ["dump", failureReport(cannotRun("No connection")), "Fixload could not run: 1 error."],
])("the closing line of %s (%#)", (command, report, expected) => {
  expect(closingLine(report, command)).toBe(expected);
});

test("anything thrown becomes a report", () => {
  expect(failureReport("text")).toMatchObject({ ok: false, findings: [{ rule: "cannot-run", message: "text" }] });
  expect(failureReport(new TypeError("slip")).findings[0].help).toContain("text.test.ts");
});
