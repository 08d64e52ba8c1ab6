import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { finding } from "../../src/findings/finding.ts";
import { chooseAnnotations } from "../../src/report/annotations.ts";
import { renderGithub } from "../../src/report/github.ts";
import { renderJson } from "../../src/report/json.ts";
import { renderMermaid } from "../../src/report/mermaid.ts";
import { renderSarif } from "../../src/report/sarif.ts";
import { renderText } from "../../src/report/text.ts";
import { defused } from "../../src/report/workflow-commands.ts";
import { AWKWARD, commandsIn, FINDINGS, reportFilledWith, reportOf } from "./samples.ts";

const many = (count, rule, file, line = (index) => index + 1) =>
  Array.from({ length: count }, (_, index) => finding(rule, `Row ${index}`, { file, line: line(index), column: 1 }));

test("the github format has every finding in the log, and annotations that a runner reads", () => {
  const log = renderGithub(reportOf(FINDINGS), { command: "load" });
  expect(log).toContain(renderText(reportOf(FINDINGS), { command: "load" }));
  expect(commandsIn(log)).toMatchObject([
    { name: "error", title: "unknown-label", file: "fixtures/posts.yml", line: "3", col: "11", endColumn: "14" },
    { name: "error", message: expect.stringContaining("fixtures/users.yml:2:10: first used here\nGive one") },
    { name: "notice", message: "Foreign-key checks stay on" },
  ]);
});

describe("ten annotations of a severity", () => {
  test("reach every file and rule although one floods the report", () => {
    const annotations = chooseAnnotations([
      ...many(500, "unknown-column", "a.yml"),
      ...many(1, "missing-value", "a.yml"),
      ...many(50, "unknown-column", "b.yml"),
      ...many(1, "duplicate-key", "z.yml"),
      ...many(11, "duplicate-label", "a.yml"),
    ]);
    const errors = annotations.filter(({ severity }) => severity === "error");
    expect([errors.length, annotations.length]).toEqual([10, 20]);
    expect(new Set(errors.map(({ properties }) => `${properties.file} ${properties.title}`)).size).toBe(4);
    expect(errors.at(-1).message).toContain("542 more errors");
  });

  test("show a rare rule although more than ten files come before it", () => {
    const files = [..."abcdefghijklmno"].flatMap((name) => many(2, "unknown-column", `${name}.yml`));
    const chosen = chooseAnnotations([...files, ...many(1, "yaml-syntax", "z.yml")]);
    expect(new Set(chosen.map(({ properties }) => properties.file)).size).toBe(10);
    expect(chosen.at(-1).properties.title).toBe("yaml-syntax");
  });

  test("are not spent on one line of a loop", () => {
    const findings = [...many(40, "invalid-value", "a.yml", () => 99), ...many(9, "invalid-value", "a.yml")];
    expect(new Set(chooseAnnotations(findings).map(({ properties }) => properties.startLine)).size).toBe(10);
  });

  test("keep the remedy within the runner's limit", () => {
    const [{ message }] = chooseAnnotations([
      finding("rejected-row", "x".repeat(9000), undefined, { help: "Mend it." }),
    ]);
    expect(message.length).toBeLessThan(4096);
    expect(message).toContain("Mend it.");
  });
});

describe("no text forges a workflow command", () => {
  const expectNoForgery = (text) => {
    const report = reportFilledWith(text);
    expect(commandsIn(renderGithub(report, { command: "plan" }))).toMatchObject([{ name: "error", file: text }]);
    expect(commandsIn(defused(renderText(report, { command: "plan" })))).toEqual([]);
    expect(commandsIn(renderJson(report))).toEqual([]);
    expect(commandsIn(renderSarif(report, { version: "1.0.0" }))).toEqual([]);
    expect(commandsIn(renderMermaid(report.tables).text)).toEqual([]);
    expect(JSON.parse(renderJson(report))).toEqual(report);
  };

  test("which it would if it were printed as it is", () => {
    expect(commandsIn(AWKWARD.join("\n")).map(({ name }) => name)).toEqual(["error", "add-mask", "warning", "error"]);
  });

  test.each(AWKWARD)("%j", expectNoForgery);

  test("in any mix of the marks", () => {
    const unit = fc.constantFrom("::", ":", "#", "##[", "]", "\n", "\r", " ", "\t", "\u00a0", "error", "%0A", ",", "=");
    fc.assert(fc.property(fc.string({ unit, minLength: 1 }), expectNoForgery), { seed: 1, numRuns: 300 });
  });
});
