import type { Table } from "../model/catalog.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { type MakeRoomStep, type Step, wholeTable } from "./step.ts";

/**
 * Once rows have gone into a table whose trigger may add rows to others, each further table gets a step before its
 * first rows. Whatever that step finds in the table is not a fixture's row.
 */
export function withRoomMade(steps: readonly Step[], mayAddRows: (table: Table) => boolean): Step[] {
  const begun = new Set<TableRows>();
  let hasTriggerRun = false;
  return steps.flatMap((step) => {
    const beginning = step.portions.map(({ tableRows }) => tableRows).filter((tableRows) => !begun.has(tableRows));
    const atRisk = beginning.filter(
      ({ table }) => hasTriggerRun && table.isTransactional && table.uniqueKeys.length > 0,
    );
    for (const tableRows of beginning) {
      begun.add(tableRows);
      hasTriggerRun ||= mayAddRows(tableRows.table);
    }
    return [
      ...atRisk.map((tableRows): MakeRoomStep => ({ kind: "make-room", portions: [wholeTable(tableRows)] })),
      step,
    ];
  });
}
