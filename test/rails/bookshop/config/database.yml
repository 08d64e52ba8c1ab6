test:
  adapter: sqlite3
  database: storage/test.sqlite3
