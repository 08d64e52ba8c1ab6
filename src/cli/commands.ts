import type { Task } from "../commands/perform.ts";
import type { OptionKey } from "../options/declarations.ts";

export type CommandName = Task["command"] | "run";

export interface CommandDeclaration {
  readonly name: CommandName;
  readonly usage: string;
  readonly summary: string;
  readonly description: string;
  readonly examples: readonly string[];
  /** What follows the flags, with its help. The default is paths of fixtures. */
  readonly operands?: readonly [syntax: string, help: string];
  /** Its own flags, as commander writes them, each with its help. */
  readonly flags?: Readonly<Record<string, string>>;
  /** Accepted, so that one set of flags serves every command, but left out of its help. */
  readonly unused: readonly OptionKey[];
}

const WITH_PATHS = "[options] [PATH...]";
/** The options of `load` and of `verify` alone. */
const ONLY_FOR_OTHERS: readonly OptionKey[] = ["keysFile", "copies", "match"];

export const COMMANDS: readonly CommandDeclaration[] = [
  {
    name: "load",
    usage: WITH_PATHS,
    summary: "Empty the fixtures' tables and load them",
    description:
      "Empties the fixtures' tables, children first, and loads them, parents first, in one transaction. " +
      "It deletes existing rows only in a test database, or in one named by --confirm-database.",
    examples: [
      "fixload load --database postgres://app@localhost/app_test",
      "fixload load test/fixtures --only users,posts",
    ],
    unused: ["match"],
  },
  {
    name: "check",
    usage: WITH_PATHS,
    summary: "Find every mistake, and change nothing",
    description: "Finds all that load would, the database's own objections too, and rolls back.",
    examples: [
      "fixload check --database embedded --schema db/schema.sql",
      "fixload check --format sarif > fixload.sarif",
      "fixload check --write-baseline",
    ],
    flags: { "--write-baseline": "Record today's findings as known, so that only new ones fail." },
    unused: ONLY_FOR_OTHERS,
  },
  {
    name: "fix",
    usage: WITH_PATHS,
    summary: "Mend the mistakes whose remedy is certain",
    description:
      "Edits the fixture files where the remedy is certain, such as a misspelt key with one likely column. " +
      "It changes no other character. Then it checks again, and exits as check does.",
    examples: ["fixload fix", "fixload fix --dry-run > mend.patch"],
    flags: { "--dry-run": "Print the edits as a diff, and change no file." },
    unused: ONLY_FOR_OTHERS,
  },
  {
    name: "plan",
    usage: WITH_PATHS,
    summary: "Print the load order and the key behind each step",
    description: "Prints the order in which the tables would be loaded, and why. It writes nothing.",
    examples: ["fixload plan", "fixload plan --format mermaid > order.mmd"],
    unused: [...ONLY_FOR_OTHERS, "baseline"],
  },
  {
    name: "clean",
    usage: WITH_PATHS,
    summary: "Only empty the tables",
    description:
      "Empties the fixtures' tables, children first, in one transaction. " +
      "It does so only in a test database, or in one named by --confirm-database.",
    examples: ["fixload clean", "fixload clean --clean all --read-only countries"],
    unused: [...ONLY_FOR_OTHERS, "baseline", "order"],
  },
  {
    name: "run",
    usage: `${WITH_PATHS} -- CMD [ARG...]`,
    summary: "Start a database, load it, run a command, and stop it",
    description:
      "Starts or finds the database, loads it, and runs CMD with DATABASE_URL set. " +
      "A database that it started is stopped afterwards, also on Ctrl-C. It exits as CMD did.",
    examples: ["fixload run -- npm test", "fixload run --database mariadb:11 --schema db/schema.sql -- pytest -x"],
    unused: ["match"],
  },
  {
    name: "verify",
    usage: "[options] PATH...",
    summary: "Compare the database with expected rows",
    description:
      "Compares the database with the expected rows in PATH, which are written like fixtures. " +
      "Only the columns that a row lists are compared. It writes nothing.",
    examples: ["fixload verify test/expected", "fixload verify test/expected/orders.yml --match contains"],
    operands: ["[PATH...]", "Folders, files and globs of expected rows. They may use the labels of --fixtures."],
    unused: ["keysFile", "copies", "baseline", "order", "integrity", "clean", "readOnly", "confirmDatabase"],
  },
  {
    name: "dump",
    usage: "--out DIR [options] [TABLE...]",
    summary: "Write a database's rows as fixtures",
    description: "Writes a database's rows as fixtures that load back the same, one file for each table.",
    examples: [
      "fixload dump --out test/fixtures",
      "fixload dump --out test/fixtures --overwrite users posts",
      "fixload dump --out test/fixtures orders --where orders:id=7 --parents",
    ],
    operands: ["[TABLE...]", "The tables to write. Default: all but migration tables."],
    flags: {
      "--out <DIR>": "The folder to write to. Required.",
      "--overwrite": "Replace files that are already there.",
      "--where <TABLE: SQL>": "Write only the rows of TABLE that meet the condition. It may be repeated.",
      "--parents": "Also write the rows that those rows refer to, however indirectly.",
    },
    unused: [
      ...ONLY_FOR_OTHERS,
      "baseline",
      "conventions",
      "encoding",
      "templateData",
      "fixtures",
      "only",
      "exclude",
      "order",
      "integrity",
      "clean",
      "readOnly",
      "confirmDatabase",
      "helpers",
      "ruby",
      "now",
      "templateTimeout",
    ],
  },
  {
    name: "types",
    usage: "--out DIR [options] [PATH...]",
    summary: "Write TypeScript types and JSON Schemas for the fixtures",
    description:
      "Writes fixtures.d.ts, with which the compiler checks sets, labels and columns; " +
      "and JSON Schemas, with which an editor completes the fixtures and fixload.yml.",
    examples: ["fixload types --out test/types"],
    flags: { "--out <DIR>": "The folder to write to. Required." },
    unused: [...ONLY_FOR_OTHERS, "baseline", "order", "integrity", "clean", "readOnly", "confirmDatabase"],
  },
];
