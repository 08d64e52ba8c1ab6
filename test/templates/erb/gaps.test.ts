import { describe, expect, test } from "vitest";
import { render } from "./render-support.ts";

const OPTIONS = { application: {}, files: { Gemfile: 'gem "work_calendar"\ngem "money"' } };
const shown = ({ text }) => text.replace(/fixloadstandin\d+x/g, "?").replace(/^ *\n| +$/gm, "");

describe.for(["auto", "embedded"])("ruby: %s", (ruby) => {
  test("a value gets a stand-in, and each cause one warning at its tag", async () => {
    const template = `<% 2.times do |n| %>
box_<%= n %>:
  due: <%= 1 %> é <%= WorkCalendar.next_day %>
  note: "for <%= salt = Money.new(n) %>"
  hash: <%= Digest::MD5.hexdigest("a" + salt) %>
  body: |
    <%= WorkCalendar.text %>
<% end %>
flow: {a: <%= Money.zero %>}
`;
    const { results } = await render({ "a.yml": template }, { ruby, ...OPTIONS });
    const row = (n) => `box_${n}:\n  due: 1 é ?\n  note: "for ?"\n  hash: ?\n  body: |\n    ?\n`;
    expect(shown(results[0])).toBe(`${row(0)}${row(1)}flow: {a: ?}\n`);
    expect(new Set(results[0].text.match(/fixloadstandin\d+x/g)).size).toBe(9);
    expect(results[0].isIncomplete).toBe(false);
    expect(results[0].findings).toMatchObject([
      { rule: "needs-application", severity: "warning", line: 3, column: 19, endColumn: 47, others: [{ line: 7 }] },
      { message: expect.stringContaining("gem money"), line: 4, count: 3, others: [{ line: 5 }, { line: 9 }] },
    ]);
  });

  test("rows that cannot be known are left out, and the others stay", async () => {
    const kept = "kept:\n  a: 1\n";
    const cases = {
      "loop.yml": `<% WorkCalendar.days.each do |day| %>\n<%= day %>:\n  a: 1\n<% end %>\n${kept}`,
      "rows.yml": `${kept}<%= WorkCalendar.rows %>\n`,
      "row.yml": `box: <%= WorkCalendar.row %>\n${kept}`,
      "columns.yml": `box:\n  a: 1\n<% if WorkCalendar.open? %>\n  b: 2\n<% end %>\n  c: 3\n${kept}`,
      "indented.yml": `box:\n  a:\n<%= WorkCalendar.days.to_yaml.indent(4) %>\n${kept}`,
      "between.yml": `box:\n  a: 1\n<%= WorkCalendar.columns %>\n  b: 1\n${kept}`,
      "names.yml": `box:\n  a: 1\n<% WorkCalendar.names.each do |name| %>\n  <%= name %>: 1\n<% end %>\n${kept}`,
      "key.yml": `box:\n  <%= WorkCalendar.column %>: 1\n${kept}`,
      "merge.yml": `box:\n  <<: <%= WorkCalendar.defaults %>\n${kept}`,
    };
    const { results, sources } = await render(cases, { ruby, ...OPTIONS });
    expect(results.slice(0, 4).map(({ findings }) => findings[0].line)).toEqual([1, 3, 1, 3]);
    results.forEach((result, index) => {
      expect([shown(result), result.isIncomplete, result.findings.length]).toEqual([kept, true, 1]);
      expect(result.sourceOffset(result.text.indexOf("kept"))).toBe(sources[index].text.indexOf("kept"));
    });
  });
});

test.for([
  ["a variable", "<% day = WorkCalendar.day %>\nbox:\n  a: <%= day + 1 %>\n", "box:\n  a: ?\n", false],
  ["a condition in a value", "box:\n  a: <% if Money.on? %>1<% else %>2<% end %>\n", "box:\n  a: ?\n", false],
  ["a label", "box_<%= Money.zero %>:\n  a: 1\n", "box_?:\n  a: 1\n", true],
  ["a row that others merge", "a: &a\n  <%= Money.columns %>\nb:\n  <<: *a\n", "", true],
  ["a row of a list", "- a: <%= Money.zero %>\n  b: 1\n", "- a: ?\n  b: 1\n", false],
])("%s can be unknown", async ([, template, text, isIncomplete]) => {
  const [result] = (await render({ "a.yml": template }, OPTIONS)).results;
  expect([shown(result), result.isIncomplete, result.findings[0].rule]).toEqual([
    text,
    isIncomplete,
    "needs-application",
  ]);
});

test("a mistake after a stand-in is still an error", async () => {
  const { results } = await render({ "a.yml": "<%= Money.zero %>\n<%= Time.curent %>" }, OPTIONS);
  expect(results[0].failure).toMatchObject({ rule: "template-error", line: 2 });
});

test("the help names the application's line that needed the value", async () => {
  const files = { ...OPTIONS.files, "lib/price.rb": "module Price\n  def self.least = Money.zero\nend" };
  const { results } = await render({ "a.yml": "a:\n  b: <%= Price.least %>" }, { ...OPTIONS, files });
  expect(results[0].findings[0].help).toContain("lib/price.rb:2");
});
