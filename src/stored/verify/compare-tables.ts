// An expected row may refer to another whose key only the database knows. This orders the comparisons so that it can.

import { at, certain } from "../../base/certain.ts";
import type { Tuple } from "../../engines/engine.ts";
import { inDependencyOrder } from "../../order/graph.ts";
import type { TableRows } from "../../resolve/table-rows.ts";
import type { Diff } from "../diff.ts";
import type { ExpectedRow, Hint, TableComparison } from "./table-comparison.ts";

type Comparisons = ReadonlyMap<TableRows, TableComparison>;

export function compareTables(
  all: readonly TableComparison[],
  isExact: boolean,
): Map<TableComparison, Diff<ExpectedRow>> {
  const comparisons: Comparisons = new Map(all.map((each) => [each.expected, each]));
  const parentsOf = ({ expected }: TableComparison): TableComparison[] =>
    [...new Set(expected.awaited.map(({ parent }) => parent))].flatMap((parent) => comparisons.get(parent) ?? []);
  const groups = inDependencyOrder(all, parentsOf);
  for (const comparison of groups.flat().toReversed()) hintAtParents(comparison, comparisons);
  const outcomes = new Map<TableComparison, Diff<ExpectedRow>>();
  for (const group of groups) {
    const compare = (comparison: TableComparison, pinned?: ReadonlyMap<ExpectedRow, Tuple>): void => {
      expectKeysOfParents(comparison, comparisons, outcomes);
      outcomes.set(comparison, comparison.diff(isExact, pinned));
    };
    for (const comparison of group) compare(comparison);
    // In a cycle, some references are known only now. The rows that they name keep their partners.
    if (!group.some((each) => parentsOf(each).some((parent) => group.includes(parent)))) continue;
    const named = new Set(
      group.flatMap(({ expected }) =>
        expected.awaited.map(({ parent, parentRow }) => comparisons.get(parent)?.rows[parentRow]),
      ),
    );
    for (const comparison of group) {
      const { pairs } = certain(outcomes.get(comparison), "a first comparison");
      compare(comparison, new Map([...pairs].filter(([row]) => named.has(row))));
    }
  }
  return outcomes;
}

/** Of several stored rows that fit a parent, it must be one that a row which fits its child refers to. */
function hintAtParents(child: TableComparison, comparisons: Comparisons): void {
  const { awaited, table } = child.expected;
  if (awaited.length === 0) return;
  const kinds = child.candidates();
  const kindOfRow = new Map(kinds.flatMap(({ items }, kind) => items.map(({ number }) => [number, kind] as const)));
  const hints = new Map<string, Hint>();
  for (const { row, column, parent, parentRow, parentColumn } of awaited) {
    const kind = certain(kindOfRow.get(row), "the kind of a row");
    const id = JSON.stringify([table.name, kind, column.index, parentColumn.name]);
    const hint = hints.get(id) ?? {
      id,
      column: parentColumn,
      values: new Set(at(kinds, kind).candidates.map((found) => found[column.index])),
    };
    hints.set(id, hint);
    if (hint.values.size > 0) comparisons.get(parent)?.rows[parentRow]?.hints.add(hint);
  }
}

/** A reference to a row that is missing is not compared, since that row has a finding of its own. */
function expectKeysOfParents(
  child: TableComparison,
  comparisons: Comparisons,
  outcomes: ReadonlyMap<TableComparison, Diff<ExpectedRow>>,
): void {
  for (const { row, column, parent, parentRow, parentColumn } of child.expected.awaited) {
    const parents = certain(comparisons.get(parent), "the expected rows that a reference names");
    const partner = outcomes.get(parents)?.pairs.get(at(parents.rows, parentRow));
    if (partner) child.expect(row, column, parents.storedRow(partner)[parentColumn.index]);
  }
}
