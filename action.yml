# Written by `npm run action-yml`. No input has a `default`, since that would beat fixload.yml.
name: Fixload
description: Load YAML fixtures into PostgreSQL, MySQL, MariaDB or SQLite in foreign-key order, and annotate every mistake.
branding:
  icon: database
  color: green
inputs:
  fixtures:
    description: >-
      Folders, files and globs of fixtures. Default: the first that exists of `test/fixtures`, `spec/fixtures`,
      `testdata/fixtures`, `db/fixtures` and `fixtures`. An empty one gives way to a later one that has a table's file.
  database:
    description: >-
      To connect: a `postgres://`, `mysql://` or `mariadb://` URL, `sqlite:FILE`, or a Rails `database.yml`
      (`FILE#environment`, `test` if not given). To start one: `postgres[:TAG]`, `mysql[:TAG]`, `mariadb[:TAG]`,
      `local-postgres`, `local-mysql`, `sqlite` or `embedded`. Default: `DATABASE_URL`; else a Rails application's own
      engine or PostgreSQL is started.
  image:
    description: "The container image to start, such as `postgis/postgis:17-3.5`. Default: the official one."
  schema:
    description: >-
      SQL files, folders or globs in natural order, a `schema.rb`, or the URL of a database whose structure is cloned.
      Applied only to a database with no tables. Default: for a started database, the first that exists of
      `db/structure.sql`, `db/schema.sql`, `db/schema.rb` and `schema.sql`.
  schema-command:
    description: A shell command that creates the schema, run with `DATABASE_URL` set, such as `npx prisma migrate deploy`.
  only:
    description: "Load only these fixture sets. Default: all."
  exclude:
    description: Leave out these fixture sets.
  order:
    description: >-
      Sets to load in this order relative to each other. It is verified against the rows. Default: computed from the
      foreign keys.
  integrity:
    description: >-
      Foreign-key checks: `keep` never switches them off, `auto` only for rows that cannot be loaded otherwise,
      `disable` whenever privileges allow. Default: `auto`.
  clean:
    description: >-
      The tables to empty: those with `fixtures`, also their `dependents`, `all` but migration, extension and system
      tables, or `none`. Default: `fixtures`.
  read-only:
    description: Tables that are never emptied, and loaded only while empty.
  confirm-database:
    description: The exact name of a database that may be emptied although it is not a test database. Separate several with commas.
  copies:
    description: Also make this many loaded copies of the database, `NAME_1` to `NAME_N`, for parallel tests.
  conventions:
    description: >-
      Whose rules the files follow: `rails`, `testfixtures`, `dbunit`, or `auto` to tell from the project. Default:
      `auto`.
  encoding:
    description: "The code page of files that are not Unicode, such as `shift_jis`. Default: guessed."
  template-data:
    description: A YAML or JSON file with the data of Go templates. Giving it switches Go templates on.
  helpers:
    description: Ruby files to load before every template.
  ruby:
    description: >-
      What runs ERB: `auto` (`ruby` on the PATH, else the embedded one), `embedded`, `off`, or a command that runs a
      Ruby script, such as `bin/rails runner`. Default: `auto`.
  now:
    description: "The clock of templates and filled timestamps, such as `2026-01-15T12:00:00Z`. Default: the run's start."
  time-zone:
    description: >-
      The zone of times written without one, such as `Europe/Oslo`. If it is not given, the templates of a Rails
      application use `config.time_zone`. Default: `UTC`.
  keys-file:
    description: Where to write a JSON file of each row's set, label and primary key.
  baseline:
    description: "A file of known findings, which do not fail `check`. Default: `fixload-baseline.json` if it exists."
  match:
    description: "What `verify` asks of a table: `exact` for just the expected rows, `contains` to allow more. Default: `exact`."
  connect-timeout:
    description: "Seconds to keep trying to connect. Default: `30`."
  lock-timeout:
    description: "Seconds to wait for a lock that another client holds. Default: `15`."
  template-timeout:
    description: "Seconds that one template may run. Default: `30`."
  max-findings:
    description: "How many findings the text report shows, or `all`. JSON and SARIF always have all. Default: `50`."
  config:
    description: "The configuration file. Default: `fixload.yml`."
  mode:
    description: >-
      `load` loads the fixtures. `check` finds every mistake and rolls back. `verify` compares the database with the
      expected rows in `fixtures`. Default: `load`.
  working-directory:
    description: "The folder where paths and defaults start. Default: the workspace."
outputs:
  url:
    description: The database's URL, with its password. A database that the action started is also in `DATABASE_URL`.
  urls:
    description: With `copies`, the URLs of the copies, separated by spaces. They are also `FIXLOAD_DATABASE_URLS`.
  host:
    description: The database's host. Empty for SQLite, as are the port, the user and the password.
  port:
    description: The database's port.
  user:
    description: The database's user.
  password:
    description: The user's password.
  database:
    description: The database's name. For SQLite, the path of its file.
  order:
    description: The tables in load order, separated by commas.
  rows:
    description: The number of rows loaded, that `check` would load, or that `verify` expected.
  errors:
    description: The number of errors.
  warnings:
    description: The number of warnings.
  report:
    description: The path of the report as JSON.
runs:
  using: node24
  main: dist/action.js
  post: dist/action-post.js
