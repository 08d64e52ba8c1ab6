ActiveRecord::Schema[8.0].define(version: 1) do
  enable_extension "citext"
  enable_extension "hstore"
  enable_extension "pg_catalog.plpgsql"
  enable_extension "pg_qualstats"

  create_enum "mood", ["calm", "it's fine"]

  create_table "owners", id: :uuid, default: -> { "gen_random_uuid()" }, comment: "Who's who", force: :cascade do |t|
    t.citext "email", null: false
    t.enum "mood", default: "calm", null: false, enum_type: "mood"
    t.string "tags", default: ["a", "b c"], array: true
    t.jsonb "settings", default: {"theme" => "dark", "sizes" => [1, 2.5, nil]}
    t.hstore "labels", default: {"a" => "1"}
    t.inet "address"
    t.text "motto", default: "it's \\ naïve"
    t.binary "seal", default: "ab"
    t.timestamptz "seen_at", default: -> { "now()" }
    t.index "lower((email)::text)", name: "by_email", unique: true
    t.index "((settings ->> 'theme'::text))", name: "by_theme"
    t.index ["settings"], name: "by_settings", opclass: :jsonb_path_ops, using: :gin
    t.index ["motto", "seen_at"], name: "by_motto", order: { seen_at: "DESC NULLS LAST" }, include: ["address"]
  end

  create_table "pets", force: :cascade do |t|
    t.uuid "owner_id"
    t.string "name", null: false, collation: "C"
    t.string "kind", default: "cat"
    t.boolean "alive", default: true, null: false
    t.integer "legs", limit: 2, default: 4
    t.bigint "chip", default: 4294967295
    t.decimal "weight", precision: 6, scale: 2, default: "1.5"
    t.tsrange "stay"
    t.virtual "paws", type: :integer, as: "(legs * 2)", stored: true
    t.index ["name"], name: "living_names", unique: true, where: "(alive = true)"
    t.check_constraint "kind::text = ANY (ARRAY['cat'::character varying, 'a::b'::character varying]::text[])", name: "known_kind"
    t.check_constraint "name::text ~ '^[A-Z]'::text", name: "capital"
    t.check_constraint "owner_id IS NULL OR legs >= 0", name: "owned_legs"
    t.exclusion_constraint "stay WITH &&", using: :gist, name: "one_at_a_time"
    t.unique_constraint ["owner_id", "name"], deferrable: :deferred, name: "owners_names"
  end

  create_table "shots", primary_key: ["pet_id", "day"], force: :cascade do |t|
    t.bigint "pet_id", null: false
    t.date "day", null: false
  end

  create_table "bills", id: :serial, force: :cascade do |t|
    t.bigint "pet_id"
    t.date "day"
    t.float "floor", default: -::Float::INFINITY
    t.int4range "terms", default: 1...5
  end

  add_foreign_key "bills", "shots", column: ["pet_id", "day"], primary_key: ["pet_id", "day"], validate: false
  add_foreign_key "pets", "owners", on_delete: :nullify, deferrable: :deferred
  add_foreign_key "shots", "pets", on_delete: :cascade
end
