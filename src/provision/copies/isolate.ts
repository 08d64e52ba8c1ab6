import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { certain } from "../../base/certain.ts";
import type { Host } from "../../base/host.ts";
import type { Dialect } from "../../engines/dialect.ts";
import { descriptorOf } from "../../engines/registry.ts";
import { cannotRun, FixloadError } from "../../findings/error.ts";
import { type Finding, isError } from "../../findings/finding.ts";
import type { Settings } from "../../options/settings.ts";
import type { Ready } from "../database.ts";
import { hasSchema, type Named } from "../named.ts";
import type { Provisioning } from "../start.ts";
import { clientUrlOfCopy, copierOptions } from "./copy.ts";
import { PrivateCopy } from "./private-copy.ts";

/** Gives a copy of the named database, which stays as it is. A schema that it lacks is applied to the copy. */
export async function isolate(named: Named, settings: Settings, provisioning: Provisioning): Promise<Ready> {
  const { host, signal, onStop } = provisioning;
  const { dialect } = named;
  // A file that does not exist has nothing to copy.
  if (named.newFile !== undefined && hasSchema(settings)) {
    return (await import("../start.ts")).startDatabase({ start: dialect }, settings, provisioning);
  }
  const url = certain(named.url, "the URL of the database to copy");
  const { storage, hosting } = descriptorOf(dialect);
  const folder = storage.kind === "file" ? folderOfCopies(host) : undefined;
  const copier = await hosting.openCopier(url, { ...copierOptions(settings, host), folder });
  onStop(() => copier.close());

  const findings: Finding[] = [];
  const describe = async (name: string): Promise<Ready> => {
    const clientUrl = await clientUrlOfCopy(copier.urlOf(name), named, settings, host);
    return { dialect, url: copier.urlOf(name), clientUrl, isStarted: true, findings };
  };
  const applySchemaTo = async (name: string): Promise<void> => {
    const { applySchema } = await import("../schema/apply.ts");
    findings.push(...(await applySchema({ ...(await describe(name)), isThrowaway: true }, settings, host, signal)));
    if (findings.some(isError)) throw new FixloadError(findings);
  };

  const schema = hasSchema(settings) ? await schemaToShare(dialect, url, settings, host) : undefined;
  const contents = await copier.digestIfSlow?.();
  const work = {
    digest: createHash("sha256")
      .update(JSON.stringify([url, contents, schema]))
      .digest("hex"),
    perform: schema === undefined ? async (): Promise<void> => {} : applySchemaTo,
  };
  const copy = new PrivateCopy(copier, (schema ?? contents) === undefined ? undefined : work);
  onStop(() => copy.remove().finally(() => copier.close()));
  await copy.make();
  if (hasSchema(settings) && schema === undefined) await applySchemaTo(copy.name);
  return describe(copy.name);
}

/**
 * All that tells one schema from another. Undefined when the database has tables: their rows may change at any time,
 * and a template would then be out of date.
 */
async function schemaToShare(
  dialect: Dialect,
  url: string,
  settings: Settings,
  host: Host,
): Promise<unknown[] | undefined> {
  const session = await descriptorOf(dialect).openScript(url, copierOptions(settings, host));
  await session.close();
  if (session.hadTables || session.hadTablesElsewhere?.([], true)) return undefined;
  const { findSchema } = await import("../schema/entries.ts");
  const { entries } = findSchema(settings, session.product, false, host.cwd);
  const texts = entries.map(({ location }) => (existsSync(location) ? readFileSync(location, "latin1") : location));
  return [host.cwd, settings.schemaCommand, ...texts];
}

/** One folder for all of a user's processes, so that each finds what the others have left. */
function folderOfCopies({ temporaryFolder }: Host): string {
  const user = process.getuid?.();
  const folder = join(temporaryFolder, user === undefined ? "fixload-copies" : `fixload-copies-${user}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (user === undefined || statSync(folder).uid === user) return folder;
  throw cannotRun(`${folder} belongs to another user`, "Remove it, or set TMPDIR to another folder.");
}
