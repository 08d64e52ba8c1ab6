import { compareSync } from "bcryptjs";
import { describe, expect, test } from "vitest";
import { evaluate, render } from "./render-support.ts";

const PNG = Buffer.from("89504e470d0a1a0a", "hex");
const MODELS = [
  {
    name: "User",
    isModule: false,
    table: "staff",
    enums: { roles: { member: 0, admin: 5 } },
    constants: { LIMITS: "{ posts: 3 }", EXTENSIONS: '["png"]' },
    methods: { nickname: "nil" },
  },
  { name: "Shop::Order", isModule: false, enums: { states: { open: "o" } }, constants: { TAX: "0.25" } },
  { name: "Template", isModule: true, enums: {}, constants: { KIND: ":page" } },
];

describe.for(["auto", "embedded"])("ruby: %s", (ruby) => {
  const expectResults = async (expected, options) =>
    expect(await evaluate(Object.keys(expected), { ruby, ...options })).toEqual(expected);

  test("ERB is read as Rails reads it, and printing goes to the log", async () => {
    const { results, printed } = await render(
      {
        "a.yml": "<% name = 'é' %>\n<% def shout(word) = word.upcase %><%= shout(name) %> <%%= <%= '%%>' %><%# no %>",
        "b.yml": "<%= [defined?(name), defined?(shout), gets] %><% _erbout << '!' %>",
        "c.yml": "<% puts 1; STDOUT.print 2; warn 3 %>clean",
      },
      { ruby },
    );
    expect(results.map(({ text }) => text)).toEqual(["\nÉ <%= %>", "[nil, nil, nil]!", "clean"]);
    expect([...printed.replaceAll("\n", "")].sort()).toEqual(["1", "2", "3"]);
  });

  test("the clock stands at `now`, in `time-zone`, whatever the machine's zone", async () => {
    await expectResults(
      {
        "Time.now.iso8601(6)": "2026-01-16T08:30:00.250000+09:00",
        "[Date.today, Date.current].join(' ')": "2026-01-16 2026-01-16",
        "DateTime.now": "2026-01-16T08:30:00+09:00",
        "Time.local(2020, 1, 2)": "2020-01-02 00:00:00 +0900",
        "Time.parse('2020-01-02 03:04')": "2020-01-02 03:04:00 +0900",
        "1.hour.ago.to_fs(:db)": "2026-01-15 22:30:00",
      },
      { now: "2026-01-15T23:30:00.250000Z", timeZone: "Asia/Tokyo", env: { TZ: "America/Denver" } },
    );
    await expectResults({ "Time.now": "2026-01-15 12:00:00 +0000" }, { env: { TZ: "America/Denver" } });
  });

  test("templates have the fixture set's methods, the repository's files and the environment", async () => {
    await expectResults(
      {
        "ActiveRecord::FixtureSet.identify('café')": "414007991",
        "ActiveRecord::FixtureSet.identify(:george, :uuid)": "cd6a9e3b-1b93-5f18-b25c-a4218d3f5849",
        "ActiveRecord::FixtureSet.composite_identify(:george, %i[a b c]).values_at(:a, 'c')": "[380982691, 450188941]",
        "binary(Rails.root.join('dot.png'))": '!!binary "iVBORw0KGgo="',
        "File.read('notes/é.txt').size": "3",
        "Dir['notes/*'].size": "1",
        "Rails.env.test?": "true",
        "'é' %> <%= ENV['CITY']": "é Tromsø",
        "ENV.key?('HOME')": "false",
        "IPAddr.new('10.0.0.0/8').succ": "10.0.0.1",
        greeting: "hello",
      },
      {
        files: {
          "dot.png": PNG,
          "notes/é.txt": "日本語",
          "helpers.rb": 'require_relative "words"\nActiveRecord::FixtureSet.context_class.include(Words)',
          "words.rb": "module Words\n  def greeting = 'hello'\nend",
        },
        helpers: ["helpers.rb"],
        env: { CITY: "Tromsø", LANG: "C", LC_ALL: "C", HOME: undefined, RAILS_ENV: undefined },
      },
    );
  });

  test("passwords get real hashes", async () => {
    const [created, matches, devise] = Object.values(
      await evaluate(
        [
          "$hash = BCrypt::Password.create('sésame', cost: 5)",
          "[$hash == 'sésame', $hash == 'other', $hash.cost]",
          "Devise::Encryptor.digest(nil, 'secret')",
        ],
        { ruby },
      ),
    );
    expect([compareSync("sésame", created), compareSync("secret", devise)]).toEqual([true, true]);
    expect(matches).toBe("[true, false, 5]");
  });

  test("a blob is the row that Active Storage gives", async () => {
    const { results } = await render(
      {
        "db/seeds/active_storage/blobs.yml": "<%= ActiveStorage::FixtureSet.blob filename: 'dot.txt' %>",
        "other.yml": "<%= ActiveStorage::FixtureSet.blob filename: 'a.csv', service_name: 's3' %>",
        "missing.yml": "<%= ActiveStorage::FixtureSet.blob filename: 'nope.png' %>",
      },
      {
        ruby,
        env: { RAILS_ENV: "test" },
        files: {
          "db/seeds/files/dot.txt": PNG,
          "test/fixtures/files/a.csv": "a,b",
          "config/environments/test.rb": "config.active_storage.service = :local",
        },
      },
    );
    expect(JSON.parse(results[0].text)).toEqual({
      key: expect.stringMatching(/^[a-z0-9]{28}$/),
      filename: "dot.txt",
      content_type: "image/png",
      metadata: '{"identified":true}',
      service_name: "local",
      byte_size: 8,
      checksum: "6d0nlwGMrXkYbgPoxa7I3A==",
    });
    expect(JSON.parse(results[1].text)).toMatchObject({ content_type: "text/csv", service_name: "s3" });
    expect(results[2].failure.message).toMatch(/no file nope.png in .*test\/fixtures\/files/);
  });

  test("models answer for their enums and literals", async () => {
    await expectResults(
      {
        "[User.roles[:admin], User.roles['member'], User.nickname]": "[5, 0, nil]",
        "User.table_name": "staff",
        "[User::LIMITS[:posts], User::EXTENSIONS]": '[3, ["png"]]',
        "[Shop::Order.states[:open], Shop::Order::TAX, Template::KIND]": '["o", 0.25, :page]',
        "User.first": "the template failed: undefined method `first` for User (NoMethodError)",
        "User::NOPE": "the template failed: uninitialized constant User::NOPE (NameError)",
      },
      { models: MODELS },
    );
  });

  test("helpers win over models, and their classes still answer for the rest", async () => {
    const helpers = `
      class User < Struct.new(:name)
        LIMITS = :own
        def self.top_role = roles.values.max + EXTENSIONS.size
      end
      class Owner < User; end
      module Shop
        def self.tax = Order::TAX
      end
      def (Shop::Order).states = :own
      module Devise
        def self.friendly_token = "own"
      end`;
    await expectResults(
      {
        "[User::LIMITS, Shop::Order.states, Devise.friendly_token]": '[:own, :own, "own"]',
        "[User.top_role, Owner.roles[:admin], Shop.tax]": "[6, 5, 0.25]",
      },
      { models: MODELS, files: { "h.rb": helpers }, helpers: ["h.rb"] },
    );
  });
});

test("a helper can change ids as an application's test helper does", async () => {
  const code = `
    module ShortIds
      extend ActiveSupport::Concern
      class_methods { def identify(label) = super % 1000 }
    end
    ActiveSupport.on_load(:active_record_fixture_set) { prepend ShortIds }`;
  const options = { files: { "h.rb": code }, helpers: ["h.rb"] };
  expect(Object.values(await evaluate(["ActiveRecord::FixtureSet.identify(:george)"], options))).toEqual(["691"]);
});
