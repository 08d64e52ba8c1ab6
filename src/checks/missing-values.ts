import { type Finding, finding } from "../findings/finding.ts";
import type { Column } from "../model/catalog.ts";
import { type RowNumber, rowNumber } from "../model/row-number.ts";
import type { Row } from "../order/row-space.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import type { Check } from "./check.ts";
import { certaintyDespiteTriggers, mayBeFilledBy, writesOnInsert } from "./triggers.ts";

/** A NOT NULL column that is NULL, or is left out and has no default. */
export const missingValues: Check = {
  *inspect({ space }) {
    const writing = space.tables.map(({ table }) => table).filter(writesOnInsert);
    for (const tableRows of space.tables) {
      // A row that takes the place of a trigger's row keeps that row's other values.
      const mayInherit = mayBeFilledBy(writing, tableRows.table);
      for (const column of tableRows.table.columns) {
        if (column.isNullable || column.isGenerated) continue;
        const own = certaintyDespiteTriggers([tableRows.table], [column.name]);
        const certainty = own === "certain" && mayInherit ? "likely" : own;
        for (const row of rowsWithout(tableRows, column)) {
          const explain = (): Finding => missingValue({ tableRows, row }, column);
          const earlier = tableRows.whyLost(row, column);
          if (earlier) yield { tableRows, row, of: earlier };
          else yield { tableRows, row, kind: "not-null", certainty, cause: column.name, explain };
        }
      }
    }
  },

  explain(refused, { details }) {
    const column = refused.tableRows.table.columns.find(({ name }) => name === details.columns?.[0]);
    if (details.kind !== "not-null" || column === undefined) return undefined;
    return { found: missingValue(refused, column), cause: column.name };
  },
};

function rowsWithout(tableRows: TableRows, column: Column): RowNumber[] {
  const { count } = tableRows;
  const cells = tableRows.cells[column.index] ?? [];
  const rows: RowNumber[] = [];
  for (let row = 0; row < count; row++) {
    const cell = cells[row];
    if (cell === null || (cell === undefined && !column.hasDefault)) rows.push(rowNumber(row));
  }
  return rows;
}

function missingValue({ tableRows, row }: Row, column: Column): Finding {
  const isNull = tableRows.cell(row, column) === null;
  const message = `${tableRows.describe(row)} ${isNull ? "gives NULL" : "has no value"} for ${column.name}, which is NOT NULL`;
  const help =
    isNull && column.hasDefault
      ? `Give it a value, or leave ${column.name} out to take its default.`
      : `Give the row a value for ${column.name}.`;
  const place = isNull ? tableRows.place(row, [column]) : tableRows.placeOfGap(row);
  return finding("missing-value", message, place, { help, ...tableRows.about(row, column) });
}
