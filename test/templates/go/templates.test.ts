import { expect, it } from "vitest";
import { brief, project } from "../../support/project.ts";

const DATA = "owner: ann\nrooms: [3, 4]\nprice: 1.10\nodd: [1, two]";

async function load(content, data = DATA) {
  const hotel = await project("sqlite", { rooms: "id ID; note text" }, { "rooms.yml": content, "/data.yml": data });
  const report = await hotel.run("load", { templateData: "data.yml" });
  return { report, found: brief(report), rows: await hotel.rows("SELECT * FROM rooms") };
}

it("renders with the data, whose numbers keep their digits", async () => {
  const content = "{{range $n := .rooms}}\n- id: RAW={{$n}} + 1\n  note: {{$.owner}} {{$.price}} <%= 1 %>\n{{end}}";
  expect(await load(content)).toMatchObject({ found: [], rows: ["4|ann 1.10 <%= 1 %>", "5|ann 1.10 <%= 1 %>"] });
});

it("places findings about rows on the template's own lines", async () => {
  const { report } = await load("{{/* one\ntwo */}}\n{{range .odd -}}\n- id: {{ . }}\n  ntoe: x\n{{end}}");
  expect(report.findings).toMatchObject([
    { rule: "invalid-value", line: 4, column: 7, endColumn: 14 },
    { rule: "unknown-column", line: 5, column: 3, endColumn: 7 },
  ]);
});

it.each([
  ["- id: 1\n  note: {{hash .owner}}", "template-error rooms.yml:2:11", "the function hash is not known"],
  ["- note: {{.onwer}}", "template-error rooms.yml:1:11", "the data has no value for onwer"],
  ["\n{{range .rooms}}\n- id: {{.}}", "template-error rooms.yml:2:1", "this range is never closed"],
  ["{{range .roms}}\n- id: {{.}}\n{{end}}", "warning template-error rooms.yml:1:9", "this range writes nothing"],
  ['{{define "a"}}{{template "a"}}{{end}}{{template "a"}}', "template-error rooms.yml:1:15", "without end"],
])("names the mistake in %j", async (content, place, words) => {
  const { found, report } = await load(content);
  expect([found, report.findings[0].message]).toEqual([[place], expect.stringContaining(words)]);
});

it("places a mistake in the data", async () => {
  expect(brief(await load("[]", "a: [1").catch((error) => error))).toEqual(["invalid-config data.yml:1:4"]);
});
