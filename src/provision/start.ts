import { FixloadError } from "../findings/error.ts";
import { type Finding, isError } from "../findings/finding.ts";
import type { Settings } from "../options/settings.ts";
import { dialectOfChoice, type StartChoice } from "./choice.ts";
import { clientUrlOf } from "./client-url.ts";
import type { Ready } from "./database.ts";
import { applySchema, checkSchemaExists } from "./schema/apply.ts";
import type { Starting } from "./started.ts";
import { type Way, waysToStart } from "./ways.ts";

export interface Provisioning extends Starting {
  /** Removes what has been started so far. */
  stop(): Promise<void>;
}

/** Starts a database and applies its schema. Where the first way to start one fails at either, the second is tried. */
export async function startDatabase(
  choice: StartChoice,
  settings: Settings,
  provisioning: Provisioning,
): Promise<Ready> {
  const { host, signal } = provisioning;
  const dialect = dialectOfChoice(choice);
  const [first, second] = await waysToStart(choice, settings, host);
  checkSchemaExists(settings, first.product, host);
  const attempt = async (way: Way): Promise<Ready> => {
    signal?.throwIfAborted();
    host.onProgress?.({ phase: "starting" });
    const started = await way.start(provisioning);
    const clientUrl = await clientUrlOf(started.url, dialect, settings, host);
    const database = { ...started, dialect, clientUrl, isStarted: true };
    return { ...database, findings: await applySchema({ ...database, isThrowaway: true }, settings, host, signal) };
  };
  if (second === undefined) return attempt(first);

  const outcome = await attempt(first).catch(unlessDefect);
  const error = outcome.findings.find(isError);
  // An error in reading the schema is the same on any server.
  const mayDiffer = outcome instanceof FixloadError ? error?.rule === "cannot-run" : error?.rule === "schema-error";
  if (error === undefined || !mayDiffer) {
    if (outcome instanceof FixloadError) throw outcome;
    return outcome;
  }
  await provisioning.stop();
  const database = await attempt(second);
  return {
    ...database,
    findings: afterFallingBack(outcome instanceof FixloadError ? undefined : outcome, error, database),
  };
}

function unlessDefect(error: unknown): FixloadError {
  if (!(error instanceof FixloadError)) throw error;
  return error;
}

/** `refusing` is the first server, unless it did not even start. */
function afterFallingBack(refusing: Ready | undefined, error: Finding, database: Ready): readonly Finding[] {
  const secondError = database.findings.find(isError);
  // When both refuse the schema, the one that came further has met the real mistake.
  if (secondError !== undefined) return refusing && isAfter(error, secondError) ? refusing.findings : database.findings;
  const { started } = refusing ?? {};
  const cause = started
    ? `the installed ${started.name} ${started.version} refused the schema`
    : "the installed server failed";
  const message = `${database.description} is used, because ${cause} (${error.message})`;
  const help = "To go straight to it, set database to embedded. It runs one transaction at a time.";
  const notice: Finding = { ...error, rule: "schema-adapted", severity: "notice", message, help };
  return [notice, ...database.findings];
}

/** Files are applied in the natural order of their names. */
function isAfter(one: Finding, other: Finding): boolean {
  const position = ({ file, line }: Finding): string => `${file}:${line}`;
  return position(one).localeCompare(position(other), "en", { numeric: true }) > 0;
}
