import type { Host } from "../../base/host.ts";
import type { Copier } from "../../engines/copier.ts";
import { descriptorOf } from "../../engines/registry.ts";
import type { Settings } from "../../options/settings.ts";
import { badOption } from "../bad-option.ts";
import type { Database } from "../database.ts";
import { clientUrlOfCopy, copierOptions } from "./copy.ts";

export interface Copies {
  /** Those of `NAME_1` to `NAME_N`, in the form of the database's `url`. */
  readonly urls: readonly string[];
  /** The same, in the form that the project's own client reads. */
  readonly clientUrls: readonly string[];
  remove(): Promise<void>;
}

/** Makes the `copies` of a loaded database, in place of any that an earlier run made. None is left if it throws. */
export async function makeCopies(database: Database, settings: Settings, host: Host): Promise<Copies> {
  const { copies: count } = settings;
  if (!count) return { urls: [], clientUrls: [], remove: async () => {} };
  const { dialect, url, connection } = database;
  if (url === undefined || connection !== undefined) {
    const help = "Give a database that another process can reach: a URL, or one to start other than in memory.";
    throw badOption(settings, "copies", "copies needs a database with a URL", help);
  }
  const withCopier = async <Result>(work: (copier: Copier) => Promise<Result>): Promise<Result> => {
    const copier = await descriptorOf(dialect).hosting.openCopier(url, copierOptions(settings, host));
    return work(copier).finally(() => copier.close());
  };
  const urls = await withCopier((copier) => replaceNumbered(copier, count, host.signal));
  return {
    urls,
    clientUrls: await Promise.all(urls.map((copy) => clientUrlOfCopy(copy, database, settings, host))),
    // A started database takes its copies with it.
    remove: async () => (database.isStarted ? undefined : withCopier(dropNumbered)),
  };
}

async function replaceNumbered(copier: Copier, count: number, signal: AbortSignal | undefined): Promise<string[]> {
  const names = Array.from({ length: count }, (_, index) => `${copier.source}_${index + 1}`);
  await dropNumbered(copier);
  try {
    // Nobody else is connected to the first copy, so it is as quick to copy as the original, or quicker.
    for (const name of names) {
      signal?.throwIfAborted();
      await copier.copy(name === names[0] ? copier.source : `${copier.source}_1`, name);
    }
  } catch (error) {
    await dropNumbered(copier);
    throw error;
  }
  return names.map((name) => copier.urlOf(name));
}

async function dropNumbered(copier: Copier): Promise<void> {
  for (const { name } of await copier.listMarked()) {
    if (/^(.*)_\d+$/s.exec(name)?.[1] === copier.source) await copier.drop(name);
  }
}
