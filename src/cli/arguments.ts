import { Command, CommanderError, Option } from "commander";
import type { Task } from "../commands/perform.ts";
import { cannotRun } from "../findings/error.ts";
import { describeOption, OPTIONS, type OptionDeclaration } from "../options/declarations.ts";
import { splitList } from "../options/lists.ts";
import { COMMANDS, type CommandDeclaration } from "./commands.ts";
import { explain } from "./explain.ts";
import { version } from "./installation.ts";

/** What the command line asks for. `given` holds the options, still unchecked. */
export type Request = { readonly given: object } & (
  | Task
  | { readonly command: "run"; readonly program: string; readonly arguments: readonly string[] }
);

interface Flags {
  readonly fixtures?: readonly string[];
  readonly out?: string;
  readonly overwrite?: boolean;
  readonly where?: readonly string[];
  readonly parents?: boolean;
  readonly writeBaseline?: boolean;
  readonly dryRun?: boolean;
}

const FIXTURE_PATHS = ["[PATH...]", "Folders, files and globs of fixtures: the same as --fixtures."] as const;

const OVERVIEW = `
Examples:
  fixload check                 Find every mistake in the fixtures
  fixload run -- npm test       Run the tests against a fresh, loaded database
  fixload load --help           List the options, which fixload.yml can hold too

Exit status: 0 fine (warnings allowed), 1 an error was found, 2 could not run.`;

/** Gives the text to print where help, a rule's explanation or the version is asked for. Throws a FixloadError on wrong usage. */
export function parseArguments(argv: readonly string[]): Request | string {
  const dashes = argv.indexOf("--");
  const [own, trailing] = dashes === -1 ? [argv, []] : [argv.slice(0, dashes), argv.slice(dashes + 1)];
  let result: Request | string = "";
  const program = new Command("fixload")
    .description("Loads fixtures into a SQL database in foreign-key order, and reports every mistake on its line.")
    .usage("COMMAND [options]")
    .version(version(), "-V, --version", "Print the version")
    .helpOption("-h, --help", "Print this help")
    .helpCommand("help [COMMAND]", "Print a command's help")
    .addHelpText("after", OVERVIEW)
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .configureOutput({ writeOut: (text) => (result += text), writeErr: () => {} })
    .exitOverride();
  for (const declaration of COMMANDS) {
    addCommand(program, declaration).action((operands: string[], flags: Flags) => {
      result = requestOf(declaration, operands, flags, trailing);
    });
  }
  program
    .command("explain")
    .summary("Say what a rule means, and how to mend its findings")
    .description("Prints a rule's section of the manual. Without a RULE, it lists the rules.")
    .argument("[RULE]", "Such as unknown-label.")
    .action((rule: string | undefined) => {
      result = explain(rule);
    });
  try {
    program.parse(own, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) throw usageError(error, own[0]);
  }
  return result;
}

/** The value of --format, found without parsing, so that a usage error comes in the format that was asked for. */
export function formatIn(argv: readonly string[]): string | undefined {
  let format: string | undefined;
  for (const [index, word] of argv.entries()) {
    if (word === "--") break;
    if (word === "--format") format = argv[index + 1];
    else if (word.startsWith("--format=")) format = word.slice("--format=".length);
  }
  return format?.trim().toLowerCase();
}

function addCommand(program: Command, declaration: CommandDeclaration): Command {
  const { name, usage, summary, description, examples, operands = FIXTURE_PATHS, flags = {}, unused } = declaration;
  const command = program.command(name).usage(usage).summary(summary).description(description);
  command.addHelpText("after", `\nExamples:\n${examples.map((example) => `  ${example}`).join("\n")}`);
  command.argument(...operands);
  for (const [syntax, help] of Object.entries(flags)) {
    const flag = new Option(syntax, help);
    command.addOption(
      flag.long === "--where" ? flag.argParser((text, earlier: string[] = []) => [...earlier, text]) : flag,
    );
  }
  for (const option of OPTIONS) command.addOption(flagOf(option).hideHelp(unused.includes(option.key)));
  return command;
}

function flagOf(option: OptionDeclaration): Option {
  const flag = new Option(`--${option.name} <${option.placeholder}>`, describeOption(option));
  if (option.kind !== "list") return flag;
  return flag.argParser((text, earlier: string[] | undefined) => [...(earlier ?? []), ...splitList(text)]);
}

function requestOf({ name }: CommandDeclaration, operands: string[], flags: Flags, trailing: string[]): Request {
  const { out, overwrite = false, where, parents, writeBaseline, dryRun, ...options } = flags;
  if (name === "dump") {
    if (!out) throw cannotRun("dump needs a folder to write to", "Name one: fixload dump --out test/fixtures");
    if ("only" in options || "exclude" in options) {
      throw cannotRun(
        "--only and --exclude choose fixture sets",
        "Name the tables: fixload dump --out DIR users posts",
      );
    }
    return {
      command: name,
      given: options,
      out,
      overwrite,
      ...(where && { where }),
      ...(parents && { parents }),
      tables: [...operands, ...trailing].flatMap(splitList),
    };
  }
  if (name === "verify") {
    const expected = [...operands, ...trailing];
    if (expected.length === 0)
      throw cannotRun("verify needs the expected rows", "Name them: fixload verify test/expected");
    return { command: name, given: options, expected };
  }
  const fixtures = [...operands, ...(name === "run" ? [] : trailing), ...(options.fixtures ?? [])];
  const given = fixtures.length > 0 ? { ...options, fixtures } : options;
  if (name === "check") return { command: name, given, writesBaseline: writeBaseline };
  if (name === "fix") return { command: name, given, isDryRun: dryRun };
  if (name === "types") {
    if (!out) throw cannotRun("types needs a folder to write to", "Name one: fixload types --out test/types");
    return { command: name, given, out };
  }
  if (name !== "run") return { command: name, given };
  const [program, ...rest] = trailing;
  if (!program) throw cannotRun("run needs a command to run", "Put it after two dashes: fixload run -- npm test");
  return { command: name, given, program, arguments: rest };
}

function usageError(error: CommanderError, first: string | undefined): Error {
  const command = COMMANDS.find(({ name }) => name === first);
  const names = COMMANDS.map(({ name }) => name).join(", ");
  const help = command
    ? `See fixload ${command.name} --help.`
    : `Begin with one of ${names}; options follow it. See fixload --help.`;
  if (error.code === "commander.help") return cannotRun("no known command was given", help);
  const [problem = "", suggestion] = error.message.replace(/^error: /, "").split(/\n\((?=Did you mean)/);
  return cannotRun(problem, suggestion === undefined ? help : suggestion.slice(0, -1));
}
