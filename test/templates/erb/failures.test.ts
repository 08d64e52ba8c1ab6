import { describe, expect, test } from "vitest";
import { render } from "./render-support.ts";

const brief = ({ text, failure }) => text ?? `${failure.rule} ${failure.file}:${failure.line}`;

describe.for(["auto", "embedded"])("ruby: %s", (ruby) => {
  test("each failure is its own file's, at its line", async () => {
    const { results } = await render(
      {
        "first.yml": "<%= 1 %>",
        "constant.yml": "one:\n  name: <%= Catalogue.first_name %> # of all",
        "loop.yml": "<%# a\nb %>\n<% [1, 0].each do |n| %>\n<%= [1,\n 1 / n] %>\n<% end %>",
        "syntax.yml": "a\nb\n<%= 1 ] %>\nc\n",
        "unclosed.yml": "<% if true %>\n",
        "trim.yml": "a\n<% x = 1 -%>\n",
        "frozen.yml": "<%# frozen_string_literal: true %>\n<% 'a' << 'b' %>",
        "exit.yml": "\n<% exit %>",
        "deep.yml": "\n<% def down(n) = down(n + 1) %><%= down(0) %>",
        "gone.yml": "\n<% exit!(3) %>",
        "bytes.yml": "é\n<%= 255.chr %>",
        "typo.yml": "<%= Time.curent %>",
        "last.yml": "<%= 2 %>",
      },
      { ruby },
    );
    expect(results.map(brief)).toEqual([
      "1",
      "template-error constant.yml:2",
      "template-error loop.yml:5",
      "template-error syntax.yml:3",
      "template-error unclosed.yml:1",
      "template-error trim.yml:2",
      "template-error frozen.yml:2",
      "template-error exit.yml:2",
      "template-error deep.yml:2",
      "template-error gone.yml:1",
      "template-error bytes.yml:2",
      "template-error typo.yml:1",
      "2",
    ]);
    expect(results[1].failure).toMatchObject({
      message: "the template failed: uninitialized constant Catalogue (NameError)",
      help: expect.stringMatching(/`helpers`.*`ruby`/),
      column: 9,
      endColumn: 36,
    });
    expect(results[5].failure.help).toContain("trim mode");
    expect(results[9].failure.message).toContain("exit status 3");
    expect(results[11].failure.help).toContain("Did you mean `current`?");
  });

  test("endless loops and runaway output are stopped, and later files still have their helpers", async () => {
    const { results, printed } = await render(
      { "a.yml": "<%= $word %>", "endless.yml": "<% loop { puts 'x' * 999 } %>", "b.yml": "<%= $word %>" },
      { ruby, templateTimeout: 2, files: { "h.rb": "$word = 'kept'" }, helpers: ["h.rb"] },
    );
    expect(results.map(brief)).toEqual(["kept", "limit-exceeded endless.yml:1", "kept"]);
    expect(results[1].failure.message).toContain("2 seconds");
    expect(printed.length).toBeLessThan(1_000_100);

    const flood = await render({ "a.yml": "<% loop do %><%= 'x' * 99_999 %><% end %>", "b.yml": "<%= 1 %>" }, { ruby });
    expect(flood.results.map(brief)).toEqual(["limit-exceeded a.yml:1", "1"]);
    expect(flood.results[0].failure.message).toContain("256 MB");
  });

  test.for([
    ["an error", "x = 1\nMissing.thing\n", "template-error h.rb:2"],
    ["a syntax error", "x = 1\n\ny = ]\n", "template-error h.rb:3"],
  ])("%s in a helpers file is one finding there", async ([, code, expected]) => {
    const options = { ruby, files: { "h.rb": code }, helpers: ["h.rb"] };
    const { results } = await render({ "a.yml": "<%= 1 %>", "b.yml": "<%= 2 %>" }, options);
    expect(brief(results[0])).toBe(expected);
    expect(results[1].failure).toBe(results[0].failure);
  });
});

test("a helpers file that never ends is stopped once", async () => {
  const options = { files: { "h.rb": "loop {}" }, helpers: ["h.rb"], templateTimeout: 1 };
  const { results } = await render({ "a.yml": "<%= 1 %>", "b.yml": "<%= 2 %>" }, options);
  expect(brief(results[0])).toBe("limit-exceeded h.rb:1");
  expect(results[1].failure).toBe(results[0].failure);
});

test("an error inside a helper's method is the calling template's, and shows the helper's line", async () => {
  const options = { files: { "h.rb": "def price(name)\n  {}.fetch(name)\nend" }, helpers: ["h.rb"] };
  const { results } = await render({ "a.yml": "\n\n<%= price(:tea) %>" }, options);
  expect(results[0].failure).toMatchObject({ file: "a.yml", line: 3, related: { file: "h.rb", line: 2 } });
});

test("a message does not quote the receiver, which may hold secrets", async () => {
  const { results } = await render({ "a.yml": "<%= ENV['TOKEN'].nope %>" }, { env: { TOKEN: "hunter2" } });
  expect(results[0].failure.message).toBe(
    "the template failed: undefined method `nope` for an instance of String (NoMethodError)",
  );
});

test("a missing helpers file stops the run", async () => {
  await expect(render({ "a.yml": "<%= 1 %>" }, { helpers: ["nope.rb"] })).rejects.toMatchObject({
    name: "FixloadError",
    message: expect.stringContaining("nope.rb does not exist"),
  });
});

test("an interruption ends the template that is running", async () => {
  const rendering = render({ "a.yml": "<% loop {} %>" }, { signal: AbortSignal.timeout(500) });
  await expect(rendering).rejects.toMatchObject({ name: "TimeoutError" });
});
