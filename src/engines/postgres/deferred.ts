import type { Column, Table } from "../../model/catalog.ts";
import { Rejection } from "../rejection.ts";
import { names, type Syntax } from "../sql/statements.ts";
import type { PostgresTransaction } from "./transaction.ts";

const CHECK_ALL = "SET CONSTRAINTS ALL IMMEDIATE";

/** Runs the constraints that would wait for the commit. */
export async function checkDeferred(transaction: PostgresTransaction): Promise<void> {
  if (transaction.catalog.deferrable.length === 0) return;
  const constraint = (await repeatedKey(transaction))?.name;
  if (constraint !== undefined) {
    throw new Rejection(`duplicate key value violates unique constraint "${constraint}"`, {
      kind: "unique",
      constraint,
    });
  }
  if (!transaction.isNested) {
    await transaction.run([CHECK_ALL]);
    return;
  }
  // The user's constraints must keep their own timing for the rest of their transaction.
  const rejection = await transaction.probe(CHECK_ALL);
  if (rejection) throw rejection;
}

export async function tableFailingDeferred(transaction: PostgresTransaction): Promise<Table | undefined> {
  const repeated = await repeatedKey(transaction);
  if (repeated) return repeated.table;
  for (const { table, name } of transaction.catalog.deferrable) {
    if (await transaction.probe(`SET CONSTRAINTS ${name} IMMEDIATE`)) return table;
  }
  return undefined;
}

/** A deferrable unique key is checked by a trigger, and so not at all while checks are off. */
async function repeatedKey({
  catalog,
  syntax,
  wereChecksOff,
  run,
}: PostgresTransaction): Promise<{ table: Table; name: string } | undefined> {
  const tables = wereChecksOff ? catalog.tables.filter(({ lacks }) => !lacks.includes("SELECT")) : [];
  const keys = tables.flatMap((table) =>
    table.uniqueKeys.filter(({ isDeferrable }) => isDeferrable).map((key) => ({ table, ...key })),
  );
  const results = await run(keys.map(({ table, columns }) => selectRepeat(syntax, table, columns)));
  return keys.find((_, index) => results[index]?.length);
}

function selectRepeat(syntax: Syntax, table: Table, columns: readonly Column[]): string {
  const key = names(syntax, columns);
  return `SELECT 1 FROM ${syntax.from(table)} WHERE (${key}) IS NOT NULL GROUP BY ${key} HAVING count(*) > 1 LIMIT 1`;
}
