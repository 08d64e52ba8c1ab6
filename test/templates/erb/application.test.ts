import { compareSync } from "bcryptjs";
import { describe, expect, test } from "vitest";
import { evaluate, needRuby, render } from "./render-support.ts";

const LOCK = "GEM\n  specs:\n    aws-sdk-s3 (1.2.0)\n    work_calendar (1.2.0)\n";
const RECORD = "class ApplicationRecord < ActiveRecord::Base\n  primary_abstract_class\nend";
const needs = (words) => expect.stringMatching(new RegExp(`^the template needs the application: .*${words}`));
const fails = (words) => expect.stringMatching(new RegExp(`^the template failed: .*${words}`));

function under(ruby) {
  const inApplication = (files, options) => ({
    ruby,
    application: {},
    files: { "Gemfile.lock": LOCK, "app/models/application_record.rb": RECORD, ...files },
    env: { RAILS_ENV: undefined },
    ...options,
  });
  const expectResults = async (files, expected, options) =>
    expect(await evaluate(Object.keys(expected), inApplication(files, options))).toEqual(expected);

  return { inApplication, expectResults };
}

describe.for(["auto", "embedded"])("ruby: %s", (ruby) => {
  const { inApplication, expectResults } = under(ruby);

  test("classes are found as Zeitwerk finds them, and only when they are named", async () => {
    const files = {
      "app/models/parcel.rb": `class Parcel < ApplicationRecord
          include Weighed
          belongs_to :depot, class_name: Unwanted.name
          tracks_changes only: :weight
          SIZES = %w[s m].map(&:upcase).freeze
          NOTE = <<~TEXT.strip
            två
          TEXT
          enum :size, SIZES.index_by(&:downcase)
          class << self
            def label(number) = "#{Codes::PREFIX}-#{number}"
            private
            def hidden = 1
          end
        end`,
      "app/models/concerns/weighed.rb": `module Weighed
          extend ActiveSupport::Concern
          include Measured
          class_methods { def heavy = limit * 2 }
        end`,
      "app/models/concerns/measured.rb": `module Measured
          extend ActiveSupport::Concern
          included do
            acts_as_measured
            class_attribute :limit, default: 15
          end
        end`,
      "app/models/unwanted.rb": "puts 'loaded'\nclass Unwanted; end",
      "app/services/billing/api_key.rb": "module Billing\n  class APIKey\n    def self.owner = Parcel.name\n  end\nend",
      "app/services/billing/parcel.rb": "class Billing::Parcel; end",
      "lib/codes.rb":
        "require 'work_calendar'\nrequire_relative '../config/environment'\nmodule Codes\n  PREFIX = 'P'\nend",
      "config/environment.rb": "puts 'booted'",
      "lib/odd/place/tools.rb": "class Tape\n  WIDTH = 5\nend",
      "packs/post/app/models/stamp.rb": "Stamp = Struct.new(:cents)",
      "spec/support/loan_codes.rb": "class LoanCodes\n  def self.for(number) = number + 1\nend",
    };
    const expected = {
      "[Parcel.label(7), Parcel::SIZES, Parcel.sizes[:m], Parcel.heavy]": '["P-7", ["S", "M"], "M", 30]',
      "Parcel::NOTE": "två",
      "Parcel.hidden": fails("private method"),
      "Billing::APIKey.owner": "Billing::Parcel",
      "[Tape::WIDTH, Stamp.new(3).cents, LoanCodes.for(1)]": "[5, 3, 2]",
    };
    const { results, printed } = await render(
      Object.fromEntries(Object.keys(expected).map((code, index) => [`${index}.yml`, `<%= ${code} %>`])),
      inApplication(files),
    );
    expect(results.map(({ text, failure }) => text ?? failure.message)).toEqual(Object.values(expected));
    expect(printed).toBe("");
  });

  test("of initializers and test helpers, only the statements that are needed run", async () => {
    const files = {
      "config/application.rb": `require "rails/all"
        module Post
          VERSION = 4
          class Application < Rails::Application
            config.load_defaults 8.0
            config.region = "north"
            config.x.post.office = "Oslo"
            config.rates = config_for(:rates)
          end
        end`,
      "config/rates.yml": "shared: {letter: 1, box: 2}\ntest: {box: <%= 3 %>}",
      "config/environments/test.rb": "Rails.application.configure do\n  config.region = 'south'\nend",
      "config/initializers/zones.rb": `raise "not wanted"
        zones = {}
        %w[a b].each_with_index { |name, index| zones[name] = index }
        ZONES = zones.freeze
        OTHER = puts("not wanted")
        Time::DATE_FORMATS[:year] = "%Y"
        Courier.name_on_van = "Quick"
        class String
          def shout = upcase
        end`,
      "app/models/courier.rb": "class Courier\n  mattr_accessor :name_on_van\nend",
      "test/test_helper.rb": `require_relative "../config/environment"
        puts "not wanted"
        ActiveRecord::FixtureSet.context_class.include Passwords`,
      "test/support/logins.rb": "module Passwords\n  def usual_password = 'open'\nend",
    };
    const code = `[ZONES["b"], Time.now.to_fs(:year), Courier.name_on_van, "a".shout, usual_password,
      Rails.configuration.region, Post::VERSION, Rails.application.config.region, Rails.configuration.x.post.office,
      Rails.configuration.rates.values].join(" ")`;
    const { results, printed } = await render({ "a.yml": `<%= ${code} %>` }, inApplication(files));
    expect([results[0].text, printed]).toEqual(["1 2026 Quick A open south 4 south Oslo 1 3", ""]);
  });

  test("what a skipped statement would have changed is unknown, never wrong", async () => {
    const files = {
      "app/models/shelf.rb": "class Shelf\n  DEPTH = 1\n  SPARE = defined?(Nothing) ? 'with' : 'without'\nend",
      "app/models/rack.rb": `class Rack < Shelf
          DEPTH = WorkCalendar.depth
          DAYS = [:monday]
          WorkCalendar.days.each { |day| DAYS << day }
          is_open = WorkCalendar.open?
          STATE = is_open ? "open" : "shut"
          KIND = defined?(WorkCalendar) ? "with" : "without"
          class_attribute :height, default: 1
          self.height = WorkCalendar.height
          FINE = 2
          def self.careful = (WorkCalendar.next_day rescue "fallback")
        end`,
    };
    const gem = needs("WorkCalendar comes from the gem work_calendar");
    const unknown = ["::DEPTH + 1", "::DAYS", "::STATE", "::KIND", ".height", ".careful"].map((rest) => [
      `Rack${rest}`,
      gem,
    ]);
    const models = [{ name: "Rack", isModule: false, enums: {}, constants: { DAYS: "[:monday]" } }];
    const known = { "Rack::FINE": "2", "Rack::SPARE": "without" };
    await expectResults(files, { ...Object.fromEntries(unknown), ...known }, { models });
  });

  test("a gem, a query or a secret needs the application, and a slip is an error", async () => {
    const files = {
      "app/models/parcel.rb": `class Parcel < ApplicationRecord
          HEAVY = 30
          has_many :stamps
          scope :late, -> { where(late: true) }
          def self.rate(name) = { letter: 1 }.fetch(name)
          def self.token = loop { break :new unless exists?(token: 1) }
          def self.newest
            last
          rescue ActiveRecord::NoDatabaseError, Aws::Error => error
            error
          end
          def self.salt = ENV.fetch("NO_SUCH_SALT")
        end`,
      "app/models/role.rb": "class Role < WorkCalendar::Base\n  LEVELS = 3\nend",
    };
    await expectResults(files, {
      "Aws::S3::Client.new": needs("gem aws-sdk-s3"),
      "require('work_calendar')": needs("gem work_calendar"),
      "Parcel.find_by!(id: 1).id": needs("Parcel.find_by! needs the database"),
      "Parcel.late": needs("Parcel.late needs the database"),
      "Parcel.newest": needs("Parcel.last needs the database"),
      "Parcel.token": needs("database"),
      "Parcel.new.weight": needs("real record"),
      "Parcel.salt": needs("NO_SUCH_SALT"),
      "Rails.application.credentials.dig(:a, :b)": needs("secret"),
      "ActionText::FixtureSet.attachment('users', :ann)": needs("secret key"),
      "ActionController::Base.helpers": needs("part of Rails"),
      "Role::ADMIN": needs("work_calendar"),
      "Role::LEVELS": "3",
      "Role::LEVLES": fails("uninitialized constant"),
      "Parcle::HEAVY": fails("uninitialized constant Parcle"),
      "Parcel::LIGHT": fails("uninitialized constant"),
      "Parcel::Role": fails("uninitialized constant"),
      "Parcel::CALENDAR": fails("uninitialized constant"),
      "{}.to_xml": needs("to_xml"),
      "Parcel.rat(:letter)": fails("undefined method `rat`"),
      "Parcel.rate(:box)": fails("key not found"),
      "ActiveRecord::FixtureSet.identfy(:a)": fails("undefined method"),
      "require('work_calender')": fails("cannot load"),
    });
  });

  test("a method that is named after a gem needs the application, and other missing methods are errors", async () => {
    const files = { "Gemfile.lock": `${LOCK}    business_time (0.13.0)\n    money-rails (1.15.0)\n` };
    await expectResults(files, {
      "7.business_days.from_now": needs("gem business_time"),
      "Date.current.next_business_day": needs("gem business_time"),
      "'5'.to_money": needs("gem money-rails"),
      "7.dais": fails("undefined method"),
      "7.holidays": fails("undefined method"),
      "Date.current.lunch_time": fails("undefined method"),
      "nil.business_days": fails("undefined method"),
    });
  });

  test("a model may use any name that Active Record leaves free", async () => {
    const files = {
      "config/initializers/database.rb": "DATABASE = 'post'",
      "app/models/parcel.rb": `class Parcel < ApplicationRecord
          scope :query, -> { all }
          def self.home = DATABASE
        end`,
      "app/models/stamp.rb": "class Stamp < ApplicationRecord\n  def self.query(*) = 'own'\nend",
    };
    await expectResults(files, {
      "Parcel.query": needs("Parcel.query needs the database"),
      "Parcel.first": needs("Parcel.first needs the database"),
      "Stamp.first": needs("Stamp.first needs the database"),
      "[Parcel.home, Stamp.query].join(' ')": "post own",
    });
  });

  test("a constant may be in a folder of config/, or in one that is added to the load paths", async () => {
    const files = {
      "config/application.rb": `class Post < Rails::Application
          # config.autoload_paths << Rails.root.join("attic")
          config.eager_load_paths << Rails.root.join("extras", "rates")
          config.autoload_paths += %W[
            #{config.root}/presenters
            #{config.root}/domain/
          ]
        end`,
      "config/configs/limits.rb": "class Limits\n  MOST = 1\nend",
      "config/deploy/staging.rb": "STAGE = 0",
      "extras/rates/rate.rb": "class Rate\n  LETTER = 2\nend",
      "domain/zone.rb": "class Zone\n  COUNT = 3\nend",
      "attic/old.rb": "class Old; end",
    };
    await expectResults(files, {
      "[Limits::MOST, Rate::LETTER, Zone::COUNT]": "[1, 2, 3]",
      Old: fails("uninitialized constant"),
      STAGE: fails("uninitialized constant"),
    });
  });

  test("the application's code starts no program and opens no connection", async (context) => {
    if (ruby === "auto") needRuby(context);
    const files = {
      "lib/outside.rb": `require "socket"
        module Outside
          def self.program = system("echo ran")
          def self.output = \`echo ran\`
          def self.listen = TCPServer.new("127.0.0.1", 0)
        end`,
    };
    const reason = (words) => needs(ruby === "auto" ? words : "");
    await expectResults(files, {
      "Outside.program": reason("another program"),
      "Outside.output": reason("another program"),
      "Outside.listen": reason("network"),
    });
  });

  test("translations come from config/locales, in the application's language", async () => {
    const files = {
      "config/application.rb": "class Application < Rails::Application\n  config.i18n.default_locale = :nb\nend",
      "config/locales/en.yml": "en:\n  signs: {exit: Way out}",
      "config/locales/signs/nb.yml": `nb:
        signs:
          exit: Utgang
          same: :signs.exit
          hello: Hei, %{name}
          doors: {one: én dør, other: "%{count} dører"}`,
    };
    await expectResults(files, {
      "[I18n.t('signs.exit'), I18n.t(:same, scope: :signs), I18n.t('signs.exit', locale: :en)].join(' ')":
        "Utgang Utgang Way out",
      "I18n.with_locale(:en) { I18n.t('signs.exit') }": "Way out",
      "I18n.t('signs.hello', name: 'Ann')": "Hei, Ann",
      "[1, 2].map { I18n.t('signs.doors', count: _1) }.join(', ')": "én dør, 2 dører",
      "I18n.t('signs.none', default: 'Ingen')": "Ingen",
      "I18n.t('signs.exti')": fails("is it `exit`"),
      "I18n.t('errors.messages.blank')": needs("not in config/locales"),
    });
  });
});

