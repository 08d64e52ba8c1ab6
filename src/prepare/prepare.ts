import type { Finding } from "../findings/finding.ts";
import type { Table } from "../model/catalog.ts";
import type { Resolved } from "../resolve/resolve.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { withReader } from "./fixture-reader.ts";
import { type Purpose, resolveFully } from "./resolve-fully.ts";
import { Selection } from "./selection.ts";
import type { Surroundings } from "./surroundings.ts";
import { findUnusedSets } from "./unused-sets.ts";

/** Fixtures as rows of tables: all that can be known without looking at the rows in the database. */
export interface Prepared extends Pick<Resolved, "tables" | "looseEnds" | "findings"> {
  readonly readOnly: ReadonlySet<Table>;
  /** What `order` asks for. */
  readonly wanted: readonly TableRows[];
}

/** Finds, reads and resolves the fixtures. `earlier` findings are reported with the fixtures' own. */
export function prepareFixtures(surroundings: Surroundings, earlier: readonly Finding[]): Promise<Prepared> {
  return withReader(surroundings, async (reader) => {
    const { settings } = surroundings;
    const found = await reader.find(settings.fixtures);
    const selection = new Selection(found.files, reader);
    const read = await reader.read(selection.filesToRead());
    selection.requireKnownNames(read);
    const chosen = selection.choose(read);

    const allFiles = await reader.withSiblings(found.files);
    const unused = findUnusedSets([...allFiles, ...read], surroundings);
    const readOnly = selection.readOnlyTables();
    const used = new Set(chosen.fixtures.map(({ file }) => file.path));
    const purpose: Purpose = {
      purpose: "store",
      otherFiles: allFiles.filter(({ path }) => !used.has(path)),
      isExcluded: ({ name }) => selection.isExcluded({ set: name }),
      mayKeepRows: (table) => settings.clean === "none" || readOnly.has(table),
    };
    const { tables, looseEnds, findings } = await resolveFully(chosen.fixtures, purpose, reader);

    return {
      tables,
      looseEnds,
      findings: [...earlier, ...found.findings, ...unused, ...chosen.findings, ...findings],
      readOnly,
      wanted: selection.inGivenOrder(tables.all),
    };
  });
}
