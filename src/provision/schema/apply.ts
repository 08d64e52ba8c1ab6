import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Host } from "../../base/host.ts";
import { type Objection, openScriptSession, type ScriptSession } from "../../engines/script/script.ts";
import { type Finding, finding, isError } from "../../findings/finding.ts";
import type { Settings } from "../../options/settings.ts";
import { badOption } from "../bad-option.ts";
import type { Database } from "../database.ts";
import { schemaEntries } from "./entries.ts";
import { USUAL_SCHEMAS } from "./files.ts";
import { type PlacedStatement, readScript, type Script } from "./scripts.ts";

interface Target extends Pick<Database, "dialect" | "url" | "connection" | "isStarted"> {
  /** It will not be there for another run if its schema fails. */
  readonly isThrowaway: boolean;
}

const HALF_APPLIED = "The statements before this one stay applied: drop what they made before the next run.";

/** Throws if the schema cannot be found, which is better known before a database is started than after. */
export function checkSchemaExists(settings: Settings, product: string, host: Host): void {
  if (schemaEntries(settings, product, true, host.cwd).length > 0 || settings.schemaCommand !== undefined) return;
  // An image of the user's may bring its tables with it.
  if (settings.image !== undefined) return;
  const example = existsSync(join(host.cwd, "db/migrate")) ? "bin/rails db:migrate" : "npx prisma migrate deploy";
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
  const options = { env: host.env, cwd: host.cwd, timeoutSeconds: settings.connectTimeout };
  if (schemaCommand !== undefined && target.connection !== undefined) {
    const help = "Give a database that another process can reach: a URL, or one to start other than in memory.";
    throw badOption(settings, "schemaCommand", "schema-command needs a database with a URL", help);
  }
  host.onProgress?.({ phase: "schema" });
  const findings: Finding[] = [];
  const session = await openScriptSession(target, options);
  try {
    if (session.hadTables) return notApplied(settings);
    // All is read first, so that a fault in the last file does not leave the first applied.
    const scripts: Script[] = [];
    for (const entry of schemaEntries(settings, session.product, target.isStarted, host.cwd)) {
      scripts.push(await readScript(entry, target.dialect, session, host, options));
    }
    findings.push(...scripts.flatMap((script) => script.findings));
    if (!findings.some(isError)) findings.push(...(await runScripts(scripts, session, target.isThrowaway, signal)));
  } finally {
    await session.close();
  }
  if (schemaCommand === undefined || target.url === undefined || findings.some(isError)) return findings;
  signal?.throwIfAborted();
  const { runSchemaCommand } = await import("./command.ts");
  return [...findings, ...(await runSchemaCommand(schemaCommand, target.url, settings, host))];
}

function notApplied({ schema, schemaCommand, places }: Settings): Finding[] {
  if (schema.length === 0 && schemaCommand === undefined) return [];
  const what = schemaCommand === undefined ? "the schema was not applied" : "schema-command was not run";
  const place = places?.schemaCommand ?? places?.schema;
  return [finding("schema-skipped", `${what}, because the database has tables already`, place, { severity: "notice" })];
}

async function runScripts(
  scripts: readonly Script[],
  session: ScriptSession,
  isThrowaway: boolean,
  signal: AbortSignal | undefined,
): Promise<Finding[]> {
  // A dump repeats one cause, such as an owner that has no role here, for every table.
  const notices = new Map<string, Finding>();
  let hasRun = false;
  for (const { statements } of scripts) {
    try {
      for (const statement of statements) {
        signal?.throwIfAborted();
        const objection = await session.run(statement);
        if (objection?.isHarmless === false)
          return [...notices.values(), failure(statement, objection, hasRun && !isThrowaway)];
        if (objection === undefined) hasRun = true;
        else if (!notices.has(objection.message)) notices.set(objection.message, notice(statement, objection));
      }
    } finally {
      // It fails only on a lost connection or in the user's failed transaction, and the statement has said so.
      await session.resetSettings().catch(() => {});
    }
  }
  return [...notices.values()];
}

function failure(statement: PlacedStatement, objection: Objection, isHalfApplied: boolean): Finding {
  const place = statement.place(objection.offset);
  const quoted = place === undefined && `in the cloned statement ${statement.sql.split("\n", 1).join().slice(0, 200)}`;
  const help = [quoted, objection.help, isHalfApplied && HALF_APPLIED].filter(Boolean).join("\n");
  return finding("schema-error", `the schema cannot be applied: ${objection.message}`, place, help ? { help } : {});
}

function notice(statement: PlacedStatement, objection: Objection): Finding {
  const message = `this statement and any like it were left out: ${objection.message}`;
  return finding("schema-adapted", message, statement.place(undefined));
}
