import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readApplication } from "../../src/rails/read-application.ts";
import { isRailsProject, railsRoots } from "../../src/rails/roots.ts";
import { applicationWith, folderWith } from "./application.ts";

const POST = "class Post < ApplicationRecord; end";

describe("a folder", () => {
  test.each([
    [{ "config/application.rb": "" }, [""]],
    [{ "app/models/shop/item.rb": "" }, [""]],
    [{ "app/models/item.rb": "", "test/dummy/config/application.rb": "" }, ["", "test/dummy"]],
    [{ "spec/internal/db/schema.rb": "" }, ["", "spec/internal"]],
    [{ "config/application.rb": "", "spec/dummy/db/schema.rb": "" }, [""]],
    [{ "app/models/item.py": "", "test/dummy/data.json": "" }, []],
  ])("with %j has the roots %j", (files, roots) => {
    const folder = folderWith(files);
    expect(railsRoots(folder)).toEqual(roots.map((root) => join(folder, root)));
    expect(isRailsProject(folder)).toBe(roots.length > 0);
  });
});

test.each([
  ['config.time_zone = "Tokyo"', "Tokyo"],
  ['config.time_zone = ENV.fetch("ZONE", "Europe/Oslo")', "Europe/Oslo"],
  ['config.time_zone = ENV["ZONE"].presence || "Bern"', "Bern"],
  ['# config.time_zone = "Tokyo"', undefined],
  ['user.time_zone = "Tokyo"', undefined],
])("the time zone of %s", async (line, zone) => {
  const files = { "config/application.rb": `class App < Rails::Application\n${line}\nend` };
  expect((await applicationWith(POST, files)).timeZone).toBe(zone);
});

test("an engine has its own prefix, and the models and settings of its dummy application", async () => {
  const application = await applicationWith("module Chores; class Run < ApplicationRecord; end; end", {
    "lib/chores/engine.rb": "module Chores; class Engine < Rails::Engine; isolate_namespace Chores; end; end",
    "test/dummy/app/models/memo.rb": "class Memo < ApplicationRecord; belongs_to :run, class_name: 'Chores::Run'; end",
    "test/dummy/config/environments/test.rb": 'Rails.application.configure { config.time_zone = "Lima" }',
  });
  expect(application.factsFor("chores/runs")?.table).toBe("chores_runs");
  expect(application.factsFor("memos")?.references).toEqual({ run: { column: "run_id", table: "chores_runs" } });
  expect(application.timeZone).toBe("Lima");
});

test("an engine's module may have a prefix of its own", async () => {
  const application = await applicationWith("module Chores; class Run < ApplicationRecord; end; end", {
    "lib/chores.rb": "module Chores; delegate :table_name_prefix, to: :settings; end",
    "lib/chores/engine.rb": "module Chores; class Engine < Rails::Engine; isolate_namespace Chores; end; end",
  });
  expect(application.tableOf("Chores::Run")).toBe("runs");
});

describe("a model that is changed from outside", () => {
  const concern = "module Flow; included { enum :state, %i[draft live] }; end";
  const enums = { state: { draft: 0, live: 1 } };

  test.each([
    ["config/initializers/a.rb", "Rails.configuration.to_prepare { Post.include Flow }"],
    ["config/initializers/a.rb", "::Post.send(:prepend, Flow)"],
    ["config/initializers/a.rb", "class Post; include Flow; end"],
    ["config/initializers/a.rb", "module Own; def self.prepended(base) = base.include(Flow); end; Post.prepend(Own)"],
    ["config/initializers/a.rb", "ActiveSupport.on_load(:active_record) { include Flow }"],
    ["app/overrides/post_override.rb", "Post.class_eval { enum :state, %i[draft live] }"],
    ["lib/blog/engine.rb", "module Blog; class Engine; config.to_prepare { Post.include Flow }; end; end"],
  ])("by %s with %s", async (path, text) => {
    expect((await applicationWith(`${POST}; ${concern}`, { [path]: text })).factsFor("posts")?.enums).toEqual(enums);
  });

  test("may be one of Rails' own", async () => {
    const application = await applicationWith(`${POST}; ${concern}`, {
      "config/initializers/a.rb": "ActiveSupport.on_load(:active_storage_blob) { include Flow }",
    });
    expect(application.factsFor("active_storage/blobs")?.enums).toEqual(enums);
    expect(application.factsFor("posts")?.enums).toEqual({});
  });

  test("is not changed by a method that nothing calls", async () => {
    const files = { "lib/setup.rb": "def setup = Post.include(Flow)" };
    expect((await applicationWith(`${POST}; ${concern}`, files)).factsFor("posts")?.enums).toEqual({});
  });

  test("stays a gem's when an initializer only reopens it", async () => {
    const files = { "config/initializers/a.rb": "class Gem::Log; def short = 1; end" };
    const application = await applicationWith(`${POST}; class Log < Gem::Log; enum :state, %i[draft live]; end`, files);
    expect(application.factsFor("logs")?.enums).toEqual(enums);
  });
});

test.each(["vendor/plugins/access/lib/role.rb", "test/test_helper.rb", "spec/support/models.rb"])(
  "a model may be in %s",
  async (path) => {
    const application = await applicationWith(POST, { [path]: "class Role < ActiveRecord::Base; end" });
    expect(application.factsFor("roles")?.table).toBe("roles");
  },
);

test("an abstract class is a model, whatever it descends from", async () => {
  const application = await applicationWith(`
    class Base < Gem.parent.constantize; self.abstract_class = true; self.table_name_prefix = "x_"; end
    class Charge < Base; end`);
  expect(application.tableOf("Charge")).toBe("x_charges");
});

test("a set is not given a model whose name has other words", async () => {
  const application = await applicationWith("class BoatKind < ApplicationRecord; self.table_name = 'boatkinds'; end");
  expect(application.factsFor("boatkinds")).toEqual({ plain: true });
  expect(application.factsFor("boat_kinds")?.table).toBe("boatkinds");
});

test("an application whose only class is ApplicationRecord has Rails' own models", async () => {
  const record = "class ApplicationRecord < ActiveRecord::Base; primary_abstract_class; end";
  const application = await readApplication({ cwd: folderWith({ "app/models/application_record.rb": record }) });
  expect(application?.tableOf("ActiveStorage::Blob")).toBe("active_storage_blobs");
});
