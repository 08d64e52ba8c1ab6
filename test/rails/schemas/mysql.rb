ActiveRecord::Schema[7.1].define(version: 1) do
  create_table "owners", id: { type: :integer, unsigned: true }, charset: "utf8mb4", collation: "utf8mb4_0900_ai_ci", force: :cascade do |t|
    t.string "email", limit: 100, null: false, collation: "utf8mb4_bin"
    t.text "motto", size: :long
    t.column "mood", "enum('calm','cross')", default: "calm"
    t.json "settings", default: -> { "(json_object())" }
    t.timestamp "seen_at", default: -> { "CURRENT_TIMESTAMP ON UPDATE CURRENT_TIMESTAMP" }
    t.datetime "born_at", default: -> { "CURRENT_TIMESTAMP(6)" }
    t.index ["email"], name: "by_name", unique: true, length: 20
    t.index ["motto"], name: "by_motto", type: :fulltext
  end

  create_table "pets", options: "ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_0900_bin", force: :cascade do |t|
    t.integer "owner_id", unsigned: true
    t.string "name", null: false
    t.string "kind", default: "cat"
    t.boolean "alive", default: true, null: false
    t.integer "legs", limit: 1, default: 4
    t.bigint "chip", default: 4294967295
    t.virtual "paws", type: :integer, as: "(`legs` * 2)"
    t.virtual "tag", type: :string, as: "concat(`name`,_utf8mb4':',`kind`)", stored: true
    t.index ["name"], name: "by_name"
    t.check_constraint "(`kind` in (_utf8mb4'cat',_utf8mb4'a::b')) or (`alive` = 0)", name: "known_kind"
  end

  add_foreign_key "pets", "owners"
end
