import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { promisify } from "node:util";
import { cannotRun, messageOf } from "../../findings/error.ts";
import type { ConnectOptions } from "../connection/connection.ts";
import type { CopierOptions } from "../hosting.ts";
import { foldersOnPath, foldersWith, programIn } from "../installed-programs.ts";
import { withDumpVariables } from "../script/dump-files.ts";
import type { Objection } from "../script/script-session.ts";
import { postgresFolders } from "./local-server.ts";
import { openPostgresScript } from "./script.ts";
import { pgDumpCommand } from "./script-dump.ts";

/** The structure and rows of a database that cannot serve as a template. */
export interface Dump {
  readonly digest: string;
  restore(url: string): Promise<void>;
}

/** These lines have a new random key in every dump. */
const RESTRICT = /^\\(un)?restrict \w+$/gm;
const LONGEST_DUMP = 500_000_000;

const run = promisify(execFile);

/** Undefined where no pg_dump is new enough for the server, whose version is a number such as 170002. */
export async function dumpDatabase(url: string, version: number, options: CopierOptions): Promise<Dump | undefined> {
  const pgDump = await findPgDump(Math.floor(version / 10_000), options);
  if (pgDump === undefined) return undefined;
  const command = pgDumpCommand(url, options);
  const withRows = command.args.filter((flag) => flag !== "--schema-only");
  const { stdout: script } = await withDumpVariables(command, options.temporaryFolder, (variables) =>
    run(pgDump, withRows, { cwd: options.cwd, env: { ...options.env, ...variables }, maxBuffer: LONGEST_DUMP }),
  ).catch((error) => {
    throw cannotRun("pg_dump could not read the database to copy", String(error.stderr || messageOf(error)).trim());
  });
  return {
    digest: createHash("sha256").update(script.replace(RESTRICT, "")).digest("hex"),
    restore: (target) => restore(script, target, options),
  };
}

async function findPgDump(major: number, { env, cwd }: ConnectOptions): Promise<string | undefined> {
  const folders = [...postgresFolders(env, cwd), ...foldersOnPath(env)];
  // Debian's programs on the PATH are links to one script, which goes by the name that it is called with.
  for (const folder of folders.filter((candidate) => foldersWith("pg_dump", [candidate]).length > 0)) {
    const file = programIn(folder, "pg_dump");
    const { stdout } = await run(file, ["--version"], { env }).catch(() => ({ stdout: "" }));
    if (Number(/\d+/.exec(stdout)?.[0]) >= major) return file;
  }
  return undefined;
}

async function restore(script: string, url: string, options: ConnectOptions): Promise<void> {
  const session = await openPostgresScript(url, options);
  try {
    for (const statement of session.split(script)) refuseIfHarmful(await session.run(statement));
    refuseIfHarmful(await session.commit());
  } finally {
    await session.close();
  }
}

function refuseIfHarmful(objection: Objection | undefined): void {
  if (objection === undefined || objection.isHarmless) return;
  throw cannotRun(
    `the database was copied with pg_dump, and the copy refused a statement: ${objection.message}`,
    "A copy needs no pg_dump when the role owns the database and no other client is connected to it.",
  );
}
