import { createHash, randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { certain } from "../../base/certain.ts";
import type { Host } from "../../base/host.ts";
import type { Copier } from "../../engines/copier.ts";
import { DATABASE_NAME } from "../../engines/hosting.ts";
import { descriptorOf } from "../../engines/registry.ts";
import { cannotRun, FixloadError } from "../../findings/error.ts";
import { type Finding, isError } from "../../findings/finding.ts";
import type { Settings } from "../../options/settings.ts";
import type { Ready } from "../database.ts";
import { hasSchema, type Named } from "../named.ts";
import type { Provisioning } from "../start.ts";
import { clientUrlOfCopy, connectOptions } from "./copy.ts";

/**
 * A private copy is named `fixload_test_GROUP_RANDOM`. Copies that would each need the same slow work, such as applying
 * the schema, form a group. The work is done once, in a template named `fixload_test_GROUP`, which lasts while the
 * group has a copy.
 */
const COPY = new RegExp(`^${DATABASE_NAME}_[\\da-f]{12}_[\\da-f]{12}$`);
const TEMPLATE = new RegExp(`^${DATABASE_NAME}_[\\da-f]{12}$`);

/** Gives a copy of the named database, which stays as it is. A schema that it lacks is applied to the copy. */
export async function isolate(named: Named, settings: Settings, provisioning: Provisioning): Promise<Ready> {
  const { host } = provisioning;
  const { dialect } = named;
  if (named.newFile !== undefined && hasSchema(settings)) {
    return (await import("../start.ts")).startDatabase({ start: dialect }, settings, provisioning);
  }
  const url = certain(named.url, "the URL of the database to copy");
  const folder = descriptorOf(dialect).storage.kind === "file" ? folderOfCopies(host) : undefined;
  const copier = await descriptorOf(dialect).hosting.openCopier(url, { ...connectOptions(settings, host), folder });
  const readyAs = async (name: string): Promise<Omit<Ready, "findings">> => {
    const copy = copier.urlOf(name);
    return { dialect, url: copy, clientUrl: await clientUrlOfCopy(copy, named, settings, host), isStarted: true };
  };
  const applySchemaTo = async (name: string): Promise<Finding[]> => {
    const { applySchema } = await import("../schema/apply.ts");
    return applySchema({ ...(await readyAs(name)), isThrowaway: true }, settings, host, provisioning.signal);
  };

  let name: string | undefined;
  let hasTemplate = false;
  provisioning.onStop(async () => {
    try {
      if (name !== undefined) await copier.drop(name);
      if (hasTemplate) await copier.exclusively(() => dropLeftovers(copier));
    } finally {
      await copier.close();
    }
  });
  const schemaWork = hasSchema(settings) ? await digestOfSchemaWork(named, settings, host) : undefined;
  const sharedWork = [schemaWork, await copier.digestIfSlow?.()];
  hasTemplate = sharedWork.some(Boolean);
  const template = `${DATABASE_NAME}_${digestOf([url, ...sharedWork])}`;
  const own = `${template}_${randomBytes(6).toString("hex")}`;
  name = own;

  const findings: Finding[] = [];
  await copier.hold(own);
  await copier.exclusively(async () => {
    const remaining = await dropLeftovers(copier);
    if (!hasTemplate) return;
    if (!remaining.includes(template)) {
      await copier.copy(copier.source, template);
      if (schemaWork !== undefined) findings.push(...(await applySchemaTo(template)));
      if (findings.some(isError)) throw new FixloadError(findings);
    }
    await copier.copy(template, own);
  });
  if (!hasTemplate) await copier.copy(copier.source, own);
  return { ...(await readyAs(own)), findings };
}

/** Drops the copies of processes that have ended, and each template that has no copy. Gives the names that remain. */
async function dropLeftovers(copier: Copier): Promise<string[]> {
  const marked = await copier.listMarked();
  const live = marked.filter(({ name, isInUse }) => COPY.test(name) && isInUse);
  const remaining: string[] = [];
  for (const { name } of marked) {
    const isLeft = (COPY.test(name) || TEMPLATE.test(name)) && !live.some((copy) => copy.name.startsWith(name));
    if (isLeft) await copier.drop(name);
    else remaining.push(name);
  }
  return remaining;
}

/** Tells one schema from another. Undefined when the database has tables, so that no schema is applied. */
async function digestOfSchemaWork(
  { dialect, url }: Named,
  settings: Settings,
  host: Host,
): Promise<string | undefined> {
  const session = await descriptorOf(dialect).openScript(certain(url, "the URL"), connectOptions(settings, host));
  await session.close();
  if (session.hadTables) return undefined;
  const { schemaEntries } = await import("../schema/entries.ts");
  const entries = schemaEntries(settings, session.product, false, host.cwd);
  const texts = entries.map((entry) => (existsSync(entry) ? readFileSync(entry, "latin1") : entry));
  return digestOf([host.cwd, settings.schemaCommand, ...texts]);
}

function digestOf(parts: readonly (string | undefined)[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 12);
}

/** One folder for all of a user's processes, so that each finds what the others have left. */
function folderOfCopies({ temporaryFolder }: Host): string {
  const user = process.getuid?.();
  const folder = join(temporaryFolder, user === undefined ? "fixload-copies" : `fixload-copies-${user}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (user === undefined || statSync(folder).uid === user) return folder;
  throw cannotRun(`${folder} belongs to another user`, "Remove it, or set TMPDIR to another folder.");
}
