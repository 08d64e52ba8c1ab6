import type { Table } from "../../model/catalog.ts";
import { selectAnyRow } from "../sql/statements.ts";
import type { PostgresTransaction } from "./transaction.ts";

/** TRUNCATE makes new files for each table and index. Below this size for the average table, DELETE is quicker. */
const FEWEST_BYTES = 64 * 1024;

/**
 * DELETE looks for the children of every row, which takes as long as loading it. So those of the tables are truncated
 * for which nobody could tell the difference, if their locks are free at once. Resolves to the tables that were.
 */
export async function truncateWherePossible(
  transaction: PostgresTransaction,
  tables: readonly Table[],
): Promise<ReadonlySet<Table>> {
  const { syntax, run, mayTruncate } = transaction;
  if (!mayTruncate || !tables.some(isAllowed)) return new Set();
  const emptied = new Set(tables.flatMap((table) => (table.routesRows ? [table, ...table.descendants] : table)));
  const chosen = await chooseTables(transaction, emptied);
  if (chosen.size === 0) return chosen;
  const names = Array.from(chosen, syntax.from).join(", ");
  const bystanders = [...chosen].filter((table) => !emptied.has(table));
  const isDone = await transaction.tryWithoutWaiting(async () => {
    // Until the lock is taken, another client can still add a row to a table that was empty.
    const [, ...firstRows] = await run([
      `LOCK TABLE ${names} IN ACCESS EXCLUSIVE MODE NOWAIT`,
      ...bystanders.map((table) => selectAnyRow(syntax, table)),
    ]);
    if (firstRows.some((rows) => rows.length > 0)) return false;
    await run([`TRUNCATE ${names}`]);
    return true;
  });
  return isDone ? chosen : new Set();
}

/** A trigger, a rule or a policy tells TRUNCATE from DELETE. */
function isAllowed({ mayTruncate, lacks, hidesRows, storedIn, allTriggers }: Table): boolean {
  const isWatched = allTriggers.some(({ events }) => events.includes("DELETE") || events.includes("TRUNCATE"));
  return mayTruncate && !lacks.includes("SELECT") && !hidesRows && storedIn.length === 0 && !isWatched;
}

/** PostgreSQL truncates a table only together with all that refer to it, so those must be emptied too, or empty. */
async function chooseTables(transaction: PostgresTransaction, emptied: ReadonlySet<Table>): Promise<Set<Table>> {
  const { catalog, syntax, run, idOf } = transaction;
  const companions = companionsOf(catalog.tables);
  const withCompanions = (tables: Iterable<Table>): Set<Table> => {
    const reached = new Set(tables);
    for (const table of reached) for (const other of companions.get(table) ?? []) reached.add(other);
    return reached;
  };
  const allowed = [...withCompanions(emptied)].filter(isAllowed);
  const bystanders = allowed.filter((table) => !emptied.has(table));
  const [sizes = [], published = [], ...firstRows] = await run([
    `SELECT sum(pg_relation_size(id)) FROM unnest('{${Array.from(emptied, idOf)}}'::oid[]) id`,
    // A subscriber would get one TRUNCATE in place of each row's DELETE, or nothing.
    "SELECT schemaname || '.' || tablename FROM pg_catalog.pg_publication_tables",
    ...bystanders.map((table) => selectAnyRow(syntax, table)),
  ]);
  if (Number(sizes[0]?.[0]) < FEWEST_BYTES * emptied.size) return new Set();
  const publishedNames = new Set(published.flat());
  const chosen = new Set(allowed.filter(({ schema, bareName }) => !publishedNames.has(`${schema}.${bareName}`)));
  for (const [index, table] of bystanders.entries()) if (firstRows[index]?.length) chosen.delete(table);
  for (let size = -1; size !== chosen.size; ) {
    size = chosen.size;
    for (const table of chosen) if (companions.get(table)?.some((other) => !chosen.has(other))) chosen.delete(table);
  }
  return withCompanions([...emptied].filter((table) => chosen.has(table)));
}

/** For each table, those that refer to it or share its rows. */
function companionsOf(tables: readonly Table[]): Map<Table, Table[]> {
  const companions = new Map(tables.map((table): [Table, Table[]] => [table, []]));
  for (const table of tables) {
    for (const { parent } of [...table.foreignKeys, ...table.orderingKeys]) companions.get(parent)?.push(table);
    if (table.partitionOf === undefined) continue;
    companions.get(table.partitionOf)?.push(table);
    companions.get(table)?.push(table.partitionOf);
  }
  return companions;
}
