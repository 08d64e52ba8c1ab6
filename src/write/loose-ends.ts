import { at } from "../base/certain.ts";
import { groupBy } from "../base/group-by.ts";
import { type KeyText, tupleText } from "../checks/keys.ts";
import type { Engine } from "../engines/engine.ts";
import type { Column, Table } from "../model/catalog.ts";
import type { LooseEnd } from "../resolve/link/dangling-references.ts";
import { loosely } from "../values/loosely.ts";
import { isHidden, type Scope } from "./scope.ts";
import type { Transaction } from "./transact.ts";

/** Reports the references that no foreign key checks, and that match neither a fixture nor a row that stays. */
export async function reportLooseEnds({ engine, findings }: Transaction, scope: Scope): Promise<void> {
  const reported = new Set<object>();
  for (const [parent, ends] of groupBy(scope.prepared.looseEnds, (end) => end.parent)) {
    for (const { cause, explain } of await danglingAmong(ends, parent, engine, scope)) {
      if (!reported.has(cause)) findings.add(explain(), "");
      reported.add(cause);
    }
  }
}

async function danglingAmong(
  ends: readonly LooseEnd[],
  parent: Table | undefined,
  engine: Engine,
  { emptied, occupied }: Scope,
): Promise<readonly LooseEnd[]> {
  if (parent === undefined || emptied.has(parent)) return ends;
  if (isHidden(parent)) return [];
  if (!occupied.has(parent)) return ends;
  const dangling: LooseEnd[][] = [];
  for (const [column, ofColumn] of groupBy(ends, ({ key }) => key?.column))
    if (column) dangling.push(await withoutStoredRow(ofColumn, parent, column, engine));
  return dangling.flat();
}

async function withoutStoredRow(
  ends: readonly LooseEnd[],
  table: Table,
  column: Column,
  engine: Engine,
): Promise<LooseEnd[]> {
  const columns = [column];
  const textOf = ({ key }: LooseEnd): KeyText => tupleText([key?.cell], columns);
  const known = ends.filter((end) => typeof textOf(end) === "string");
  const tuples = Array.from(new Set(known.map(({ key }) => key?.cell)), (cell) => [cell]);
  const stored = new Set<string>();
  // The lookup is refused if a value cannot be one of the column's. The references are then all reported.
  await engine.attempt(async () => {
    for (const tuple of at(await engine.existing([{ table, columns, tuples }]), 0))
      stored.add(loosely(String(tupleText(tuple, columns))));
  });
  return known.filter((end) => !stored.has(loosely(String(textOf(end)))));
}
