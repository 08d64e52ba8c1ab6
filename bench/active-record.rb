# Loads ./fixtures as Rails does, with the least that ActiveRecord needs: no Bundler, no application, no log.
#
#   ruby active-record.rb URL                   loads once
#   ruby active-record.rb URL TIMES SQL...      then runs the SQL and reloads, and prints each reload's milliseconds

require "json"
require "active_record"
require "active_record/fixtures"

url, times, *changes = ARGV
ActiveRecord::Base.establish_connection(url.sub(/\Amysql:/, "mysql2:").sub(/\Asqlite:/, "sqlite3:"))

# Debian's ActiveRecord calls execute_batch, which copies the rest of the script for each statement and so takes
# quadratic time. That would flatter Fixload.
SQLite3::Database.alias_method :execute_batch, :execute_batch2 if url.start_with?("sqlite:")

models = JSON.parse(File.read("models.json")).to_h do |table, (owner, source)|
  model = Object.const_set(table.camelize, Class.new(ActiveRecord::Base))
  model.table_name = table
  model.belongs_to :owner, class_name: owner.camelize
  model.belongs_to :source, class_name: source.camelize
  [table, model]
end

# What Rails does before each test that is not wrapped in a transaction.
reload = lambda do
  ActiveRecord::FixtureSet.reset_cache
  ActiveRecord::FixtureSet.create_fixtures("fixtures", models.keys, models)
end

reload.call
times.to_i.times do
  changes.each { |sql| ActiveRecord::Base.connection.execute(sql) }
  started = Process.clock_gettime(Process::CLOCK_MONOTONIC, :float_millisecond)
  reload.call
  puts Process.clock_gettime(Process::CLOCK_MONOTONIC, :float_millisecond) - started
end
