import type { Options } from "./options.ts";

/** An option's name in the library. `rules` and `sets` are no flags or inputs, and the library prints nothing. */
export type OptionKey = Exclude<keyof Options, "rules" | "sets"> | "format" | "maxFindings";

interface Declaration {
  readonly kind: "text" | "list" | "choice" | "seconds" | "count" | "limit" | "time" | "zone";
  /** Stands for the value in `--help`. */
  readonly placeholder: string;
  /** Whole sentences, with code in backticks. */
  readonly description: string;
  readonly choices?: readonly string[];
  /** The value when none is given. */
  readonly fallback?: string | number;
  /** The default in words, where it is not one value. */
  readonly defaultText?: string;
  /** It may name files, which a configuration file names from its own folder. */
  readonly holdsPaths?: true;
  readonly isCliOnly?: true;
}

export interface OptionDeclaration extends Declaration {
  readonly key: OptionKey;
  /** As a flag, an action input and a key of fixload.yml. */
  readonly name: string;
}

const DECLARATIONS: Readonly<Record<OptionKey, Declaration>> = {
  fixtures: {
    kind: "list",
    placeholder: "paths",
    description: "Folders, files and globs of fixtures.",
    defaultText:
      "the first that exists of `test/fixtures`, `spec/fixtures`, `testdata/fixtures`, `db/fixtures` and `fixtures`. " +
      "An empty one gives way to a later one that has a table's file",
    holdsPaths: true,
  },
  database: {
    kind: "text",
    placeholder: "database",
    description:
      "To connect: a `postgres://`, `mysql://` or `mariadb://` URL, `sqlite:FILE`, or a Rails `database.yml` " +
      "(`FILE#environment`, `test` if not given). " +
      "To start one: `postgres[:TAG]`, `mysql[:TAG]`, `mariadb[:TAG]`, `local-postgres`, `local-mysql`, `sqlite` or `embedded`.",
    defaultText: "`DATABASE_URL`; else a Rails application's own engine or PostgreSQL is started",
    holdsPaths: true,
  },
  image: {
    kind: "text",
    placeholder: "image",
    description: "The container image to start, such as `postgis/postgis:17-3.5`.",
    defaultText: "the official one",
  },
  schema: {
    kind: "list",
    placeholder: "paths",
    description:
      "SQL files, folders or globs in natural order, a `schema.rb`, or the URL of a database whose structure is " +
      "cloned. Applied only to a database with no tables.",
    defaultText:
      "for a started database, the first that exists of `db/structure.sql`, `db/schema.sql`, `db/schema.rb` and " +
      "`schema.sql`",
    holdsPaths: true,
  },
  schemaCommand: {
    kind: "text",
    placeholder: "command",
    description:
      "A shell command that creates the schema, run with `DATABASE_URL` set, such as `npx prisma migrate deploy`.",
  },
  only: { kind: "list", placeholder: "sets", description: "Load only these fixture sets.", defaultText: "all" },
  exclude: { kind: "list", placeholder: "sets", description: "Leave out these fixture sets." },
  order: {
    kind: "list",
    placeholder: "sets",
    description: "Sets to load in this order relative to each other. It is verified against the rows.",
    defaultText: "computed from the foreign keys",
  },
  integrity: {
    kind: "choice",
    placeholder: "mode",
    description:
      "Foreign-key checks: `keep` never switches them off, `auto` only for rows that cannot be loaded otherwise, " +
      "`disable` whenever privileges allow.",
    choices: ["keep", "auto", "disable"],
    fallback: "auto",
  },
  clean: {
    kind: "choice",
    placeholder: "scope",
    description:
      "The tables to empty: those with `fixtures`, also their `dependents`, `all` but migration, extension and " +
      "system tables, or `none`.",
    choices: ["fixtures", "dependents", "all", "none"],
    fallback: "fixtures",
  },
  readOnly: {
    kind: "list",
    placeholder: "tables",
    description: "Tables that are never emptied, and loaded only while empty.",
  },
  confirmDatabase: {
    kind: "text",
    placeholder: "name",
    description:
      "The exact name of a database that may be emptied although it is not a test database. Separate several with commas.",
  },
  copies: {
    kind: "count",
    placeholder: "number",
    description: "Also make this many loaded copies of the database, `NAME_1` to `NAME_N`, for parallel tests.",
  },
  conventions: {
    kind: "choice",
    placeholder: "loader",
    description: "Whose rules the files follow: `rails`, `testfixtures`, `dbunit`, or `auto` to tell from the project.",
    choices: ["auto", "rails", "testfixtures", "dbunit"],
    fallback: "auto",
  },
  encoding: {
    kind: "text",
    placeholder: "name",
    description: "The code page of files that are not Unicode, such as `shift_jis`.",
    defaultText: "guessed",
  },
  templateData: {
    kind: "text",
    placeholder: "file",
    description: "A YAML or JSON file with the data of Go templates. Giving it switches Go templates on.",
    holdsPaths: true,
  },
  helpers: {
    kind: "list",
    placeholder: "files",
    description: "Ruby files to load before every template.",
    holdsPaths: true,
  },
  ruby: {
    kind: "text",
    placeholder: "ruby",
    description:
      "What runs ERB: `auto` (`ruby` on the PATH, else the embedded one), `embedded`, `off`, or a command that " +
      "runs a Ruby script, such as `bin/rails runner`.",
    fallback: "auto",
  },
  now: {
    kind: "time",
    placeholder: "time",
    description: "The clock of templates and filled timestamps, such as `2026-01-15T12:00:00Z`.",
    defaultText: "the run's start",
  },
  timeZone: {
    kind: "zone",
    placeholder: "zone",
    description:
      "The zone of times written without one, such as `Europe/Oslo`. If it is not given, the templates of a Rails application use `config.time_zone`.",
    fallback: "UTC",
  },
  keysFile: {
    kind: "text",
    placeholder: "file",
    description: "Where to write a JSON file of each row's set, label and primary key.",
    holdsPaths: true,
  },
  baseline: {
    kind: "text",
    placeholder: "file",
    description: "A file of known findings, which do not fail `check`.",
    defaultText: "`fixload-baseline.json` if it exists",
    holdsPaths: true,
  },
  match: {
    kind: "choice",
    placeholder: "mode",
    description: "What `verify` asks of a table: `exact` for just the expected rows, `contains` to allow more.",
    choices: ["exact", "contains"],
    fallback: "exact",
  },
  connectTimeout: {
    kind: "seconds",
    placeholder: "seconds",
    description: "Seconds to keep trying to connect.",
    fallback: 30,
  },
  lockTimeout: {
    kind: "seconds",
    placeholder: "seconds",
    description: "Seconds to wait for a lock that another client holds.",
    fallback: 15,
  },
  templateTimeout: {
    kind: "seconds",
    placeholder: "seconds",
    description: "Seconds that one template may run.",
    fallback: 30,
  },
  maxFindings: {
    kind: "limit",
    placeholder: "number",
    description: "How many findings the text report shows, or `all`. JSON and SARIF always have all.",
    fallback: 50,
  },
  format: {
    kind: "choice",
    placeholder: "format",
    description: "What the CLI prints: `text`, `json`, `github`, `sarif` or, for `plan`, `mermaid`.",
    choices: ["text", "json", "github", "sarif", "mermaid"],
    defaultText: "`github` inside a workflow, else `text`",
    isCliOnly: true,
  },
  config: { kind: "text", placeholder: "file", description: "The configuration file.", defaultText: "`fixload.yml`" },
};

export function kebabCase(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** Every option, in the order of the documentation. Flags, inputs and keys of fixload.yml all come from here. */
export const OPTIONS: readonly OptionDeclaration[] = Object.entries(DECLARATIONS).map(([key, declaration]) => ({
  ...declaration,
  key: key as OptionKey,
  name: kebabCase(key),
}));

/** In words, with code in backticks. Undefined when the option does nothing unless it is given. */
export function defaultOf({ fallback, defaultText }: OptionDeclaration): string | undefined {
  return fallback === undefined ? defaultText : `\`${fallback}\``;
}

/** The description and the default, for `--help` and action.yml. A `default:` in action.yml would beat fixload.yml. */
export function describeOption(option: OptionDeclaration): string {
  const standard = defaultOf(option);
  return standard === undefined ? option.description : `${option.description} Default: ${standard}.`;
}
