import { existsSync, rmSync } from "node:fs";
import { certain } from "../base/certain.ts";
import { descriptorOf, dialectOfUrl } from "../engines/registry.ts";
import { isError } from "../findings/finding.ts";
import type { Settings } from "../options/settings.ts";
import { clientUrlOf } from "./client-url.ts";
import type { Ready } from "./database.ts";
import { oneAttempt, type Starting } from "./started.ts";

/** A database that the user has named, before any schema is applied. */
export interface Named extends Omit<Ready, "findings"> {
  /** The file that the URL names, if it does not exist yet. */
  readonly newFile?: string;
}

/** It connects to no server. */
export async function findNamed(given: string, settings: Settings, { host, onStop }: Starting): Promise<Named> {
  const dialect = certain(dialectOfUrl(given), "the dialect of the URL");
  const { storage } = descriptorOf(dialect);
  const withClientUrl = async (url: string): Promise<Named> => {
    return { dialect, url, clientUrl: await clientUrlOf(url, dialect, settings, host), isStarted: false };
  };
  if (storage.kind === "server") {
    const isFromDatabaseYml = settings.database !== undefined && settings.database !== given;
    return isFromDatabaseYml ? withClientUrl(given) : { dialect, url: given, isStarted: false };
  }
  const file = storage.pathOf(given, host.cwd);
  const url = storage.urlOf(file);
  if (file !== undefined) return { ...(await withClientUrl(url)), ...(!existsSync(file) && { newFile: file }) };
  const connection = await storage.open(url, oneAttempt(host));
  onStop(async () => connection.close());
  const identity = await descriptorOf(dialect).hosting.identify(url, oneAttempt(host));
  const description = `a ${identity.name} database in memory`;
  return { dialect, url, connection, isStarted: true, description, started: { kind: "file", ...identity } };
}

export function hasSchema({ schema, schemaCommand }: Settings): boolean {
  return schema.length > 0 || schemaCommand !== undefined;
}

export async function withSchema(
  { newFile, ...database }: Named,
  settings: Settings,
  starting: Starting,
): Promise<Ready> {
  if (!database.isStarted && !hasSchema(settings)) return { ...database, findings: [] };
  let isApplied = false;
  try {
    const { applySchema } = await import("./schema/apply.ts");
    const isThrowaway = database.isStarted || newFile !== undefined;
    const findings = await applySchema({ ...database, isThrowaway }, settings, starting.host, starting.signal);
    isApplied = !findings.some(isError);
    return { ...database, findings };
  } finally {
    // With half a schema in it, the file would pass for a finished one next time.
    if (newFile !== undefined && !isApplied) rmSync(newFile, { force: true });
  }
}
