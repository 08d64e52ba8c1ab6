import { type Finding, finding } from "../findings/finding.ts";
import type { Column } from "../model/catalog.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { describeKey, keyReader } from "./keys.ts";
import { certaintyDespiteTriggers, type Verdicts } from "./verdicts.ts";

/** Equal text is an equal key under any collation. Keys that are equal in spite of their text are left to the database. */
export function checkDuplicates(load: TableRows, verdicts: Verdicts): void {
  const reported = new Set<string>();
  for (const { columns } of load.table.uniqueKeys) {
    const certainty = certaintyDespiteTriggers(
      [load],
      columns.map(({ name }) => name),
    );
    for (const [row, earlier] of verdicts.indexes.of(load, columns).repeats) {
      // A row that was copied repeats every key, for one reason.
      if (reported.has(`${row} ${earlier}`)) continue;
      reported.add(`${row} ${earlier}`);
      verdicts.suspect(load, row, {
        kind: "unique",
        certainty,
        cause: "",
        explain: () => duplicateKey(load, row, earlier, columns),
      });
    }
  }
}

export function duplicateKey(load: TableRows, row: number, earlier: number, columns: readonly Column[]): Finding {
  const start = load.place(row);
  const written = load.place(row, columns);
  // A value that comes through an anchor is written in another row.
  const place = written.line < start.line ? start : written;
  const isFromLabel = columns.every((column) => load.table.primaryKey.includes(column));
  const hasCollided =
    isFromLabel && !load.listItems.has(row) && written.line === start.line && written.column === start.column;
  const key = describeKey(columns, keyReader(load, columns)(row) ?? "");
  return finding(
    "duplicate-key",
    `${load.describe(row)} has the same key as ${load.describe(earlier)}: ${key}`,
    place,
    {
      help: hasCollided
        ? "That is the id made from its label. Rename one of the rows, or give it its own id."
        : "Change one of the two.",
      related: { ...load.place(earlier, columns), message: "the earlier row" },
    },
  );
}
