import type { RuleLevels } from "../findings/rules.cjs";
import type { SetFacts } from "../model/set-facts.cjs";
/** An array, or text with commas or line breaks between the entries. */
export type TextList = string | readonly string[];
/** The library's options. Each beats the same key of fixload.yml; `rules` and `sets` do so entry by entry. */
export interface Options {
    /**
     * Folders, files and globs of fixtures. By default the first that exists of `test/fixtures`, `spec/fixtures`,
     * `testdata/fixtures`, `db/fixtures` and `fixtures`. An empty one gives way to a later one that has a table's file.
     */
    readonly fixtures?: TextList;
    /**
     * To connect: a `postgres://`, `mysql://` or `mariadb://` URL, `sqlite:FILE`, or a Rails `database.yml`.
     * To start one: `postgres[:TAG]`, `mysql[:TAG]`, `mariadb[:TAG]`, `local-postgres`, `local-mysql`, `sqlite` or
     * `embedded`.
     * By default `DATABASE_URL`; without it, one is started.
     */
    readonly database?: string;
    /** The container image to start in place of the official one, such as `postgis/postgis:17-3.5`. */
    readonly image?: string;
    /** SQL files, folders or globs, a `schema.rb`, or the URL of a database to clone. Only for a database with no tables. */
    readonly schema?: TextList;
    /** A shell command that creates the schema, run with `DATABASE_URL` set. */
    readonly schemaCommand?: string;
    /** Load only these fixture sets. */
    readonly only?: TextList;
    /** Leave out these fixture sets. */
    readonly exclude?: TextList;
    /** Sets to load in this order relative to each other. It is verified against the rows. */
    readonly order?: TextList;
    /** Foreign-key checks: never off, off only for rows that need it (the default), or off where rights allow. */
    readonly integrity?: "keep" | "auto" | "disable";
    /** What is emptied: the fixtures' tables (the default), also those that refer to them, every table, or none. */
    readonly clean?: "fixtures" | "dependents" | "all" | "none";
    /** Tables that are never emptied, and loaded only while empty. */
    readonly readOnly?: TextList;
    /** The exact name of a database that may be emptied although it is not a test database. Separate several with commas. */
    readonly confirmDatabase?: string;
    /** Also make this many loaded copies of the database, `NAME_1` to `NAME_N`, for parallel tests. */
    readonly copies?: number;
    /** Whose rules the files follow. By default, `auto`, that is told from the project and each file's shape. */
    readonly conventions?: "auto" | "rails" | "testfixtures" | "dbunit";
    /** The code page of files that are not Unicode, such as `shift_jis`. By default it is guessed. */
    readonly encoding?: string;
    /** A YAML or JSON file with the data of Go templates. Giving it switches Go templates on. */
    readonly templateData?: string;
    /** Ruby files to load before every template. */
    readonly helpers?: TextList;
    /** What runs ERB: `auto` (the default), `embedded`, `off`, or a command such as `bin/rails runner`. */
    readonly ruby?: string;
    /** The clock of templates and filled timestamps. By default the run's start. */
    readonly now?: string | Date;
    /** The zone of times written without one, such as `Europe/Oslo`. UTC by default. */
    readonly timeZone?: string;
    /** Where to write a JSON file of each row's set, label and primary key. */
    readonly keysFile?: string;
    /** A file of known findings. By default `fixload-baseline.json`, if it exists. */
    readonly baseline?: string;
    /** What `verify` asks of a table: just the expected rows (the default), or at least those. */
    readonly match?: "exact" | "contains";
    /** Seconds to keep trying to connect. 30 by default. */
    readonly connectTimeout?: number;
    /** Seconds to wait for a lock that another client holds. 15 by default. */
    readonly lockTimeout?: number;
    /** Seconds that one template may run. 30 by default. */
    readonly templateTimeout?: number;
    /** A configuration file to read in place of `fixload.yml`. */
    readonly config?: string;
    /** Severities by rule. Any rule may be `error`; only those that a load can survive may be lowered. */
    readonly rules?: RuleLevels;
    /** What a schema cannot say, by fixture set. */
    readonly sets?: Readonly<Record<string, SetFacts>>;
}
