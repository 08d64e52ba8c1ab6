import { groupBy } from "../../base/group-by.ts";
import { Rejection } from "../../engines/rejection.ts";
import { type Finding, finding } from "../../findings/finding.ts";
import type { Column, ColumnType } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import type { Session } from "../../write/session.ts";
import { reading } from "../../write/transaction.ts";
import { isComputed } from "../comparable.ts";
import { textOf } from "../row-text.ts";
import type { TableComparison } from "./table-comparison.ts";

/**
 * Asks the database for the expected values that only it can tell: `!sql`, and values of types such as `interval`,
 * which it spells in its own way. Resolves to a finding for each column that has a value which it refuses.
 */
export async function computeCells({ engine, host }: Session, comparison: TableComparison): Promise<Finding[]> {
  const { expected, rows } = comparison;
  const evaluate = (column: Column, cells: readonly Cell[]): Promise<Cell[] | Rejection> =>
    reading(engine, () => engine.stored.evaluate(column, cells), host.signal).catch((thrown) =>
      thrown instanceof Rejection ? thrown : Promise.reject(thrown),
    );
  const findings: Finding[] = [];
  for (const column of expected.table.columns) {
    const asked = rows.filter(({ cells }) => isLeftToDatabase(cells[column.index], column.type));
    const groups = [...groupBy(asked, ({ cells }) => textOf(cells, [column])).values()];
    if (groups.length === 0) continue;
    const together = await evaluate(
      column,
      groups.map(([{ cells }]) => cells[column.index]),
    );
    for (const [position, group] of groups.entries()) {
      const [{ number, cells }] = group;
      // One by one, the value that was refused shows.
      const answer =
        together instanceof Rejection ? await evaluate(column, [cells[column.index]]) : [together[position]];
      if (answer instanceof Rejection) {
        const message = `the database refuses what ${expected.describe(number)} expects of ${column.name}: ${answer.message}`;
        findings.push(
          finding("invalid-value", message, expected.place(number, [column]), expected.about(number, column)),
        );
        break;
      }
      for (const row of group) comparison.expect(row.number, column, answer[0]);
    }
  }
  return findings;
}

function isLeftToDatabase(cell: Cell, type: ColumnType): boolean {
  return (
    isComputed(cell) || (typeof cell === "string" && (type.kind === "array" ? type.element : type).kind === "other")
  );
}
