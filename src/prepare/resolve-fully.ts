import { dirname, resolve } from "node:path";
import type { Fixture, FixtureFile } from "../model/fixture.ts";
import { sharesRows } from "../resolve/catalog-index.ts";
import type { ResolveContext } from "../resolve/context.ts";
import { identifyAsRails } from "../resolve/identify.ts";
import { type Resolved, resolveFixtures } from "../resolve/resolve.ts";
import { readAttachment } from "./attachments.ts";
import type { FixtureReader } from "./fixture-reader.ts";
import { ReplacedIds } from "./replaced-ids.ts";

/** What differs between fixtures that are loaded and rows that are expected. */
export interface Purpose extends Pick<ResolveContext, "purpose" | "isExcluded" | "mayKeepRows"> {
  /** Files that are left out of the run, and may have the row that a label names. */
  readonly otherFiles: readonly FixtureFile[];
}

/**
 * Resolves fixtures, and does so again for as long as that shows the need for something more: a file that is left out
 * but may have a label, or ids that only the application's Ruby can give. Mostly once is enough.
 */
export async function resolveFully(
  fixtures: readonly Fixture[],
  purpose: Purpose,
  reader: FixtureReader,
): Promise<Resolved> {
  const usesLabels = fixtures.some(({ conventions }) => conventions.usesLabels);
  const ids = usesLabels && (await reader.erb.replacesIdentify()) ? new ReplacedIds(reader.erb) : undefined;
  const context = { ...contextOf(reader), ...purpose, identify: ids?.identify ?? identifyAsRails };
  const consulted = new Set<FixtureFile>();
  for (;;) {
    const files = purpose.otherFiles.filter((file) => consulted.has(file));
    const resolved = resolveFixtures(fixtures, await reader.read(files), context);
    const more = purpose.otherFiles.filter((file) => !consulted.has(file) && mayHaveLabel(file, resolved, reader));
    for (const file of more) consulted.add(file);
    if (more.length === 0 && !(await ids?.ask())) return resolved;
  }
}

function mayHaveLabel(file: FixtureFile, { searched }: Resolved, reader: FixtureReader): boolean {
  const table = searched.size > 0 ? reader.tableOf(file) : undefined;
  return table !== undefined && [...searched].some((each) => each === undefined || sharesRows(each, table));
}

function contextOf(reader: FixtureReader): Omit<ResolveContext, keyof Purpose | "identify"> {
  const { settings, host } = reader.surroundings;
  const { now, timeZone, rules, conventions } = settings;
  return {
    ...reader.binding,
    now,
    timeZone,
    rules,
    isForRails: conventions === "rails" || (conventions === "auto" && reader.binding.application !== undefined),
    replacesMigrationTool: settings.schema.length > 0 && settings.schemaCommand === undefined,
    findingsOf: (file) => reader.findingsOf(file),
    readFile: (path, from, fixture) =>
      readAttachment(resolve(from === "fixture" ? dirname(fixture.path) : host.cwd, path), fixture.path, host.root),
  };
}
