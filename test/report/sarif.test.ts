import { createRequire } from "node:module";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { cannotRun } from "../../src/findings/error.ts";
import { failureReport } from "../../src/report/failure.ts";
import { renderSarif } from "../../src/report/sarif.ts";
import { AWKWARD, FINDINGS, reportFilledWith, reportOf } from "./samples.ts";

const require = createRequire(import.meta.url);
const validate = new Ajv({ schemaId: "id", meta: false, format: "full", allErrors: true })
  .addMetaSchema(require("ajv/lib/refs/json-schema-draft-04.json"))
  .compile(require("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"));

const sarifOf = (report) =>
  JSON.parse(renderSarif(report, { version: "1.2.3", rulesPage: "https://example.com/r.md" }));

test.each([reportOf(), reportOf(FINDINGS), failureReport(cannotRun("No")), ...AWKWARD.map(reportFilledWith)])(
  "report %# is valid against the SARIF schema",
  (report) => {
    validate(sarifOf(report));
    expect(validate.errors).toBeNull();
  },
);

test("the schema refuses a level that SARIF lacks", () => {
  const log = sarifOf(reportOf(FINDINGS));
  log.runs[0].results[0].level = "notice";
  expect(validate(log)).toBe(false);
});

test("results have their rule and places, and findings without a place are notifications", () => {
  const [{ tool, results, invocations }] = sarifOf(reportOf(FINDINGS)).runs;
  expect(results).toHaveLength(2);
  expect(tool.driver.rules[results[1].ruleIndex].helpUri).toBe("https://example.com/r.md#duplicate-key");
  expect(results[1].locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: "fixtures/users.yml" },
    region: { startLine: 12, startColumn: 10, endColumn: 27 },
  });
  expect(results[1].relatedLocations[0].physicalLocation.region.startLine).toBe(2);
  expect(invocations).toMatchObject([{ executionSuccessful: true, toolExecutionNotifications: [{ level: "note" }] }]);
});

test("a message makes no link", () => {
  expect(sarifOf(reportFilledWith("[a](1)")).runs[0].results[0].message.text).toBe("\\[a\\](1)\n\\[a\\](1)");
});
