import type { Host } from "../../base/host.ts";
import type { Dialect } from "../../engines/dialect.ts";
import { descriptorOf } from "../../engines/registry.ts";
import { withDumpVariables } from "../../engines/script/dump-files.ts";
import type { DumpCommand } from "../../engines/script/script-session.ts";
import { cannotRun } from "../../findings/error.ts";
import { lastLines, onPath, runProgram } from "./program.ts";

/** The structure of another database, as a script. */
export async function cloneStructure(
  dialect: Dialect,
  url: string,
  timeoutSeconds: number,
  host: Host,
): Promise<string> {
  const dump = await descriptorOf(dialect).dumpStructure(url, { env: host.env, cwd: host.cwd, timeoutSeconds });
  if (typeof dump === "string") return dump;
  return withDumpVariables(dump, host.temporaryFolder, (env) => runDump({ ...dump, env }, host));
}

async function runDump({ programs, args, env }: DumpCommand, host: Host): Promise<string> {
  for (const name of programs) {
    const file = onPath(name, host.env);
    if (file === undefined) continue;
    let script = "";
    let complaints = "";
    const status = await runProgram({
      file,
      args,
      cwd: host.cwd,
      env: { ...host.env, ...env },
      onStdout: (text) => (script += text),
      onStderr: (text) => (complaints += text),
    });
    if (status === 0) return script;
    const reason = lastLines(complaints.replace(/^.*unknown (option|variable) '(--)?loose-.*$/gim, ""));
    throw cannotRun(`${name} could not read the schema to clone`, reason);
  }
  throw cannotRun(
    `cloning a schema needs ${programs.join(" or ")}, which is not on the PATH`,
    "Install the database's client tools, or commit a dump of the structure and name that file as schema.",
  );
}
