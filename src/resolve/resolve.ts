import type { Finding } from "../findings/finding.ts";
import type { Column, Table } from "../model/catalog.ts";
import type { Fixture } from "../model/fixture.ts";
import { addRows } from "./add-rows.ts";
import { CellList } from "./cell-list.ts";
import type { ResolveContext } from "./context.ts";
import { fillOmitted } from "./fill/fill-omitted.ts";
import { type FilledPart, fillWritten } from "./fill/fill-written.ts";
import { rejectUnknownKeys } from "./fill/unknown-column.ts";
import { Drafts, type FixtureTables } from "./fixture-tables.ts";
import { columnsOf } from "./key-role.ts";
import { DanglingReferences, type LooseEnd } from "./link/dangling-references.ts";
import { addJoinRows } from "./link/join-rows.ts";
import { LabelFinder } from "./link/label-finder.ts";
import { linkKeysOrLabels } from "./link/labels-in-columns.ts";
import { noteLikelyKeys } from "./link/likely-keys.ts";
import { Linker } from "./link/linker.ts";
import { linkReferences } from "./link/references.ts";
import type { WrittenCell } from "./table-draft.ts";

export interface Resolved {
  readonly tables: FixtureTables;
  readonly findings: readonly Finding[];
  readonly looseEnds: readonly LooseEnd[];
  /** Tables whose sets that are left out might have a label that was not found. Undefined stands for any table. */
  readonly searched: ReadonlySet<Table | undefined>;
}

/**
 * Turns fixtures into rows of tables. The `consulted` ones are left out of the run, and only tell which key a label
 * stands for. Nothing that is given is changed, so the same fixtures can be resolved again.
 */
export function resolveFixtures(
  selected: readonly Fixture[],
  consulted: readonly Fixture[],
  context: ResolveContext,
): Resolved {
  const drafts = new Drafts(context);
  const finder = new LabelFinder(drafts, context);
  const ownRows = addRows(selected, true, drafts, context);
  const otherRows = addRows(consulted, false, drafts, context);

  const warned = new Set<Column>();
  const own = ownRows.map((rows) => fillWritten(rows, finder, warned, context));
  const others = otherRows.map((rows) => onlyKeys(fillWritten(rows, finder, new Set(), context), context));
  const parts = [...own, ...others];
  for (const part of parts) rejectUnknownKeys(part, finder, context);
  for (const part of context.purpose === "store" ? parts : others) fillOmitted(part, context);

  const dangling = new DanglingReferences(drafts, finder, context);
  const linker = new Linker(columnsFilledByLabels(parts), dangling, context);
  for (const { references } of parts) linkReferences(references, finder, linker, context);
  linker.finishCopies();
  // Only now are the real keys known, which come before labels of the same text.
  linkKeysOrLabels(
    parts.flatMap(({ keysOrLabels }) => keysOrLabels),
    finder,
    linker,
    context,
  );
  for (const { lists } of own) addJoinRows(lists, drafts, finder, linker, context);
  linker.finishCopies();

  if (context.purpose === "compare") for (const part of own) noteLikelyKeys(part, finder);
  return {
    tables: drafts,
    looseEnds: dangling.looseEnds(),
    findings: drafts.findings.all(),
    searched: finder.searched,
  };
}

/** In a set that is only consulted, a reference matters only if it gives a column that other rows may refer to. */
function onlyKeys(filled: FilledPart, { schema }: ResolveContext): FilledPart {
  const { part } = filled;
  const referenced = schema.catalog.tables.flatMap((table) => table.foreignKeys).flatMap((key) => key.parentColumns);
  const keys = new Set([...part.table.primaryKey, ...referenced]);
  const givesKey = ({ source, cell }: WrittenCell): boolean =>
    columnsOf(part.roleOfCell(source, cell)).some((column) => keys.has(column));
  const references = new CellList(filled);
  filled.references.forEach((written) => {
    if (givesKey(written)) references.add(written.row, written.cell);
  });
  return { ...filled, references, keysOrLabels: filled.keysOrLabels.filter(givesKey) };
}

function columnsFilledByLabels(parts: readonly FilledPart[]): Set<Column> {
  const roles = parts.flatMap(({ part }) => part.allRoles());
  return new Set(roles.filter((role) => role.kind !== "column" || role.reference).flatMap(columnsOf));
}
