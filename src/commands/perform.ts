import type { Host } from "../base/host.ts";
import type { Report } from "../findings/report.ts";
import type { Settings } from "../options/settings.ts";
import type { Copies } from "../provision/copies/numbered.ts";
import type { Database } from "../provision/database.ts";
import { withBaseline, withoutKnownWarnings } from "./baseline.ts";
import type { DumpRequest } from "./dump.ts";
import { runCommand } from "./run-command.ts";

/** A command with the flags that only it has. */
export type Task =
  | { readonly command: "load" | "plan" | "clean" }
  | { readonly command: "check"; readonly writesBaseline?: boolean }
  | { readonly command: "fix"; readonly isDryRun?: boolean }
  | { readonly command: "types"; readonly out: string }
  /** Without `expected`, the option `fixtures` names the expected rows. */
  | { readonly command: "verify"; readonly expected?: readonly string[] }
  | ({ readonly command: "dump" } & DumpRequest);

/** What the CLI and the action call. Throws FixloadError when the command cannot run at all. */
export async function perform(task: Task, settings: Settings, host: Host, database: Database): Promise<Report> {
  const report = await reportOf(task, settings, host, database);
  const { description, started } = database;
  if (description === undefined || started === undefined) return report;
  const { name, version } = started;
  return {
    ...report,
    started: description.endsWith(name) ? `${description} ${version}` : `${description} (${name} ${version})`,
  };
}

/** After a load that succeeded: the copies that the option `copies` asks for. */
export async function copiesOf(database: Database, settings: Settings, host: Host): Promise<Copies | undefined> {
  if (settings.copies === undefined) return undefined;
  return (await import("../provision/copies/numbered.ts")).makeCopies(database, settings, host);
}

/** With a space between them, so that a shell can loop over them. */
export function joinUrls(urls: readonly string[]): string {
  return urls.map((url) => url.replaceAll(" ", "%20")).join(" ");
}

/** The rarer commands are imported only when they are asked for, which keeps a load's start short. */
async function reportOf(task: Task, settings: Settings, host: Host, database: Database): Promise<Report> {
  const check = (own: Host): Promise<Report> => runCommand("check", settings, own, database);
  switch (task.command) {
    case "load":
      return withoutKnownWarnings(settings, host, (own) => runCommand("load", settings, own, database));
    case "check":
      return withBaseline(settings, host, task.writesBaseline === true, check);
    case "fix": {
      const { fix, previewFix } = await import("./fix.ts");
      return withBaseline(settings, host, false, (own) => (task.isDryRun ? previewFix : fix)(check, settings, own));
    }
    case "plan":
    case "clean":
      return runCommand(task.command, settings, host, database);
    case "verify": {
      const paths = task.expected && { fixtures: task.expected, projectFixtures: settings.fixtures };
      return (await import("./verify.ts")).verify({ ...settings, ...paths }, host, database);
    }
    case "types":
      return (await import("./types.ts")).types(task.out, settings, host, database);
    case "dump":
      return (await import("./dump.ts")).dump(task, settings, host, database);
  }
}
