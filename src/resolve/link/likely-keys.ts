import { forEachRow, type PartRows } from "../table-draft.ts";
import type { LabelFinder } from "./label-finder.ts";

/**
 * For each labelled expected row that lists no primary key, notes that of the fixture with the same label. It is only
 * likely, since the test may have replaced that row.
 */
export function noteLikelyKeys(expected: PartRows, finder: LabelFinder): void {
  const { draft, part } = expected;
  const { table } = draft;
  if (!part.fixture.conventions.usesLabels) return;
  const fixtures = finder.rowsOf(table).filter((each) => !each.isSelected && each.table === table);
  forEachRow(expected, (row, source) => {
    const label = part.fixture.rows.labels[source];
    if (label === undefined || table.primaryKey.every((column) => draft.cell(row, column) !== undefined)) return;
    finder.searched.add(table);
    const fixture = finder.findIn(fixtures, label);
    const key = table.primaryKey.map((column) => draft.cell(row, column) ?? fixture?.draft.cell(fixture.row, column));
    if (key.every((cell) => cell !== undefined && cell !== null)) draft.records.likelyKeys.set(row, key);
  });
}
