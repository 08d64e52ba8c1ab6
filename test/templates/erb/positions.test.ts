import fc from "fast-check";
import { expect, test } from "vitest";
import { render } from "./render-support.ts";

function placeOf(word, rendering, source) {
  const { line, column } = source.place(rendering.sourceOffset(rendering.text.indexOf(word)));
  return `${line}:${column}`;
}

test.for(["auto", "embedded"])("ruby: %s maps output through loops, long tags and wide text", async (ruby) => {
  const template = [
    "# café 😀",
    "<% 20_000.times do |i| %>",
    "é<%= i %>: { note: <%= '😀' *",
    "  2 %>, age: <%= i == 19_000 ? :old : i %> }",
    "<% end %>",
    "<%# two",
    "lines %>last: <%% escaped",
  ].join("\r\n");
  const { results, sources } = await render({ "a.yml": template }, { ruby });
  const places = ["café", "é777:", "777:", "age", "old", "ld }", "last", "escaped"].map((word) =>
    placeOf(word, results[0], sources[0]),
  );
  expect(places).toEqual(["1:3", "3:1", "3:2", "4:9", "4:14", "4:14", "7:9", "7:19"]);
  expect(sources[0].place(results[0].sourceOffset(results[0].text.length)).line).toBe(7);
});

test("each character of the output maps to itself or to its tag", async () => {
  const literal = fc.string({ unit: fc.constantFrom("a", "é", "😀", "\n", "\\", '"', "#{", "%>", "<%% ") });
  const tag = fc.constantFrom("<%= 'Ω' %>", "<%= 'Ω' +\n 'Ω' %>", "<%= nil %>", "<% x = 1\n%>", "<%# é\n %>");
  const part = fc.oneof(
    literal,
    tag,
    fc.tuple(literal, tag).map((body) => `<% 3.times do %>${body.join("")}<% end %>`),
  );
  const templates = fc.sample(fc.array(part, { minLength: 1 }), { seed: 7, numRuns: 200 }).map((all) => all.join(""));
  const { results } = await render(Object.fromEntries(templates.map((text, index) => [`${index}.yml`, text])));
  results.forEach(({ text, sourceOffset }, index) => {
    const expected = text.replaceAll("Ω", "<").split("");
    expect(expected.map((_, offset) => templates[index][sourceOffset(offset)])).toEqual(expected);
  });
});
