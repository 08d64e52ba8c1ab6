import { exec, execSync } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import type { Dialect } from "../../../src/engines/dialect.ts";
import { createDatabase, ENGINES, IS_MARIADB, need } from "../../support/servers.ts";
import { folderWith, loadIn } from "../application.ts";
import { type Sample, samplesFor } from "./samples.ts";

/** Set FIXLOAD_TEST_RUBY to a command such as `bundle exec ruby` to compare with another Active Record. */
const COMPARE = `${process.env.FIXLOAD_TEST_RUBY ?? "ruby"} "${join(import.meta.dirname, "compare.rb")}"`;
const ADAPTERS = { postgres: "postgresql", mysql: "mysql2", sqlite: "sqlite3" };
const NOW = "2026-01-15T12:00:00Z";
const VERSION = installedVersion();
const RELEASE = Number.parseFloat(VERSION);

function installedVersion() {
  try {
    return execSync(COMPARE, { encoding: "utf8", stdio: "pipe" }).trim();
  } catch {
    return "";
  }
}

/** Active Record and Fixload each build a database from the same application, and Active Record looks at both. */
async function expectSame(dialect: Dialect, header: string, schema: string, models: string, fixtures: object) {
  const cwd = folderWith({
    "Gemfile.lock": `GEM\n  specs:\n    activerecord (${VERSION})\n`,
    "config/database.yml": `test:\n  adapter: ${ADAPTERS[dialect]}\n`,
    "db/schema.rb": `ActiveRecord::${header}.define(version: 1) do\n${schema}\nend\n`,
    "app/models/all.rb": `class ApplicationRecord < ActiveRecord::Base; self.abstract_class = true; end\n${models}`,
    ...Object.fromEntries(Object.entries(fixtures).map(([set, rows]) => [`test/fixtures/${set}.yml`, rows])),
  });
  const [ours, theirs] = [await createDatabase(dialect, "SELECT 1"), await createDatabase(dialect, "SELECT 1")];
  const report = await loadIn(cwd, { database: ours.ownerUrl, schema: "db/schema.rb", now: NOW });
  expect(
    report.findings
      .filter(({ rule, severity }) => severity === "error" || rule.startsWith("schema-"))
      .map(({ message }) => message),
  ).toEqual([]);

  // Rails needs a superuser to load rows that refer to each other.
  const command = `${COMPARE} "${theirs.superuserUrl}" "${ours.ownerUrl}" ${NOW}`;
  const { rails, fixload } = JSON.parse((await promisify(exec)(command, { cwd, maxBuffer: 2 ** 26 })).stdout);
  for (const topic of Object.keys(rails)) {
    expect(Object.keys(rails[topic]), topic).not.toEqual([]);
    expect.soft(differences(rails[topic], fixload[topic]), topic).toEqual([]);
  }
  expect(Object.values(fixload.found)).toContain(true);
}

function differences(rails: object, fixload: object) {
  return Object.keys({ ...rails, ...fixload })
    .filter((key) => rails[key] !== fixload[key])
    .map((key) => `${key}: ${rails[key]} in Rails, ${fixload[key]} in Fixload`);
}

/** The first row has each column's first value, and so on. The last has only defaults. */
function rowsOf(samples: Sample[]) {
  const length = Math.max(...samples.map((sample) => sample.length));
  const rows = Array.from({ length }, (_, index) => {
    const given = samples.filter((sample) => index + 1 < sample.length);
    const cells = given.map((sample) => `  "${/"(\w+)"/.exec(sample[0])[1]}": ${sample[index + 1]}\n`);
    return `row_${index}:\n  id: ${index + 1}\n${cells.join("")}`;
  });
  return rows.join("");
}

const PREAMBLE = `
  if connection.adapter_name == "PostgreSQL"
    enable_extension "citext"
    enable_extension "hstore"
    enable_extension "ltree"
    ${RELEASE >= 7.1 ? 'create_enum "mood", ["calm", "loud"]' : ""}
  end`;

