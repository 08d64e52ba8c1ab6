import { describe, expect, test } from "vitest";
import { readApplication } from "../../src/rails/read-application.ts";
import { applicationWith, folderWith } from "./application.ts";

async function post(body: string, others = "") {
  const application = await applicationWith(`class Post < ApplicationRecord\n${body}\nend\n${others}`);
  return application.factsFor("posts");
}

describe("enums", () => {
  const numbered = { state: { draft: 0, live: 1 } };
  const named = { state: { draft: "draft", live: "live" } };

  test.each([
    ["enum :state, [:draft, :live]", numbered],
    ["enum :state, { draft: 0, live: 1 }, prefix: true", numbered],
    ["enum :state, draft: 0, live: 1", numbered],
    ["enum state: %w[draft live], _prefix: :is, _default: [:x]", numbered],
    ["enum({ :state => { 'draft' => 0, 'live' => 1 } })", numbered],
    ["enum state: [:draft, :live], size: { big: -5 }", { ...numbered, size: { big: -5 } }],
    ["STATES = %i[draft].freeze\nenum :state, STATES + [:live]", numbered],
    ["enum :state, %i[draft live].each_with_index.to_h", numbered],
    ["enum :state, %i[draft live].map.with_index { |name, i| [name, i] }.to_h", numbered],
    ["enum :state, Hash[%i[draft live].zip([0, 1])]", numbered],
    ["STEPS = (0...2).freeze\nenum :state, %i[draft live].zip(STEPS.to_a).to_h", numbered],
    ["enum :state, [[:live], :draft].flatten.reverse", numbered],
    ["enum :state, [].concat([:draft]).concat([:live])", numbered],
    ["cattr_accessor :steps, default: %i[draft live]\nenum :state, Post.steps", numbered],
    ["LABELS = { draft: -> { t }, live: t }\nenum :state, LABELS.keys", numbered],
    ["FIRST = { draft: 0 }\nenum :state, { **FIRST, live: 1 << 0 }", numbered],
    ["states = %w[draft live]\nenum :state, states.index_by(&:to_sym)", named],
    ["enum :state, %i[draft live].index_with(&:to_s)", named],
    ["enum :state, %w[draft live].to_h { [_1, _1] }", named],
    ["enum :state, %w[DRAFT LIVE].map { it.downcase }.index_by(&:itself)", named],
    [
      "enum :state, { no: false, unset: nil, big: 0xFFFF_FFFF }",
      { state: { no: false, unset: null, big: 4294967295 } },
    ],
    ["enum :state, { huge: 9007199254740993 }", { state: { huge: "9007199254740993" } }],
    ["enum :state, { draft: 0, live: Setting.live }", { state: { draft: 0 } }],
    ["enum :state, YAML.load_file('states.yml')", {}],
    ["enum :state, [*Setting.early, :live]", {}],
    ["A = B\nB = A\nenum :state, A", {}],
    ["def later = enum(:state, [:draft])", {}],
    ["# enum :state, [:draft]\nTEXT = 'enum :state, [:draft]'", {}],
  ])("%s", async (body, enums) => {
    expect((await post(body))?.enums).toEqual(enums);
  });

  test.each([
    ["another class's constant", "enum :state, Flow::STATES", "class Flow; STATES = %i[draft live]; end"],
    [
      "another model's enum",
      "enum :state, Page.states",
      "class Page < ApplicationRecord; enum :state, %i[draft live]; end",
    ],
    [
      "a concern's concern",
      "include A",
      "module A; include B; end; module B; included { enum :state, %i[draft live] }; end",
    ],
    [
      "a concern and the class's constant",
      "STATES = %i[draft live]\ninclude A",
      "module A; included { enum :state, self::STATES }; end",
    ],
    [
      "a concern in the class's namespace",
      "include A",
      "module Post::A; included { enum :state, %i[draft live] }; end",
    ],
    [
      "a plain module's hook",
      "include A",
      "module A; def self.included(base) = base.enum(:state, %i[draft live]); end",
    ],
    ["class_eval", "include A", "module A; def self.included(b) = b.class_eval { enum state: %i[draft live] }; end"],
    ["concerning", "concerning(:Flow) { included { enum :state, %i[draft live] } }", ""],
    [
      "the application's own macro",
      "include A\nhas_flow :state",
      "module A; class_methods { def has_flow(name, steps = %i[draft live]) = enum(name, steps) }; end",
    ],
  ])("through %s", async (_, body, others) => {
    expect((await post(body, others))?.enums).toEqual(numbered);
  });

  test("through a concern in lib", async () => {
    const application = await applicationWith("class Post < ApplicationRecord; include Flows::Simple; end", {
      "lib/flows/simple.rb": "module Flows::Simple; included { enum :state, %i[draft live] }; end",
    });
    expect(application.factsFor("posts")?.enums).toEqual(numbered);
  });
});

