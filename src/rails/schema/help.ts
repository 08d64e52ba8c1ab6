export const SCHEMA_COMMAND_HELP =
  "Let Rails create the schema: set `schema-command` to `bin/rails db:schema:load`, or give a structure.sql as `schema`.";
