import { expect, test } from "vitest";
import { evaluate, needRuby, render } from "./render-support.ts";

// The embedded Ruby has no gems, so it always takes the substitute.
const ruby = "embedded";

const SHAPES = {
  "Faker::Lorem.sentence(word_count: 4)": /^[A-Z]\w*( \w+){3}\.$/,
  "Faker::Lorem.words(number: 2).size": /^2$/,
  "Faker::Lorem.paragraph(sentence_count: 2).count('.')": /^2$/,
  "Faker::Lorem.characters(number: 9)": /^[a-z\d]{9}$/,
  "Faker::Lorem.paragraph_by_chars(number: 70).size": /^70$/,
  "Faker::Name.name": /^\S+ \S+/,
  "Faker::Internet.email(name: 'Ann', domain: 'example.org')": /^ann@example\.org$/,
  "Faker::Internet.url": /^http:\/\/[\w.-]+\/\S+$/,
  "Faker::Number.number(digits: 5)": /^[1-9]\d{4}$/,
  "Faker::Number.between(from: 3, to: 4)": /^[34]$/,
  "Faker::Number.decimal(l_digits: 2, r_digits: 3)": /^\d\d\.\d{3}$/,
  "Array.new(10) { Faker::Number.unique.digit }.sort.join": /^0123456789$/,
  "Faker::Date.between(from: Date.new(2020, 1, 1), to: Date.new(2020, 1, 2))": /^2020-01-0[12]$/,
  "Faker::Date.backward(days: 3)": /^2026-01-1[234]$/,
  "Faker::Address.state_abbr": /^[A-Z]{2}$/,
  "Faker::Boolean.boolean": /^(true|false)$/,
};
const MATCHERS = Object.fromEntries(
  Object.entries(SHAPES).map(([code, shape]) => [code, expect.stringMatching(shape)]),
);

test("the substitute's values have the shapes of the gem's", async () => {
  const others = {
    "Faker::Lorem.sentence(5).split.size": "5",
    "Faker::Games::Zelda.game": expect.stringMatching(/needs the application: Faker::Games needs the Faker gem/),
    "Faker::Name.neutral_first_name": expect.stringMatching(/needs the application/),
    "Faker::Internet.password(special_characters: true)": expect.stringMatching(/needs the application/),
    "Faker::Name.frist_name": expect.stringMatching(/^the template failed/),
    "Faker::Lorme.word": expect.stringMatching(/^the template failed/),
  };
  const expected = { ...MATCHERS, ...others };
  expect(await evaluate(Object.keys(expected), { ruby })).toEqual(expected);
});

test("every generator gives a value", async () => {
  const code = `Faker.constants.map { Faker.const_get(_1) }.grep(Class).select { _1 < Faker::Base }.flat_map do |type|
    (type.singleton_methods(false) - [:between]).map { |name| type.public_send(name).to_s }
  end.then { |values| [values.size > 70, values.grep(/\\A\\z|[{}]|undefined/)] }`;
  expect(await evaluate([code], { ruby })).toEqual({ [code]: "[true, []]" });
});

test("a file gets the same values in every run, whatever else is rendered", async () => {
  const template = "<% require 'faker' %><%= Faker::Lorem.sentence %> <%= Faker::Number.number %>";
  const both = await render({ "a.yml": template, "b.yml": template }, { ruby });
  const alone = await render({ "b.yml": template }, { ruby });
  expect(alone.results[0].text).toBe(both.results[1].text);
  expect(both.results[0].text).not.toBe(both.results[1].text);
});

test("the gem is used where it is installed, beside the application's translations", async (context) => {
  needRuby(context, "faker");
  const options = { application: {}, files: { "config/locales/en.yml": "en:\n  exit: Way out" } };
  const expected = {
    "I18n.t(:exit)": "Way out",
    ...MATCHERS,
    "Faker::Games::Zelda.game.class": "String",
    "I18n.t('exit')": "Way out",
    "Faker::Config.random.equal?(Faker::Config.random)": "true",
  };
  expect(await evaluate(Object.keys(expected), options)).toEqual(expected);
});