describe("references", () => {
  const others = `
    class User < ApplicationRecord; end
    class Land < ApplicationRecord; self.primary_key = "code"; end
    class Post::Draft < ApplicationRecord; end`;

  test.each([
    ["belongs_to :user", { user: { column: "user_id", table: "users" } }],
    [
      "belongs_to :by, -> { active }, class_name: '::User', foreign_key: :uid",
      { by: { column: "uid", table: "users" } },
    ],
    [
      "belongs_to :by, class_name: User.name, primary_key: :email",
      { by: { column: "by_id", table: "users", primaryKey: "email" } },
    ],
    ["belongs_to :land", { land: { column: "land_id", table: "lands", primaryKey: "code" } }],
    ["belongs_to :draft", { draft: { column: "draft_id", table: "post_drafts" } }],
    ["belongs_to :user, foreign_key: %i[shop_id uid]", { user: { column: ["shop_id", "uid"], table: "users" } }],
    [
      "belongs_to :owner, polymorphic: true, foreign_type: :kind",
      { owner: { column: "owner_id", typeColumn: "kind" } },
    ],
    ["delegated_type :body, types: Body::TYPES", { body: { column: "body_id", typeColumn: "body_type" } }],
    ["belongs_to :app, class_name: 'Gem::App'", { app: { column: "app_id" } }],
    ["with_options(class_name: 'User') { |o| o.belongs_to :by }", { by: { column: "by_id", table: "users" } }],
    [
      '%w[User].each { |n| belongs_to n.underscore.to_sym, foreign_key: "#{n}Id" }',
      { user: { column: "UserId", table: "users" } },
    ],
    ["acts_as_tree", { parent: { column: "parent_id", table: "posts" } }],
    ["belongs_to :user, foreign_key: :user", {}],
    ["belongs_to :user, foreign_key: Setting.key", {}],
    ["belongs_to :user, **options", {}],
  ])("%s", async (body, references) => {
    expect((await post(body, others))?.references).toEqual(references);
  });
});

describe("lists", () => {
  const others = `
    class Tag < ApplicationRecord; end
    class PostKind < ApplicationRecord; end
    class Link < ApplicationRecord
      belongs_to :tag
      belongs_to :from, class_name: "Post"
      belongs_to :item, polymorphic: true
    end`;
  const links = { through: "links", own: "post_id", other: "tag_id", table: "tags" };

  test.each([
    ["has_many :links; has_many :tags, through: :links", links],
    ["has_many :links, as: :item; has_many :tags, through: :links", { ...links, own: "item_id" }],
    ["has_many :links, inverse_of: :from; has_many :tags, through: :links", { ...links, own: "from_id" }],
    [
      "has_many :links; has_many :tags, through: :links, source: :item, source_type: 'Tag'",
      { ...links, other: "item_id" },
    ],
    ["has_and_belongs_to_many :tags", { ...links, through: "posts_tags" }],
    ["has_and_belongs_to_many :tags, join_table: :links, association_foreign_key: :t", { ...links, other: "t" }],
    [
      "self.table_name = 'post_texts'; has_and_belongs_to_many :tags, class_name: 'PostKind'",
      { through: "post_kinds_texts", own: "post_id", other: "post_kind_id", table: "post_kinds" },
    ],
    ["has_many :tags", undefined],
    ["belongs_to :link; has_many :tags, through: :link", undefined],
  ])("%s", async (body, facts) => {
    expect((await post(body, others))?.lists?.tags).toEqual(facts);
  });
});

