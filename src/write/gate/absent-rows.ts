import { at } from "../../base/certain.ts";
import { keyReader, tupleText } from "../../checks/keys.ts";
import type { Engine } from "../../engines/engine.ts";
import type { Column } from "../../model/catalog.ts";
import type { RowNumber } from "../../model/row-number.ts";
import type { TableRows } from "../../resolve/table-rows.ts";
import { loosely } from "../../values/loosely.ts";

/** The rows whose key the table does not have, where the table has a key that reads back as it was written. */
export async function findAbsent(
  engine: Engine,
  tableRows: TableRows,
  rows: readonly RowNumber[],
): Promise<RowNumber[]> {
  const { table } = tableRows;
  const readsBack = ({ type: { kind }, comparesByText }: Column): boolean =>
    kind === "text" || (comparesByText && (kind === "integer" || kind === "uuid"));
  const columns = table.uniqueKeys[0]?.columns;
  if (!columns?.every(readsBack)) return [];
  const tuples = at(await engine.selectColumns([{ table, columns }]), 0);
  const present = new Set(tuples.flatMap((tuple) => tupleText(tuple, columns) ?? []));
  const read = keyReader(tableRows, columns);
  const isAbsentFrom = (texts: ReadonlySet<string>, row: RowNumber, form: (text: string) => string): boolean => {
    const text = read(row);
    return typeof text === "string" && !texts.has(form(text));
  };
  const differing = rows.filter((row) => isAbsentFrom(present, row, String));
  const alike = new Set(differing.length > 0 ? Array.from(present, loosely) : []);
  return differing.filter((row) => isAbsentFrom(alike, row, loosely));
}