/** A schema as people write it by hand, which leaves the most to the defaults of its version. */
const SHOP = `
  create_table "owners" do |t|
    t.string "name", index: { unique: true }
    t.integer "role", default: 0, null: false
    t.datetime "seen_at"
    t.timestamps
  end
  create_table "pets" do |t|
    t.references "owner", foreign_key: { on_delete: :cascade }
    t.references "toy", polymorphic: true
    t.integer "legs", default: 4
    t.index ["legs", "owner_id"], name: "by_legs"
    t.check_constraint "legs >= 0", name: "has_legs"
    t.check_constraint "legs < 100"
  end
  create_table "tags", id: :integer do |t|
    t.string "word"
  end
  create_table "pets_tags", id: false do |t|
    t.integer "pet_id", null: false
    t.integer "tag_id", null: false
  end
  create_table "lands", primary_key: "code", id: :string do |t|
    t.datetime "found_at", precision: 6, default: -> { "CURRENT_TIMESTAMP" }
  end
  add_index "pets_tags", ["pet_id", "tag_id"], unique: true
  add_foreign_key "pets_tags", "tags", on_update: :cascade
  unless connection.adapter_name == "Mysql2"
    add_index "owners", ["seen_at"], name: "seen_keepers", unique: true, where: "role = 5"
    add_index "pets", ["toy_id"], name: "by_toy", order: { toy_id: :desc }
    add_index "owners", "lower(name)", name: "by_lower_name"
    ${RELEASE >= 7.2 ? 'add_foreign_key "pets_tags", "pets", deferrable: :deferred' : ""}
  end`;

const SHOP_MODELS = `
  class Owner < ApplicationRecord
    enum ${RELEASE >= 7 ? ":role," : "role:"} { guest: 0, keeper: 5 }
  end
  class Pet < ApplicationRecord
    belongs_to :owner
    belongs_to :toy, polymorphic: true
    has_and_belongs_to_many :tags
  end`;

const SHOP_FIXTURES = {
  owners:
    "DEFAULTS: &all\n  role: keeper\nann:\n  <<: *all\n  name: $LABEL\nbob:\n  role: :guest\n  created_at: 2020-01-02 03:04:05\n",
  pets: "rex:\n  owner: ann\n  toy: bob (Owner)\n  tags: old, wild\ntom:\n  tags: [wild]\n",
  tags: "old:\n  word: old\nwild:\n  word: wild\n",
};

describe.each(ENGINES)(`on %s, Fixload stores what Active Record ${VERSION} does`, { timeout: 120_000 }, (dialect) => {
  const current = RELEASE >= 7 ? `Schema[${RELEASE.toFixed(1)}]` : "Schema";
  // Unlike MariaDB, it refuses a plain default for a text column, and a default time with fewer digits than its column.
  const isMysqlItself = dialect === "mysql" && !IS_MARIADB;

  test("for every type and default", async (context) => {
    need(context, "Ruby with Active Record and its three drivers", VERSION);
    const samples = samplesFor(dialect, RELEASE).filter(
      ([column]) => !(isMysqlItself && /^t.text.*default:/.test(column)),
    );
    const table = `create_table "samples" do |t|\n${samples.map(([declaration]) => declaration).join("\n")}\nend`;
    const model = "class Sample < ApplicationRecord; end";
    await expectSame(dialect, current, `${PREAMBLE}\n${table}`, model, { samples: rowsOf(samples) });
  });

  const earlier = ["4.2", "5.2", "6.1"].filter((version) => Number(version) < RELEASE);
  test.for(["Schema", ...earlier.map((version) => `Schema[${version}]`)])(
    "for keys, references and the defaults of %s",
    async (header, context) => {
      need(context, "Ruby with Active Record and its three drivers", VERSION);
      const models = `${SHOP_MODELS}\nclass Tag < ActiveRecord::Base; end`;
      const schema = isMysqlItself ? SHOP.replace("CURRENT_TIMESTAMP", "$&(6)") : SHOP;
      await expectSame(dialect, header, schema, models, SHOP_FIXTURES);
    },
  );
});