describe("tables", () => {
  test.each([
    ["Person", "class Person < ApplicationRecord; end", "people"],
    ["APIKey", "class APIKey < ActiveRecord::Base; end", "api_keys"],
    ["Shop::Item", "class Shop::Item < ApplicationRecord; end", "items"],
    [
      "Shop::Item",
      "module Shop; def self.table_name_prefix = 's_'; class Item < ApplicationRecord; end; end",
      "s_items",
    ],
    ["Shop::Item", "class Shop < ApplicationRecord; class Item < ApplicationRecord; end; end", "shop_items"],
    ["Item", 'class Item < ApplicationRecord; self.table_name = "#{table_name_prefix}stock"; end', "stock"],
    ["Item", "class Item < ApplicationRecord; class << self; def table_name; :stock; end; end; end", "stock"],
    [
      "Item",
      "class Old < ApplicationRecord; self.abstract_class = true; self.pluralize_table_names = false; end; class Item < Old; end",
      "item",
    ],
    ["Admin::User", "class User < ApplicationRecord; end; module Admin; class User < User; end; end", "users"],
    ["Label", "class Label < ActsAsTaggableOn::Tag; end", "tags"],
    ["ActiveStorage::Blob", "class Item < ApplicationRecord; end", "active_storage_blobs"],
    ["Log", "class Item < ApplicationRecord; end; class Log < Gem::Log; end", undefined],
    [
      "Log",
      "class Item < ApplicationRecord; end; class Log < ApplicationRecord; self.table_name = ENV['T']; end",
      undefined,
    ],
    ["A", "class Item < ApplicationRecord; end; class A < B; include A; end; class B < A; end", undefined],
  ])("%s in %s", async (name, models, table) => {
    expect((await applicationWith(models)).tableOf(name)).toBe(table);
  });

  test("follow the application's inflections and prefix", async () => {
    const application = await applicationWith("class OAuthCactus < ApplicationRecord; end", {
      "config/application.rb": "class App < Rails::Application; config.active_record.table_name_prefix = 'x_'; end",
      "config/initializers/words.rb": `ActiveSupport::Inflector.inflections do |inflect|
        inflect.acronym "OAuth"
        inflect.plural(/(cact)us\\z/i, '\\1i')
        inflect.singular(/(cact)i\\z/i, '\\1us')
      end`,
    });
    expect(application.factsFor("oauth_cacti")?.table).toBe("x_oauth_cacti");
    expect(application.factsFor("logs")).toEqual({ plain: true, table: "x_logs" });
  });
});

test("keys, timestamps and encrypted attributes", async () => {
  expect(
    await post("self.primary_key = %i[shop_id id]; self.record_timestamps = false; encrypts :a, :b, downcase: true"),
  ).toMatchObject({
    primaryKey: ["shop_id", "id"],
    timestamps: false,
    encrypted: ["a", "b"],
  });
  expect((await post("alias_attribute :updated_at, :mtime"))?.timestamps).toEqual([
    "created_at",
    "created_on",
    "mtime",
    "updated_on",
  ]);
});

test("a subclass has its own facts and those it inherits", async () => {
  const facts = await post("self.inheritance_column = :kind; enum :a, [:x]", "class Poll < Post; enum :b, [:y]; end");
  expect(facts?.enums).toEqual({ a: { x: 0 } });
  expect(facts?.inheritance).toMatchObject({
    column: "kind",
    classes: { Poll: { enums: { a: { x: 0 }, b: { y: 0 } } } },
  });
});

