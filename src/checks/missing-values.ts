import { type Finding, finding } from "../findings/finding.ts";
import type { Column } from "../model/catalog.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { certaintyDespiteTriggers, type Verdicts } from "./verdicts.ts";

export function checkMissingValues(load: TableRows, verdicts: Verdicts): void {
  for (const column of load.table.columns) {
    if (column.isNullable || column.isGenerated) continue;
    const cells = load.cells[column.index] ?? [];
    const certainty = certaintyDespiteTriggers([load], [column.name]);
    for (let row = 0; row < load.count; row++) {
      const cell = cells[row];
      if ((cell !== null && (cell !== undefined || column.hasDefault)) || load.lost.get(row)?.has(column)) continue;
      verdicts.suspect(load, row, {
        kind: "not-null",
        certainty,
        cause: column.name,
        explain: () => missingValue(load, row, column),
      });
    }
  }
}

export function missingValue(load: TableRows, row: number, column: Column): Finding {
  const isNull = load.cell(row, column) === null;
  const message = `${load.describe(row)} ${isNull ? "gives NULL" : "has no value"} for ${column.name}, which is NOT NULL`;
  const help =
    isNull && column.hasDefault
      ? `Give it a value, or leave ${column.name} out to take its default.`
      : `Give the row a value for ${column.name}.`;
  return finding("missing-value", message, isNull ? load.place(row, [column]) : load.placeOfGap(row), { help });
}
