import type { DatabaseSync, SQLInputValue, StatementSync } from "node:sqlite";
import type { Column } from "../../model/catalog.ts";
import { Sql } from "../../model/cell.ts";
import type { Batch } from "../engine.ts";
import { givenColumns, names, valuesOf } from "../sql/statements.ts";
import { SQLITE_SYNTAX } from "./values.ts";

/** Row by row, since SQLite has no DEFAULT keyword: each set of omitted columns gets a statement of its own. */
export function insertBatch(database: DatabaseSync, batch: Batch, fail: (thrown: unknown, row: number) => Error): void {
  const columns = givenColumns(batch);
  const sources = columns.map((column) => batch.cells[column.index] ?? []);
  const statements = new Map<string, StatementSync>();
  const head = (given: readonly Column[]): string =>
    `INSERT INTO ${SQLITE_SYNTAX.table(batch.table)} ${given.length === 0 ? "DEFAULT VALUES" : `(${names(SQLITE_SYNTAX, given)}) VALUES `}`;
  const values: SQLInputValue[] = [];
  for (const row of batch.rows) {
    let omitted = "";
    let hasSql = false;
    values.length = 0;
    for (let position = 0; position < sources.length; position++) {
      const cell = sources[position]?.[row];
      if (typeof cell === "string") values.push(cell);
      else if (cell === undefined && columns[position]?.hasDefault) omitted += `,${position},`;
      else if (cell instanceof Sql) hasSql = true;
      else values.push(cell ?? null);
    }
    try {
      let statement = hasSql ? undefined : statements.get(omitted);
      if (statement === undefined) {
        const given = columns.filter((_, position) => !omitted.includes(`,${position},`));
        if (hasSql) {
          database.prepare(head(given) + valuesOf(SQLITE_SYNTAX, batch, given, row)).run();
          continue;
        }
        statement = database.prepare(head(given) + (given.length === 0 ? "" : `(${given.map(() => "?").join(",")})`));
        // The rowid that run() reports may be too large for a number.
        statement.setReadBigInts(true);
        statements.set(omitted, statement);
      }
      statement.run(...values);
    } catch (thrown) {
      throw fail(thrown, row);
    }
  }
}
