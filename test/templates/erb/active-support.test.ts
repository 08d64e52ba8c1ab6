import { expect, test } from "vitest";
import { EXPRESSIONS } from "./expressions.ts";
import { evaluate, needRuby } from "./render-support.ts";

// What Rails 7 changed, so that Active Support 6.1 can stand for it.
const AS_RAILS_7 = `
require "bigdecimal/util"
ActiveSupport.to_time_preserves_timezone = true
[Date, DateTime, Time, ActiveSupport::TimeWithZone].each do |type|
  type.alias_method(:to_fs, :to_formatted_s) unless type.method_defined?(:to_fs, false)
end
Numeric.define_method(:to_fs) { |*format| to_s(*format) } unless 1.respond_to?(:to_fs)
`;
const REAL = { ruby: "ruby -rlogger -ractive_support", files: { "seven.rb": AS_RAILS_7 }, helpers: ["seven.rb"] };

test.for([
  ["auto", "UTC"],
  ["auto", "Australia/Sydney"],
  ["embedded", "America/Los_Angeles"],
])("ruby: %s in %s gives what the real Active Support gives", async ([ruby, timeZone], context) => {
  needRuby(context, "logger", "active_support");
  const [real, ours] = await Promise.all([
    evaluate(EXPRESSIONS, { ...REAL, timeZone }),
    evaluate(EXPRESSIONS, { ruby, timeZone }),
  ]);
  expect(Object.entries(real).filter(([, result]) => result.startsWith("the template"))).toEqual([]);
  expect(ours).toEqual(real);
});

test("every zone name of Rails has the offsets that it has in Rails", async (context) => {
  needRuby(context, "logger", "active_support");
  const [names] = Object.values(await evaluate(["ActiveSupport::TimeZone::MAPPING.keys.to_json"], REAL));
  const expressions = JSON.parse(names).map(
    (name) => `[1, 7].map { Time.utc(2015, _1, 15).in_time_zone("${name}").utc_offset }`,
  );
  const [real, ours] = await Promise.all([evaluate(expressions, REAL), evaluate(expressions)]);
  expect(expressions.length).toBeGreaterThan(140);
  expect(ours).toEqual(real);
});

test("formats can be named as before Rails 7.1, and added to", async () => {
  const results = await evaluate(["1.day.ago.to_s(:db)", "Date.today.to_s(:long)", "Time.now.to_fs(:year)"], {
    files: { "formats.rb": 'require "active_support/all"\nTime::DATE_FORMATS[:year] = "%Y"' },
    helpers: ["formats.rb"],
  });
  expect(Object.values(results)).toEqual(["2026-01-14 12:00:00", "January 15, 2026", "2026"]);
});
