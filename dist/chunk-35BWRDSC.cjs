"use strict";const __fileUrl=require("node:url").pathToFileURL(__filename).href;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  OPTIONS: () => OPTIONS,
  describeOption: () => describeOption,
  kebabCase: () => kebabCase,
  prepareFixtures: () => prepareFixtures
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NCDRC2TE = require("./chunk-NCDRC2TE.cjs");
var import_chunk_R7BN3LRI = require("./chunk-R7BN3LRI.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
function findUnusedSets(known, { settings, schema }) {
  const sets = [...new Set(known.map(({ set }) => set))];
  const withoutEntry = sets.filter((set) => !Object.hasOwn(settings.sets, set));
  const tables = schema.catalog.tables.map(({ name }) => name);
  return Object.entries(settings.sets).flatMap(([name, facts]) => {
    if (sets.some((set) => set === name || set.startsWith(`${name}/`))) return [];
    const table = schema.table(facts.table ?? name.replaceAll("/", "_")) ?? schema.table(name.replace("/", "."));
    const near = (0, import_chunk_JD26I2L4.nearest)(name, withoutEntry);
    const isSlip = near !== void 0 && [void 0, table].includes(schema.table(near));
    if (table && !isSlip) return [];
    const likely = near ?? (0, import_chunk_JD26I2L4.nearest)(name, tables);
    const help = likely ? `Did you mean ${likely}?` : "A set is named like its file, without the extension.";
    const place = settings.setPlaces?.get(name) ?? settings.places?.sets;
    const details = { severity: "warning", help, field: name };
    return [(0, import_chunk_T6WQAFDH.finding)("invalid-config", `sets names ${name}, which is no fixture set`, place, details)];
  });
}
function prepareFixtures(surroundings, earlier) {
  return (0, import_chunk_NCDRC2TE.withReader)(surroundings, async (reader) => {
    const { settings } = surroundings;
    const found = await reader.find(settings.fixtures);
    const selection = new import_chunk_R7BN3LRI.Selection(found.files, reader);
    const read = await reader.read(selection.filesToRead());
    selection.requireKnownNames(read);
    const chosen = selection.choose(read);
    const allFiles = await reader.withSiblings(found.files);
    const unused = findUnusedSets([...allFiles, ...read], surroundings);
    const readOnly = selection.readOnlyTables();
    const used = new Set(chosen.fixtures.map(({ file }) => file.path));
    const purpose = {
      purpose: "store",
      otherFiles: allFiles.filter(({ path }) => !used.has(path)),
      isExcluded: ({ name }) => selection.isExcluded({ set: name }),
      mayKeepRows: (table) => settings.clean === "none" || readOnly.has(table)
    };
    const { tables, looseEnds, findings } = await (0, import_chunk_NCDRC2TE.resolveFully)(chosen.fixtures, purpose, reader);
    return {
      tables,
      looseEnds,
      findings: [...earlier, ...found.findings, ...unused, ...chosen.findings, ...findings],
      readOnly,
      wanted: selection.inGivenOrder(tables.all)
    };
  });
}
var DECLARATIONS = {
  fixtures: {
    kind: "list",
    placeholder: "paths",
    description: "Folders, files and globs of fixtures.",
    defaultText: "the first that exists of `test/fixtures`, `spec/fixtures`, `testdata/fixtures`, `db/fixtures` and `fixtures`. An empty one gives way to a later one that has a table's file",
    holdsPaths: true
  },
  database: {
    kind: "text",
    placeholder: "database",
    description: "To connect: a `postgres://`, `mysql://` or `mariadb://` URL, `sqlite:FILE`, or a Rails `database.yml` (`FILE#environment`, `test` if not given). To start one: `postgres[:TAG]`, `mysql[:TAG]`, `mariadb[:TAG]`, `local-postgres`, `local-mysql`, `sqlite` or `embedded`.",
    defaultText: "`DATABASE_URL`; else a Rails application's own engine or PostgreSQL is started",
    holdsPaths: true
  },
  image: {
    kind: "text",
    placeholder: "image",
    description: "The container image to start, such as `postgis/postgis:17-3.5`.",
    defaultText: "the official one"
  },
  schema: {
    kind: "list",
    placeholder: "paths",
    description: "SQL files, folders or globs in natural order, a `schema.rb`, or the URL of a database whose structure is cloned. Applied only to a database with no tables.",
    defaultText: "for a started database, the first that exists of `db/structure.sql`, `db/schema.sql`, `db/schema.rb` and `schema.sql`",
    holdsPaths: true
  },
  schemaCommand: {
    kind: "text",
    placeholder: "command",
    description: "A shell command that creates the schema, run with `DATABASE_URL` set, such as `npx prisma migrate deploy`."
  },
  only: { kind: "list", placeholder: "sets", description: "Load only these fixture sets.", defaultText: "all" },
  exclude: { kind: "list", placeholder: "sets", description: "Leave out these fixture sets." },
  order: {
    kind: "list",
    placeholder: "sets",
    description: "Sets to load in this order relative to each other. It is verified against the rows.",
    defaultText: "computed from the foreign keys"
  },
  integrity: {
    kind: "choice",
    placeholder: "mode",
    description: "Foreign-key checks: `keep` never switches them off, `auto` only for rows that cannot be loaded otherwise, `disable` whenever privileges allow.",
    choices: ["keep", "auto", "disable"],
    fallback: "auto"
  },
  clean: {
    kind: "choice",
    placeholder: "scope",
    description: "The tables to empty: those with `fixtures`, also their `dependents`, `all` but migration, extension and system tables, or `none`.",
    choices: ["fixtures", "dependents", "all", "none"],
    fallback: "fixtures"
  },
  readOnly: {
    kind: "list",
    placeholder: "tables",
    description: "Tables that are never emptied, and loaded only while empty."
  },
  confirmDatabase: {
    kind: "text",
    placeholder: "name",
    description: "The exact name of a database that may be emptied although it is not a test database. Separate several with commas."
  },
  copies: {
    kind: "count",
    placeholder: "number",
    description: "Also make this many loaded copies of the database, `NAME_1` to `NAME_N`, for parallel tests."
  },
  conventions: {
    kind: "choice",
    placeholder: "loader",
    description: "Whose rules the files follow: `rails`, `testfixtures`, `dbunit`, or `auto` to tell from the project.",
    choices: ["auto", "rails", "testfixtures", "dbunit"],
    fallback: "auto"
  },
  encoding: {
    kind: "text",
    placeholder: "name",
    description: "The code page of files that are not Unicode, such as `shift_jis`.",
    defaultText: "guessed"
  },
  templateData: {
    kind: "text",
    placeholder: "file",
    description: "A YAML or JSON file with the data of Go templates. Giving it switches Go templates on.",
    holdsPaths: true
  },
  helpers: {
    kind: "list",
    placeholder: "files",
    description: "Ruby files to load before every template.",
    holdsPaths: true
  },
  ruby: {
    kind: "text",
    placeholder: "ruby",
    description: "What runs ERB: `auto` (`ruby` on the PATH, else the embedded one), `embedded`, `off`, or a command that runs a Ruby script, such as `bin/rails runner`.",
    fallback: "auto"
  },
  now: {
    kind: "time",
    placeholder: "time",
    description: "The clock of templates and filled timestamps, such as `2026-01-15T12:00:00Z`.",
    defaultText: "the run's start"
  },
  timeZone: {
    kind: "zone",
    placeholder: "zone",
    description: "The zone of times written without one, such as `Europe/Oslo`. If it is not given, the templates of a Rails application use `config.time_zone`.",
    fallback: "UTC"
  },
  keysFile: {
    kind: "text",
    placeholder: "file",
    description: "Where to write a JSON file of each row's set, label and primary key.",
    holdsPaths: true
  },
  baseline: {
    kind: "text",
    placeholder: "file",
    description: "A file of known findings, which do not fail `check`.",
    defaultText: "`fixload-baseline.json` if it exists",
    holdsPaths: true
  },
  match: {
    kind: "choice",
    placeholder: "mode",
    description: "What `verify` asks of a table: `exact` for just the expected rows, `contains` to allow more.",
    choices: ["exact", "contains"],
    fallback: "exact"
  },
  connectTimeout: {
    kind: "seconds",
    placeholder: "seconds",
    description: "Seconds to keep trying to connect.",
    fallback: 30
  },
  lockTimeout: {
    kind: "seconds",
    placeholder: "seconds",
    description: "Seconds to wait for a lock that another client holds.",
    fallback: 15
  },
  templateTimeout: {
    kind: "seconds",
    placeholder: "seconds",
    description: "Seconds that one template may run.",
    fallback: 30
  },
  maxFindings: {
    kind: "limit",
    placeholder: "number",
    description: "How many findings the text report shows, or `all`. JSON and SARIF always have all.",
    fallback: 50
  },
  format: {
    kind: "choice",
    placeholder: "format",
    description: "What the CLI prints: `text`, `json`, `github`, `sarif` or, for `plan`, `mermaid`.",
    choices: ["text", "json", "github", "sarif", "mermaid"],
    defaultText: "`github` inside a workflow, else `text`",
    isCliOnly: true
  },
  config: { kind: "text", placeholder: "file", description: "The configuration file.", defaultText: "`fixload.yml`" }
};
function kebabCase(key) {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
var OPTIONS = Object.entries(DECLARATIONS).map(([key, declaration]) => ({
  ...declaration,
  key,
  name: kebabCase(key)
}));
function defaultOf({ fallback, defaultText }) {
  return fallback === void 0 ? defaultText : `\`${fallback}\``;
}
function describeOption(option) {
  const standard = defaultOf(option);
  return standard === void 0 ? option.description : `${option.description} Default: ${standard}.`;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  OPTIONS,
  describeOption,
  kebabCase,
  prepareFixtures
});
module.exports={__esModule:true,...module.exports};