describe("under any Ruby", () => {
  const { inApplication, expectResults } = under("auto");

  test("passwords are hashed as the application hashes them", async () => {
    const files = {
      "app/models/member.rb": "class Member < ApplicationRecord\n  devise :database_authenticatable\nend",
      "app/models/guest.rb": "class Guest < ApplicationRecord\n  has_secure_password\nend",
      "config/initializers/devise.rb": `Devise.setup do |config|
          config.secret_key = Rails.application.credentials.secret
          config.pepper = "-pepper"
        end`,
    };
    const expressions = [
      "Member.new.send(:password_digest, 'open')",
      "Member.new(password: 'open').encrypted_password",
      "Devise::Encryptor.digest(Member, 'open')",
      "Guest.new(password: 'open-pepper').password_digest",
      "[ActiveModel::SecurePassword.min_cost, ActiveStorage::Blob.generate_unique_secure_token.size]",
    ];
    const results = Object.values(await evaluate(expressions, inApplication(files)));
    expect(results.pop()).toBe("[true, 28]");
    expect(results.map((hash) => compareSync("open-pepper", hash))).toEqual([true, true, true, true]);

    const secret = "Devise.setup do |config|\n  config.pepper = Rails.application.credentials.pepper\nend";
    await expectResults({ ...files, "config/initializers/devise.rb": secret }, { [expressions[0]]: needs("secret") });
  });

  test("an engine has its own classes and those of its dummy application", async () => {
    const files = {
      "app/models/chores/run.rb": "module Chores\n  class Run\n    KIND = 1\n  end\nend",
      "test/dummy/app/models/memo.rb": "class Memo\n  KIND = Chores::Run::KIND + 1\nend",
    };
    const application = { roots: [".", "test/dummy"] };
    await expectResults(files, { "[Memo::KIND, Rails.root.basename.to_s]": '[2, "dummy"]' }, { application });
  });

  test("a class that a helpers file defines takes the place of the application's", async () => {
    const files = {
      "app/models/user.rb": "class User < ApplicationRecord\n  def self.kind = :application\nend",
      "app/models/team.rb": "class Team\n  def self.size = 3\nend",
      "h.rb": "class User < Struct.new(:name)\n  def self.kind = :helper\nend\nSIZE = Team.size",
    };
    await expectResults(files, { "[User.kind, SIZE]": "[:helper, 3]" }, { helpers: ["h.rb"] });
  });
});

