import type { ResolveContext } from "../context.ts";
import { keyFromLabel } from "../identify.ts";
import { forEachRow, type PartRows } from "../table-draft.ts";
import type { LabelFinder } from "./label-finder.ts";

/**
 * Notes the primary key of each labelled expected row that lists none: that of the fixture with the same label, or else
 * the label's id. It is only likely, since the row may be one that the test made.
 */
export function noteLikelyKeys(expected: PartRows, finder: LabelFinder, { identify }: ResolveContext): void {
  const { draft, part } = expected;
  const { table } = draft;
  if (!part.fixture.conventions.usesLabels) return;
  const fixtures = finder.rowsOf(table).filter((each) => !each.isSelected && each.table === table);
  forEachRow(expected, (row, source) => {
    const label = part.fixture.rows.labels[source];
    if (label === undefined || table.primaryKey.every((column) => draft.cell(row, column) !== undefined)) return;
    finder.searched.add(table);
    const fixture = finder.findIn(fixtures, label);
    const key = table.primaryKey.map(
      (column, position) =>
        draft.cell(row, column) ??
        fixture?.draft.cell(fixture.row, column) ??
        keyFromLabel(identify, label, column, position),
    );
    draft.records.likelyKeys.set(row, key);
  });
}
