import { at } from "../../base/certain.ts";
import type { ForeignKey } from "../../model/catalog.ts";
import type { SqlAccess } from "../sql/sql-access.ts";
import { names } from "../sql/statements.ts";
import { quoteText } from "./values.ts";

/** Up to this many rows, reading all of them for each is quicker than building an index. */
const MOST_ROWS_WITHOUT_INDEX = 200;

/**
 * SQLite looks for the children of each row that is deleted, or inserted while a deferred key is broken. Without an
 * index it reads the whole table each time, so such keys get an index while the work lasts. No other client sees it.
 */
export async function withKeysIndexed(
  { syntax, run }: SqlAccess,
  keys: readonly ForeignKey[],
  rowsToCome: number,
  work: () => Promise<void>,
): Promise<void> {
  const answers = await run(
    keys.map(
      ({ table, columns }) =>
        `SELECT 1 WHERE ${rowsToCome} + (SELECT count(*) FROM ${syntax.table(table)}) > ${MOST_ROWS_WITHOUT_INDEX}
          AND NOT EXISTS (SELECT 1 FROM pragma_index_list(${quoteText(table.bareName)}) list, pragma_index_info(list.name) info
            WHERE NOT list.partial AND info.seqno = 0 AND info.name = ${quoteText(at(columns, columns.length - 1).name)})`,
    ),
  );
  const unindexed = keys.filter((_, index) => answers[index]?.length);
  const nameOf = (index: number): string => `main.fixload_key_${index}`;
  try {
    await run(
      unindexed.map(
        ({ table, columns }, index) =>
          `CREATE INDEX ${nameOf(index)} ON ${syntax.name(table.bareName)} (${names(syntax, columns)})`,
      ),
    );
    await work();
  } finally {
    await run(unindexed.map((_, index) => `DROP INDEX IF EXISTS ${nameOf(index)}`));
  }
}
