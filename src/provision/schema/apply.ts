import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Host } from "../../base/host.ts";
import { openScriptSession } from "../../engines/script/script.ts";
import type { ScriptOptions, ScriptSession } from "../../engines/script/script-session.ts";
import { messageOf } from "../../findings/error.ts";
import { type Finding, finding, isError } from "../../findings/finding.ts";
import { mayBeChanged } from "../../model/test-name.ts";
import type { Settings } from "../../options/settings.ts";
import { isRailsProject } from "../../rails/roots.ts";
import { badOption } from "../bad-option.ts";
import type { Database } from "../database.ts";
import { findSchema } from "./entries.ts";
import { USUAL_SCHEMAS } from "./files.ts";
import { withToolTables } from "./migrations/tool-tables.ts";
import { runScripts } from "./run.ts";
import { readScript, type Script } from "./scripts.ts";

interface Target extends Pick<Database, "dialect" | "url" | "clientUrl" | "connection" | "isStarted"> {
  /** It will not be there for another run if its schema fails. */
  readonly isThrowaway: boolean;
}

/** Throws if the schema cannot be found, which is better known before a database is started than after. */
export function checkSchemaExists(settings: Settings, product: string, host: Host): void {
  if (findSchema(settings, product, true, host.cwd).entries.length > 0 || settings.schemaCommand !== undefined) return;
  // An image of the user's may bring its tables with it.
  if (settings.image !== undefined) return;
  const isRails = existsSync(join(host.cwd, "db/migrate")) || isRailsProject(host.cwd);
  const example = isRails ? "bin/rails db:migrate" : "npx prisma migrate deploy";
  const help = `Give schema, or a schema-command such as ${example}, or the URL of a database that has the tables. Looked for ${USUAL_SCHEMAS.join(", ")}.`;
  throw badOption(settings, "schema", "there is no schema for the new database", help);
}

/** Applies `schema` and then `schema-command`, to a database with no tables. It stops at the first error. */
export async function applySchema(
  target: Target,
  settings: Settings,
  host: Host,
  signal?: AbortSignal,
): Promise<Finding[]> {
  const { schemaCommand } = settings;
  const options: ScriptOptions = {
    env: host.env,
    cwd: host.cwd,
    timeoutSeconds: settings.connectTimeout,
    mayWrite: (name) => mayBeChanged(name, settings.confirmDatabase),
  };
  if (schemaCommand !== undefined && target.connection !== undefined) {
    const help = "Give a database that another process can reach: a URL, or one to start other than in memory.";
    throw badOption(settings, "schemaCommand", "schema-command needs a database with a URL", help);
  }
  host.onProgress?.({ phase: "schema" });
  const session = await openScriptSession(target, options);
  const cancel = (): void => {
    session
      .cancel?.()
      .catch((thrown) => host.onOutput?.(`The statement could not be cancelled: ${messageOf(thrown)}\n`));
  };
  signal?.addEventListener("abort", cancel);
  const findings = await applyScripts(target, session, settings, host, signal).finally(() => {
    signal?.removeEventListener("abort", cancel);
    return session.close();
  });
  if (findings === undefined) return notApplied(settings);
  if (schemaCommand === undefined || target.url === undefined || findings.some(isError)) return findings;
  signal?.throwIfAborted();
  const { runSchemaCommand } = await import("./command.ts");
  return [...findings, ...(await runSchemaCommand(schemaCommand, target.clientUrl ?? target.url, settings, host))];
}

/** Gives undefined, and applies nothing, if the database has its tables already. */
async function applyScripts(
  target: Target,
  session: ScriptSession,
  settings: Settings,
  host: Host,
  signal: AbortSignal | undefined,
): Promise<Finding[] | undefined> {
  if (session.hadTables) return undefined;
  const { entries, findings: ofEntries } = findSchema(settings, session.product, target.isStarted, host.cwd);
  // All is read first, so that a fault in the last file does not leave the first applied.
  const scripts: Script[] = [];
  for (const entry of entries) scripts.push(await readScript(entry, target, session, settings, host));
  const statements = scripts.flatMap((script) => script.statements);
  if (session.hadTablesElsewhere?.(statements, settings.schemaCommand !== undefined)) return undefined;
  const findings = [...ofEntries, ...scripts.flatMap((script) => script.findings)];
  if (findings.some(isError)) return findings;
  return [...findings, ...(await runScripts(withToolTables(scripts), session, target.isThrowaway, signal))];
}

function notApplied({ schema, schemaCommand, places }: Settings): Finding[] {
  if (schema.length === 0 && schemaCommand === undefined) return [];
  const what = schemaCommand === undefined ? "the schema was not applied" : "schema-command was not run";
  const place = places?.schemaCommand ?? places?.schema;
  return [finding("schema-skipped", `${what}, because the database has tables already`, place, { severity: "notice" })];
}
