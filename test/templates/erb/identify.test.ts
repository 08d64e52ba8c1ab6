import { describe, expect, test } from "vitest";
import { needRuby, withErb } from "./render-support.ts";

const withHelper = (code) => ({ files: { "h.rb": code }, helpers: ["h.rb"] });
const replaces = async (options) => (await withErb(options, (erb) => erb.replacesIdentify())).results;

const BY_LENGTH = `ActiveRecord::FixtureSet.singleton_class.prepend(Module.new do
  def identify(label, type = :integer) = type == :uuid ? super(label.delete_suffix("_uuid"), type) : label.size
end)`;

describe.for(["auto", "embedded"])("ruby: %s", (ruby) => {
  test("a replaced identify gives the ids of a batch, by the key's type", async () => {
    const { results } = await withErb({ ruby, ...withHelper(BY_LENGTH) }, async (erb) => [
      await erb.replacesIdentify(),
      await erb.identify(["ann", 'é\n"', ""], "integer"),
      await erb.identify(["george_uuid"], "uuid"),
    ]);
    expect(results).toEqual([true, ["3", "3", "0"], ["cd6a9e3b-1b93-5f18-b25c-a4218d3f5849"]]);
  });
});

test("without helpers or a command, nothing is started to find out", async () => {
  const files = { "shims/ruby": "#!/bin/sh\necho started\n" };
  const { results, printed } = await withErb({ files, env: { PATH: "shims" } }, (erb) => erb.replacesIdentify());
  expect([results, printed]).toEqual([false, ""]);
  expect(await replaces({ ruby: "off", ...withHelper(BY_LENGTH) })).toBe(false);
});

test("helpers that leave identify alone do not replace it", async () => {
  expect(await replaces(withHelper("def price = 3"))).toBe(false);
});

test("the real Active Record's own identify is told from a replaced one", async (context) => {
  needRuby(context, "logger", "active_record");
  const ruby = "ruby -rlogger -ractive_record";
  expect([await replaces({ ruby }), await replaces({ ruby, ...withHelper(BY_LENGTH) })]).toEqual([false, true]);
});

test.for([
  ["raises", "\n{}.fetch(label)", { line: 2, message: expect.stringContaining("key not found") }],
  ["gives nil", "nil", { message: expect.stringContaining('no id for "ann"') }],
])("an identify that %s stops the run", async ([, body, expected]) => {
  const options = withHelper(`def (ActiveRecord::FixtureSet).identify(label) = ${body}`);
  await expect(withErb(options, (erb) => erb.identify(["ann"], "integer"))).rejects.toMatchObject({
    findings: [{ rule: "template-error", ...expected }],
  });
});

test("a helpers file that fails is not taken for one that leaves the ids alone", async () => {
  await expect(replaces(withHelper("\nraise 'no'"))).rejects.toMatchObject({ findings: [{ file: "h.rb", line: 2 }] });
});