describe("the model of a set", () => {
  const models = "class Rule < ApplicationRecord; self.table_name = 'flows'; end; class Report; end";
  const initializer = { "config/initializers/empty.rb": "" };

  test("comes from the set's name, not from a table's", async () => {
    const application = await applicationWith(models);
    expect(application.factsFor("flows")).toEqual({ plain: true });
    expect(application.factsFor("reports")).toEqual({ plain: true });
    expect(application.factsFor("flows", "Rule")?.table).toBe("flows");
  });

  test("is told from one whose name differs only in capitals", async () => {
    const application = await applicationWith(
      "class TimeZone < ApplicationRecord; end; class Timezone < ApplicationRecord; end",
    );
    expect(["time_zones", "timezones"].map((set) => application.factsFor(set)?.table)).toEqual([
      "time_zones",
      "timezones",
    ]);
  });

  test("may be set in the tests' set-up", async () => {
    const application = await applicationWith(models, {
      "test/test_helper.rb": "class ActiveSupport::TestCase; set_fixture_class steps: Rule, 'apps' => Gem::App; end",
    });
    expect(application.factsFor("steps")?.table).toBe("flows");
    expect(application.factsFor("apps")).toBeUndefined();
  });

  test("may be in an engine or in lib", async () => {
    const application = await applicationWith(models, {
      "engines/blog/app/models/post.rb": "class Post < ApplicationRecord; end",
      "lib/records/job.rb": "class Job < ActiveRecord::Base; end",
    });
    expect([application.factsFor("posts")?.table, application.factsFor("jobs")?.table]).toEqual(["posts", "jobs"]);
  });

  test("is left open where a gem may have it", async () => {
    const application = await applicationWith(`${models}; Charge = Pay::Charge`);
    expect(application.factsFor("solid_queue/jobs")).toBeUndefined();
    expect(application.factsFor("apps", "Gem::App")).toBeUndefined();
    expect(application.factsFor("charges")).toBeUndefined();
  });

  test("is guessed only while the inflections are out of sight", async () => {
    const leaf = "class Leaf < ApplicationRecord; enum :a, [:x]; end";
    const guessed = (await applicationWith(leaf)).factsFor("leaves");
    expect([guessed?.enums, guessed?.table]).toEqual([{ a: { x: 0 } }, undefined]);
    expect((await applicationWith(leaf, initializer)).factsFor("leaves")).toEqual({ plain: true });
  });

  test.each([
    ["a syntax error", "class Post < ApplicationRecord\n def"],
    ["nesting that exhausts the stack", `X = ${"[".repeat(50_000)}${"]".repeat(50_000)}`],
  ])("is left open by a file with %s, which stops no other", async (_, text) => {
    const application = await applicationWith(models, {
      "app/models/post.rb": text,
      "app/models/tag.rb": "class Tag < ApplicationRecord; end",
    });
    expect(application.factsFor("posts")).toBeUndefined();
    expect(application.factsFor("tags")?.table).toBe("tags");
  });
});

test("templates get enums, and constants and class methods that are literal", async () => {
  const application = await applicationWith(`
    class Vote < ApplicationRecord
      BEST = 3
      SCALE = 1..BEST
      WORDS = { "it's" => [:a, 1.5, nil] }.freeze
      SECRET = ENV["SECRET"]
      enum :status, [:cast]
      def self.worst = BEST - 6
      def self.latest = order(:id).last
    end`);
  expect(application.templateModels().find(({ name }) => name === "Vote")).toEqual({
    name: "Vote",
    isModule: false,
    table: "votes",
    enums: { statuses: { cast: 0 } },
    constants: { BEST: "3", SCALE: "(1..3)", WORDS: "{'it\\'s' => [:'a', 1.5e+0, nil]}" },
    methods: { worst: "-3" },
  });
});

test.each([{}, { "app/models/user.js": "" }, { "app/models/user.rb": "class User < Sequel::Model; end" }])(
  "a project without Active Record models is no application: %j",
  async (files) => {
    expect(await readApplication({ cwd: folderWith(files) })).toBeUndefined();
  },
);
