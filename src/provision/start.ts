import { at } from "../base/certain.ts";
import { FixloadError } from "../findings/error.ts";
import { type Finding, isError } from "../findings/finding.ts";
import type { Settings } from "../options/settings.ts";
import { dialectOfChoice, type StartChoice } from "./choice.ts";
import { clientUrlOf } from "./client-url.ts";
import type { Ready } from "./database.ts";
import { applySchema, checkSchemaExists } from "./schema/apply.ts";
import type { Started, Starting } from "./started.ts";
import { type Way, waysToStart } from "./ways.ts";

export interface Provisioning extends Starting {
  /** Removes what has been started so far. */
  stop(): Promise<void>;
}

/** Starts a database and applies its schema. Where an installed server fails at either, the embedded one is tried. */
export async function startDatabase(
  choice: StartChoice,
  settings: Settings,
  provisioning: Provisioning,
): Promise<Ready> {
  const { host, signal } = provisioning;
  const dialect = dialectOfChoice(choice);
  const [first, second] = await waysToStart(choice, settings, host);
  checkSchemaExists(settings, first.product, host);
  const start = (way: Way): Promise<Started> => {
    signal?.throwIfAborted();
    host.onProgress?.({ phase: "starting" });
    return way.start(provisioning);
  };
  const withSchema = async (started: Started): Promise<Ready> => {
    const clientUrl = await clientUrlOf(started.url, dialect, settings, host);
    const database = { ...started, dialect, clientUrl, isStarted: true };
    return { ...database, findings: await applySchema({ ...database, isThrowaway: true }, settings, host, signal) };
  };
  if (second === undefined) return withSchema(await start(first));
  const fallBack = async (): Promise<Ready> => {
    await provisioning.stop();
    return withSchema(await start(second));
  };

  const started = await start(first).catch(asFailure);
  if (started instanceof FixloadError) {
    return withNotice(await fallBack(), "the installed server failed", at(started.findings, 0));
  }
  const installed = await withSchema(started);
  const refusal = installed.findings.find(isError);
  if (refusal === undefined) return installed;
  const embedded = await fallBack();
  const secondRefusal = embedded.findings.find(isError);
  const { name, version } = started.started;
  if (secondRefusal === undefined)
    return withNotice(embedded, `the installed ${name} ${version} refused the schema`, refusal);
  // When both refuse the schema, the one that came further has met the real mistake.
  return isAfter(refusal, secondRefusal) ? { ...embedded, findings: installed.findings } : embedded;
}

/** The notice stands where the error of the first server stood. */
function withNotice(database: Ready, cause: string, error: Finding): Ready {
  const message = `${database.description} is used, because ${cause} (${error.message})`;
  const help = "To go straight to it, set database to embedded. It runs one transaction at a time.";
  const notice: Finding = { ...error, rule: "schema-adapted", severity: "notice", message, help };
  return { ...database, findings: [notice, ...database.findings] };
}

function asFailure(error: unknown): FixloadError {
  if (!(error instanceof FixloadError)) throw error;
  return error;
}

/** Files are applied in the natural order of their names. */
function isAfter(one: Finding, other: Finding): boolean {
  const position = ({ file, line }: Finding): string => `${file}:${line}`;
  return position(one).localeCompare(position(other), "en", { numeric: true }) > 0;
}