test("the application's zone is the templates', unless one is given", async () => {
  const code = "[Time.zone.local(2024, 3, 1), 1.hour.ago.to_fs(:db)].join(' ')";
  const application = { timeZone: "Tokyo" };
  expect(await evaluate([code], { application })).toEqual({ [code]: "2024-03-01 00:00:00 +0900 2026-01-15 11:00:00" });
  expect(await evaluate([code], { application, isTimeZoneGiven: true })).toEqual({
    [code]: "2024-03-01 00:00:00 UTC 2026-01-15 11:00:00",
  });
});

test("code that is too new for the machine's Ruby runs in the embedded one", async () => {
  const files = { "lib/modern.rb": "module Modern\n  def self.twice(*) = Array[*].map { it * 2 }\nend" };
  expect(await evaluate(["Modern.twice(1, 2)"], { application: {}, files })).toEqual({
    "Modern.twice(1, 2)": "[2, 4]",
  });
});

test("outside a Rails application, no file is loaded unasked", async () => {
  const results = await evaluate(["Codes::A"], { files: { "lib/codes.rb": "module Codes\n  A = 1\nend" } });
  expect(results["Codes::A"]).toEqual(fails("uninitialized constant Codes"));
});

test("an application with dotenv has the variables of its files, under those that are set", async () => {
  const files = {
    Gemfile: 'gem "dotenv-rails"',
    ".env": 'A=base\nB=base\nexport C="two words" # note\nD=$A\nE=base\nF=',
    ".env.test": "B='test'\r\n",
  };
  const code = "ENV.values_at(*'A'..'F')";
  expect(await evaluate([code], { application: {}, files, env: { E: "set", RAILS_ENV: undefined } })).toEqual({
    [code]: '["base", "test", "two words", nil, "set", ""]',
  });
});
