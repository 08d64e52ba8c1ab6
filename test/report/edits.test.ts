import { expect, test } from "vitest";
import { editsAt } from "../../src/findings/edit.ts";
import { finding } from "../../src/findings/finding.ts";
import { mergeRepeats, separateRepeats } from "../../src/findings/repeats.ts";
import { chooseAnnotations } from "../../src/report/annotations.ts";
import { renderSarif } from "../../src/report/sarif.ts";
import { Secrets } from "../../src/report/secrets.ts";
import { renderSummary } from "../../src/report/summary.ts";
import { renderText } from "../../src/report/text.ts";
import { reportOf } from "./samples.ts";

function misspelt(line, more = {}) {
  const place = {
    file: "my fixtures/users.yml",
    line,
    column: 3,
    endColumn: 8,
    excerpt: "  emial: s3cret-word",
    ...more,
  };
  const about = { table: more.table ?? "users", row: `r${line}`, field: "emial" };
  const details = { ...about, help: "Did you mean email?", edits: editsAt(place, "emial", "email") };
  return finding("unknown-column", `row r${line}: users has no column emial`, place, details);
}

const FIVE = [2, 4, 6, 8, 10].map((line) => misspelt(line));
const REPORT = reportOf(mergeRepeats(FIVE));

test("one cause in one table of one file is one finding, and can be taken apart again", () => {
  const apart = [misspelt(12, { file: "b.yml" }), misspelt(14, { table: "admins" })];
  const merged = mergeRepeats([...FIVE, ...apart]);
  expect(merged.map(({ count }) => count)).toEqual([5, undefined, undefined]);
  expect(merged.flatMap(separateRepeats)).toEqual([...FIVE, ...apart]);
  expect(mergeRepeats(merged)).toEqual(merged);
});

test("text shows the other places, and the first edits as a diff", () => {
  expect(renderText(REPORT, { command: "check" })).toBe(`error[unknown-column]: row r2: users has no column emial
 --> my fixtures/users.yml:2:3
2 |   emial: s3cret-word
  |   ^^^^^
  = also: in 4 more places, on lines 4, 6, 8, 10
  = help: Did you mean email?
2 -   emial: s3cret-word
2 +   email: s3cret-word
4 -   emial: s3cret-word
4 +   email: s3cret-word
6 -   emial: s3cret-word
6 +   email: s3cret-word
  = docs: fixload explain unknown-column

fixload fix can mend 1 finding.
The check failed: 1 error.
`);
  expect(chooseAnnotations(REPORT.findings)).toMatchObject([
    { message: expect.stringContaining("Also in 4 more places") },
  ]);
});

test("text stops at its cap, keeps the errors, and says how to see all", () => {
  const warnings = Array.from({ length: 9 }, (_, index) => finding("nil-as-null", `warning ${index}`));
  const report = reportOf([...warnings, finding("rejected-row", "the error")]);
  const text = renderText(report, { command: "check", maxFindings: 3 });
  expect(text.match(/(?<=\]: ).*/g)).toEqual(["warning 0", "warning 1", "the error"]);
  expect(text).toMatch(/7 more findings not shown.*--max-findings all\nThe check failed: 1 error, 9 warnings/);
});

test("SARIF has every place and every edit", () => {
  const [result] = JSON.parse(renderSarif(REPORT, { version: "1" })).runs[0].results;
  const [change] = result.fixes[0].artifactChanges;
  expect([result.occurrenceCount, result.relatedLocations.length, change.replacements.length]).toEqual([5, 4, 5]);
  expect(change.artifactLocation.uri).toBe("my%20fixtures/users.yml");
  expect(change.replacements[1]).toEqual({
    deletedRegion: { startLine: 4, startColumn: 3, endColumn: 8 },
    insertedContent: { text: "email" },
  });
});

test("the summary links to the line at its commit, but not to a file outside the repository", () => {
  const options = { filesAtCommit: "https://example.com/o/r/blob/abc" };
  const summary = renderSummary(REPORT, "check", options);
  expect(summary).toContain('<a href="https://example.com/o/r/blob/abc/my%20fixtures/users.yml#L2">');
  expect(summary).toContain('<pre lang="diff">-   emial: s3cret-word&#10;+   email: s3cret-word&#10;');
  expect(renderSummary(reportOf([misspelt(2, { file: "../a.yml" })]), "check", options)).not.toContain("<a ");
});

test("a password is in no edit and in no other place", () => {
  const secrets = new Secrets();
  secrets.add("s3cret-word");
  const scrubbed = secrets.scrubReport({ ...REPORT, edits: FIVE[0].edits, patch: "-s3cret-word" });
  expect(JSON.stringify(scrubbed)).not.toContain("s3cret");
  expect(scrubbed.findings[0].edits).toHaveLength(5);
});
