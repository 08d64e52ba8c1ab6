import { at } from "../base/certain.ts";
import { groupBy } from "../base/group-by.ts";
import { tupleText } from "../checks/keys.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { loosely } from "../values/loosely.ts";
import { drawIds } from "./drawn-ids.ts";
import { Overlay } from "./overlay.ts";
import type { Scope } from "./scope.ts";
import type { Transaction } from "./transact.ts";

/** The rows to write, with the keys and references that depend on what the database holds now. */
export async function completeKeys(transaction: Transaction, scope: Scope): Promise<TableRows[]> {
  const overlay = new Overlay();
  await drawIds(transaction, scope, overlay);
  for (const tableRows of scope.written) {
    await decideLabels(transaction, scope, tableRows, overlay);
    for (const { row, column, parent, parentRow, parentColumn } of tableRows.awaited) {
      const key = overlay.cell(parent, parentRow, parentColumn);
      if (key !== undefined && key !== null) overlay.set(tableRows, row, column, key);
    }
  }
  return scope.written.map((tableRows) => overlay.over(tableRows));
}

/** Text in a foreign key's column that names a fixture is a label, unless a row that stays has it as its key. */
async function decideLabels(
  { engine }: Transaction,
  scope: Scope,
  tableRows: TableRows,
  overlay: Overlay,
): Promise<void> {
  for (const [{ parent, parentColumns }, cells] of groupBy(tableRows.tentative, ({ key }) => key)) {
    const tuples = cells.map(({ row, column }) => [tableRows.cell(row, column)]);
    const mayHaveRows = !scope.emptied.has(parent) && !parent.lacks.includes("SELECT");
    const stored = mayHaveRows ? at(await engine.existing([{ table: parent, columns: parentColumns, tuples }]), 0) : [];
    const comparable = cells[0].column.comparesByText ? String : loosely;
    const storedTexts = new Set(stored.flatMap((tuple) => tupleText(tuple, parentColumns) ?? []).map(comparable));
    for (const { row, column, cell } of cells)
      if (!storedTexts.has(comparable(String(tableRows.cell(row, column))))) overlay.set(tableRows, row, column, cell);
  }
}
