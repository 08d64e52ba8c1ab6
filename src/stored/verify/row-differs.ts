import { certain } from "../../base/certain.ts";
import type { Tuple } from "../../engines/engine.ts";
import { type Finding, finding } from "../../findings/finding.ts";
import type { Column } from "../../model/catalog.ts";
import { describeCell, describeRow } from "../describe-row.ts";
import type { Difference } from "../diff.ts";
import type { ExpectedRow, TableComparison } from "./table-comparison.ts";

const MOST_ROWS_NAMED = 5;

export function rowDiffers(
  comparison: TableComparison,
  { changed, missing, added }: Difference<ExpectedRow>,
  isExact: boolean,
): Finding[] {
  return [
    ...changed.flatMap(({ wanted, found, columns }) =>
      columns.map((column) => cellDiffers(comparison, wanted, comparison.storedRow(found), column)),
    ),
    ...missing.map((row) => rowIsMissing(comparison, row)),
    ...(isExact && added.length > 0 ? [rowsAreNotExpected(comparison, added)] : []),
  ];
}

function cellDiffers(
  { expected }: TableComparison,
  { number, cells }: ExpectedRow,
  stored: Tuple,
  column: Column,
): Finding {
  const { table } = expected;
  const label = expected.labelGiving(number, [column]);
  const value = describeCell(cells[column.index], column);
  const wanted = expected.pattern(number, column)
    ? "a match of its pattern"
    : label === undefined
      ? value
      : `${label} (${value})`;
  const message = `${expected.describe(number)} expects ${wanted} in ${column.name}, but the database has ${describeCell(stored[column.index], column)}`;
  const help = `It was compared with the row ${describeRow(table, stored)} of ${table.name}.`;
  return finding("row-differs", message, expected.place(number, [column]), { help, ...expected.about(number, column) });
}

function rowIsMissing({ expected }: TableComparison, { number, cells }: ExpectedRow): Finding {
  const { table } = expected;
  const hasKey = table.primaryKey.length > 0 && table.primaryKey.every(({ index }) => cells[index] !== undefined);
  const help = hasKey
    ? `${table.name} has no row ${describeRow(table, cells)}.`
    : `${table.name} has no row with these values, or none that another expected row does not need.`;
  const message = `${expected.describe(number)} is not in the database`;
  return finding("row-differs", message, expected.place(number), { help, ...expected.about(number) });
}

function rowsAreNotExpected(comparison: TableComparison, added: readonly Tuple[]): Finding {
  const { table, top } = comparison.expected;
  const named = added.slice(0, MOST_ROWS_NAMED).map((row) => describeRow(table, comparison.storedRow(row)));
  const more = added.length > named.length ? ` and ${added.length - named.length} more` : "";
  const count = added.length === 1 ? "a row that is" : `${added.length} rows that are`;
  const message = `${table.name} has ${count} not expected: ${named.join(", ")}${more}`;
  const help = "List every row of the table, or set `match` to `contains` to allow others.";
  const { file, line, excerpt } = certain(top, "a file of expected rows");
  const place = { file, line: 1, column: 1, excerpt: line === 1 ? excerpt : undefined };
  return finding("row-differs", message, place, { help, table: table.name });
}
