ActiveRecord::Schema[7.1].define(version: 2024_03_01_000000) do
  create_table "books", force: :cascade do |t|
    t.string "type"
    t.string "title", null: false
    t.integer "state", default: 0, null: false
    t.integer "written_by", null: false
    t.integer "read_by"
    t.datetime "created_at", null: false
    t.index ["title"], name: "index_books_on_title", unique: true
  end

  create_table "books_genera", id: false, force: :cascade do |t|
    t.integer "book_id", null: false
    t.integer "genus_id", null: false
  end

  create_table "genera", force: :cascade do |t|
    t.string "name"
  end

  create_table "members", force: :cascade do |t|
    t.string "name", null: false
    t.integer "role", default: 0, null: false
    t.string "phone"
  end

  create_table "recommendations", force: :cascade do |t|
    t.integer "book_id", null: false
    t.integer "member_id", null: false
  end

  create_table "shop_notes", force: :cascade do |t|
    t.string "subject_type", null: false
    t.integer "subject_id", null: false
    t.datetime "noted_at", null: false
  end

  create_table "visits", force: :cascade do |t|
    t.string "path"
    t.datetime "created_at"
  end

  add_foreign_key "books", "members", column: "written_by"
  add_foreign_key "books_genera", "books"
  add_foreign_key "books_genera", "genera"
  add_foreign_key "recommendations", "books", on_delete: :cascade
  add_foreign_key "recommendations", "members"
end
