import { marked } from "marked";
import { expect, test } from "vitest";
import { finding } from "../../src/findings/finding.ts";
import { renderMermaid } from "../../src/report/mermaid.ts";
import { renderSummary } from "../../src/report/summary.ts";
import { AWKWARD, FINDINGS, reportFilledWith, reportOf, TABLES } from "./samples.ts";

const MEBIBYTE = 1024 * 1024;

const tablesOf = (count, name = (index) => `table_${index}`) =>
  Array.from({ length: count }, (_, index) => ({
    name: name(index),
    rows: 10,
    milliseconds: 3,
    after: [1, 2]
      .filter((step) => step <= index)
      .map((step) => ({ table: name(index - step), columns: ["parent_id"], cycle: false })),
  }));

test("a summary has the findings, the tables and the graph", () => {
  const summary = renderSummary(reportOf(FINDINGS, TABLES), "load", { rulesPage: "https://example.com/rules.md" });
  expect(summary).toMatchSnapshot();
});

test.each(AWKWARD)("%j adds no Markdown or HTML", (text) => {
  const tagsFor = (filling) =>
    marked
      .parse(renderSummary(reportFilledWith(filling), "load"))
      .match(/<[^>]*>/g)
      .filter((tag) => !/^<\/?(pre|br)>$/.test(tag));
  expect(tagsFor(text)).toEqual(tagsFor("plain"));
});

test.each(AWKWARD)("%j adds no Mermaid", (text) => {
  const shapeFor = (filling) =>
    renderMermaid(reportFilledWith(filling).tables).text.replace(/(#\d+;|[a-z\d.])+/gi, "x");
  expect(shapeFor(text)).toBe(shapeFor("plain"));
});

test("500 tables and 10,000 findings stay within GitHub's limit, errors first", () => {
  const findings = Array.from({ length: 10_000 }, (_, index) =>
    finding(index === 9999 ? "yaml-syntax" : "nil-as-null", `Row ${index} ${"<é>".repeat(40)}`, {
      file: `fixtures/table_${index % 500}.yml`,
      line: index,
      column: 1,
    }),
  );
  const tables = tablesOf(500, (index) => `${"名".repeat(20)}_${index}`);
  const summary = renderSummary(reportOf(findings, tables), "check");
  expect(Buffer.byteLength(summary)).toBeLessThan(MEBIBYTE);
  expect(summary).toContain("Row 9999 ");
  expect(summary).toContain("_499</code>");
  const left = Number(/([\d,]+) more do not fit/.exec(summary)[1].replace(",", ""));
  expect(summary.match(/Row \d+ /g).length + left).toBe(10_000);

  const second = renderSummary(reportOf(findings, TABLES), "check", { usedBytes: 900_000 });
  expect(Buffer.byteLength(second)).toBeLessThan(MEBIBYTE - 900_000);
  expect(renderSummary(reportOf(findings), "check", { usedBytes: MEBIBYTE })).toBe("");
});

test("a graph too large for Mermaid is reduced to its cycles, or left out", () => {
  expect(renderSummary(reportOf([], tablesOf(200)), "load")).toContain('t200["200 · table_199');
  expect(renderSummary(reportOf([], tablesOf(500)), "load")).not.toContain("```mermaid");
  const reduced = renderSummary(reportOf([], [...tablesOf(500), ...TABLES]), "load");
  expect(reduced.match(/t\d+(?=\[)/g)).toEqual(["t502", "t503"]);
});
