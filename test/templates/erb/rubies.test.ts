import { globSync } from "node:fs";
import { expect, test } from "vitest";
import { Source } from "../../../src/findings/source.ts";
import { renderTemplates } from "../../../src/templates/erb/render.ts";
import { need } from "../../support/servers.ts";
import { evaluate, NOW, needRuby, render } from "./render-support.ts";

const IS_EMBEDDED = "RUBY_PLATFORM.include?('wasm')";
const isEmbedded = async (options) => (await evaluate([IS_EMBEDDED], options))[IS_EMBEDDED];

test("off refuses each template at line 1, and needs neither Ruby nor the helpers", async () => {
  const { results } = await render({ "a.yml": "one:\n  a: <%= 1 %>" }, { ruby: "off", helpers: ["nope.rb"] });
  expect(results[0].failure).toMatchObject({ rule: "template-error", file: "a.yml", line: 1 });
  expect(results[0].failure.message).toContain("line 2");
});

test("no templates start no Ruby", async () => {
  expect((await render({}, { ruby: "no-such-ruby" })).results).toEqual([]);
});

test("auto takes the Ruby on PATH, in one process for all files", async (context) => {
  needRuby(context);
  const [platform, first, second] = Object.values(await evaluate([IS_EMBEDDED, "Process.pid", "$$"]));
  expect(platform).toBe("false");
  expect(first).toBe(second);
});

test("auto takes the embedded Ruby when PATH has none, or one that does not start", async () => {
  expect(await isEmbedded({ env: { PATH: "missing" } })).toBe("true");
  const files = { "shims/ruby": "#!/bin/sh\necho 'version 9.9 is not installed' >&2\nexit 1\n" };
  expect(await isEmbedded({ files, env: { PATH: "shims", RUBYOPT: "-rbundler/setup" } })).toBe("true");
});

test("the embedded Ruby prints nothing of its own", async () => {
  const { results, printed } = await render({ "a.yml": "<%= [1].to_yaml %>" }, { ruby: "embedded" });
  expect([results[0].text, printed]).toEqual(["---\n- 1\n", ""]);
});

test("the embedded Ruby sees a project under /usr, where it keeps its own library", async (context) => {
  const [cwd] = globSync("/usr/share/*/");
  need(context, "a folder in /usr/share", cwd);
  const source = new Source(`${cwd}/a.yml`, cwd, "<%= Rails.root.realpath.directory?.to_json %>");
  const settings = { ruby: "embedded", helpers: [], now: NOW, timeZone: "UTC", templateTimeout: 60 };
  const [rendering] = await renderTemplates([source], settings, { cwd, root: cwd, env: {} });
  expect(rendering).toMatchObject({ text: "true" });
});

test("a command's own Active Support, Active Record and classes are used", async (context) => {
  needRuby(context, "logger", "active_record");
  const runner = `#!/usr/bin/env ruby
    require "logger"
    require "active_record"
    print "booting #{ENV["RAILS_ENV"]}"
    class Template < ActiveRecord::Base
      def self.first_name = "Ann"
    end
    load ARGV.last`;
  const { results, printed } = await render(
    {
      "a.yml": "<%= Template.first_name %> <%= ActiveRecord::FixtureSet.identify(:george) %> <%= 1.day.ago %>",
      "b.yml": "<%= 1.day.method(:ago).source_location.first %>",
    },
    { ruby: "bin/rails runner", files: { "bin/rails": runner }, env: { RAILS_ENV: undefined } },
  );
  expect(results[0].text).toBe("Ann 380982691 2026-01-14 12:00:00 UTC");
  expect(results[1].text).toMatch(/lib\/active_support\/duration\.rb$/);
  expect(printed).toContain("booting test");
});

test("a command without Active Support gets Fixload's, and is stopped behind a wrapper too", async (context) => {
  needRuby(context);
  const { results, printed } = await render(
    { "a.yml": "<% print Process.pid %><% loop {} %>", "b.yml": "<%= 2.days.ago.to_date %>" },
    { ruby: "./wrapper", files: { wrapper: '#!/bin/sh\nruby "$@"\nexit $?\n' }, templateTimeout: 1 },
  );
  expect([results[0].failure.rule, results[1].text]).toEqual(["limit-exceeded", "2026-01-13"]);
  await expect.poll(() => isRunning(Number(printed)), { timeout: 20_000 }).toBe(false);
});

test("a command that does not start stops the run, with what it said", async () => {
  await expect(render({ "a.yml": "<%= 1 %>" }, { ruby: "no-such-ruby runner" })).rejects.toMatchObject({
    name: "FixloadError",
    message: expect.stringMatching(/"no-such-ruby runner" ended .*exit status 127.*not found/s),
  });
});

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
