import { certain } from "../base/certain.ts";
import type { RejectionDetails } from "../engines/rejection.ts";
import { type Finding, finding } from "../findings/finding.ts";
import type { Column, Table } from "../model/catalog.ts";
import type { FixtureFile } from "../model/fixture.ts";
import type { RowNumber } from "../model/row-number.ts";
import type { Row } from "../order/row-space.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import type { Check } from "./check.ts";
import { describeKey, keyReader } from "./keys.ts";
import { certaintyDespiteTriggers } from "./triggers.ts";

const RENAME = "That is the id made from its label. Rename one of the rows, or give it its own id.";
const CHOOSE_DATASETS =
  "DBUnit and Database Rider choose the datasets for each test. Name the files of one test with `fixtures`.";

/** Equal text is an equal key under any collation. Keys that are equal in spite of their text are left to the database. */
export const duplicates: Check = {
  *inspect({ space, indexes }) {
    for (const tableRows of space.tables) {
      const reported = new Set<string>();
      for (const { columns } of tableRows.table.uniqueKeys) {
        const names = columns.map(({ name }) => name);
        const certainty = certaintyDespiteTriggers([tableRows.table], names);
        for (const [row, earlier] of indexes.of(tableRows, columns).repeats) {
          // A row that was copied repeats every key, for one reason.
          if (reported.has(`${row} ${earlier}`)) continue;
          reported.add(`${row} ${earlier}`);
          const explain = (): Finding => duplicateKey({ tableRows, row }, earlier, columns);
          // Values that only stand in for lost ones may be equal where the true ones are not.
          const [whyLost] = columns.flatMap(
            (column) => tableRows.whyLost(row, column) ?? tableRows.whyLost(earlier, column) ?? [],
          );
          if (whyLost) yield { tableRows, row, of: whyLost };
          else yield { tableRows, row, kind: "unique", certainty, cause: "", rival: earlier, explain };
        }
      }
    }
  },

  explain(refused, { message, details }, { indexes }) {
    if (details.kind !== "unique") return undefined;
    const { tableRows, row } = refused;
    const columns = repeatedColumns(tableRows.table, details);
    const text = columns.length > 0 ? keyReader(tableRows, columns)(row) : undefined;
    const earlier = typeof text === "string" ? indexes.of(tableRows, columns).findLoosely(text) : undefined;
    if (earlier !== undefined && earlier !== row) return { found: duplicateKey(refused, earlier, columns), cause: "" };
    const place = tableRows.place(row, columns);
    const found = finding("duplicate-key", `${tableRows.describe(row)} repeats a key: ${message}`, place, {
      help: "Change the value. If the other row is in the database already, `clean` decides whether it is deleted first.",
      ...tableRows.about(row, columns[0]),
    });
    return { found, cause: "" };
  },
};

/** A partial or expression index is not in the catalog, but the database names its columns. */
function repeatedColumns(table: Table, { constraint, columns = [] }: RejectionDetails): readonly Column[] {
  const key = table.uniqueKeys.find(({ name }) => name === constraint);
  return key?.columns ?? table.columns.filter(({ name }) => columns.includes(name));
}

function duplicateKey({ tableRows, row }: Row, earlier: RowNumber, columns: readonly Column[]): Finding {
  const start = tableRows.place(row);
  const written = tableRows.place(row, columns);
  // A value that comes through an anchor is written in another row.
  const place = written.line < start.line ? start : written;
  const isPrimary = columns.every((column) => tableRows.table.primaryKey.includes(column));
  const isFromLabel =
    isPrimary && !tableRows.isListItem(row) && written.line === start.line && written.column === start.column;
  const key = describeKey(columns, certain(keyReader(tableRows, columns)(row) ?? undefined, "a repeated key"));
  const message = `${tableRows.describe(row)} has the same key as ${tableRows.describe(earlier)}: ${key}`;
  return finding("duplicate-key", message, place, {
    help: areAlternatives(tableRows, row, earlier) ? CHOOSE_DATASETS : isFromLabel ? RENAME : "Change one of the two.",
    related: { ...tableRows.place(earlier, columns), message: "the earlier row" },
    ...tableRows.about(row, columns[0]),
  });
}

/** A DBUnit project's files are seldom meant to be loaded together. */
function areAlternatives(tableRows: TableRows, one: RowNumber, other: RowNumber): boolean {
  const fileOf = (row: RowNumber): FixtureFile => tableRows.origin(row).part.fixture.file;
  return fileOf(one).project?.loader === "dbunit" && fileOf(one).path !== fileOf(other).path;
}
