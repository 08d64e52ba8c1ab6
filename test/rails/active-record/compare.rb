# Builds one database with Active Record, and prints as JSON what Active Record sees in it and in Fixload's.
#
#   ruby compare.rb                      prints Active Record's version
#   ruby compare.rb OURS FIXLOADS NOW    in an application's folder, with the URLs of an empty database and of Fixload's

# Rails does the same as it boots. Without it, the files are read in the machine's locale.
Encoding.default_external = Encoding::UTF_8

require "json"
require "logger"
require "active_support/all"
require "active_support/testing/time_helpers"
require "active_record"
require "active_record/fixtures"

if ARGV.empty?
  puts ActiveRecord.version
  exit
end

# Before Rails 7 only migrations could ask for an earlier version's defaults. This is how Rails 7 gives them to a schema.
if ActiveRecord::VERSION::MAJOR < 7
  ActiveRecord::Schema.define_singleton_method(:[]) do |version|
    Class.new(ActiveRecord::Migration[version]) do
      def self.define(**info, &block)
        new.instance_eval(&block)
        ActiveRecord::Schema.define(info) {}
      end
    end
  end
end

def connect(url)
  url = url.sub(/\Amysql:(.*)/, 'mysql2:\1?encoding=utf8mb4').sub(/\Asqlite:/, "sqlite3:")
  ActiveRecord::Base.establish_connection(url)
  models.each(&:reset_column_information)
end

def connection = ActiveRecord::Base.connection

def models = ApplicationRecord.subclasses.sort_by(&:name)

def tables = connection.tables.sort - %w[schema_migrations ar_internal_metadata]

# As schema.rb would have it: tables, columns, defaults, indexes, checks and foreign keys.
def dumped_schema
  source = ActiveRecord.version >= Gem::Version.new("7.2") ? ActiveRecord::Base.connection_pool : connection
  ActiveRecord::SchemaDumper.dump(source, StringIO.new).string.lines.map(&:strip).grep_v(/\A(#|\z)/).tally
end

def columns
  connection.tables.sort.flat_map do |table|
    connection.columns(table).map do |column|
      facts = [column.sql_type.downcase, column.null, column.default&.to_s&.delete_suffix(".0"), column.default_function, column.collation]
      ["#{table}.#{column.name}", facts.inspect]
    end
  end.to_h
end

# The database's own text for a cell. SQLite's also shows which of its storage classes the cell has.
def cell_text(column)
  name = connection.quote_column_name(column.name)
  case connection.adapter_name
  when "PostgreSQL" then column.sql_type == "numeric" ? "trim_scale(#{name})::text" : "#{name}::text"
  when "SQLite" then "quote(#{name})"
  else column.type == :binary || column.sql_type.start_with?("bit") ? "hex(#{name})" : "cast(#{name} AS char)"
  end
end

def cells
  tables.flat_map do |table|
    columns = connection.columns(table)
    key = Array(connection.primary_key(table) || columns.map(&:name)).map { |name| connection.quote_column_name(name) }
    rows = connection.select_rows("SELECT #{columns.map { cell_text(_1) }.join(", ")} FROM #{table} ORDER BY #{key.join(", ")}")
    rows.each_with_index.flat_map do |row, index|
      columns.zip(row).map { |column, cell| ["#{table}[#{index}].#{column.name}", cell] }
    end
  end.to_h
end

def attempt
  yield
rescue StandardError => error
  error.class.name
end

# Whether each record is found by each of its values. Some types cannot be compared, and then the error is the answer.
def found(records)
  records.flat_map do |model, rows|
    rows.each_with_index.flat_map do |attributes, index|
      row = model.where(model.primary_key => attributes[model.primary_key])
      attributes.compact.map do |name, value|
        bound = model.predicate_builder.build_bind_attribute(name, value)
        ["#{model.table_name}[#{index}].#{name}", attempt { row.where(model.arel_table[name].eq(bound)).exists? }]
      end
    end
  end.to_h
end

# A new record of each model, as Active Record builds it from the defaults and as the database then holds it.
def created
  models.flat_map do |model|
    built = model.new.attributes
    record = model.create!.reload
    record.attributes.map do |name, stored|
      ["#{model.table_name}.#{name}", [built[name], stored].inspect]
    end
  end.to_h
end

def observations(records) = { schema: dumped_schema, columns: columns, cells: cells, found: found(records), created: created }

include ActiveSupport::Testing::TimeHelpers

ours, fixloads, now = ARGV
load "app/models/all.rb"
travel_to Time.iso8601(now)
ActiveRecord::Migration.verbose = false
connect(ours)
load "db/schema.rb"
connect(ours)
sets = Dir["test/fixtures/*.yml"].map { |path| File.basename(path, ".yml") }
ActiveRecord::FixtureSet.create_fixtures("test/fixtures", sets)
records = models.to_h { |model| [model, model.order(model.primary_key).map(&:attributes)] }
rails = observations(records)
connect(fixloads)
puts JSON.generate(rails: rails, fixload: observations(records))
