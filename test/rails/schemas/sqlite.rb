ActiveRecord::Schema[8.0].define(version: 1) do
  create_table "owners", force: :cascade do |t|
    t.string "email", null: false, collation: "NOCASE"
    t.text "motto"
    t.decimal "credit"
    t.datetime "seen_at", default: -> { "STRFTIME('%Y-%m-%d %H:%M:%f', 'NOW')" }
    t.json "settings"
    t.index ["settings"], name: "by_settings"
    t.index ["email", "motto"], name: "index_owners_on_email_and_motto_with_a_name_that_only_sqlite_would_ever_take", unique: true
  end

  create_table "pets", force: :cascade do |t|
    t.integer "owner_id"
    t.string "name", null: false
    t.string "kind", default: "cat"
    t.boolean "alive", default: true, null: false
    t.integer "legs", default: 4
    t.integer "chip", limit: 8, default: 4294967295
    t.virtual "paws", type: :integer, as: "legs * 2", stored: false
    t.index ["name"], name: "living_names", unique: true, where: "alive = 1"
    t.check_constraint "kind IN ('cat', 'a::b')", name: "known_kind"
    t.check_constraint "typeof(legs) = 'integer'", name: "whole_legs"
  end

  add_foreign_key "pets", "owners"

  create_virtual_table "searches", "fts5", ["body", "tokenize='porter'"]
end
