import { groupBy } from "../base/group-by.ts";
import { type Finding, finding } from "../findings/finding.ts";
import { type ForeignKey, type Table, UNKNOWN_DATABASE } from "../model/catalog.ts";
import { mayBeChanged } from "../model/test-name.ts";
import { placeOfTable, type Scope } from "./scope.ts";
import type { Session } from "./session.ts";

const MOST_TABLES_NAMED = 5;

/**
 * The test-database guard. It forbids deleting rows in the database that the user named, and any write to another,
 * unless that database's own name says that it is for tests or is confirmed.
 */
export function unsafeWrites(
  { schema, settings: { confirmDatabase }, isThrowaway }: Session,
  deletedFrom: readonly Table[],
  insertedInto: readonly Table[] = [],
): Finding[] {
  const isSafe = (name: string): boolean => mayBeChanged(name, confirmDatabase);
  const ownName = schema.catalog.databaseName;
  const own = isThrowaway || isSafe(ownName) ? [] : deletedFrom.filter(({ kind }) => kind !== "elsewhere");
  const elsewhere = [...new Set([...deletedFrom, ...insertedInto])].flatMap((table) =>
    table.storedIn.filter((name) => !isSafe(name)).map((name) => ({ name, table })),
  );
  const others = Array.from(
    groupBy(elsewhere, ({ name }) => name),
    ([name, writes]) =>
      unsafeOtherDatabase(
        name,
        writes.map(({ table }) => table),
      ),
  );
  return own.length > 0 ? [unsafeOwnDatabase(ownName, own), ...others] : others;
}

function unsafeOwnDatabase(name: string, tables: readonly Table[]): Finding {
  const message = `${name} is not a test database, and the rows of ${listOf(tables)} would be deleted`;
  return finding("unsafe-database", message, undefined, {
    help: `If they may go, set confirm-database to ${name}. A name such as app_test or testdb needs no confirming.`,
  });
}

function unsafeOtherDatabase(name: string, tables: readonly Table[]): Finding {
  const database =
    name === UNKNOWN_DATABASE ? "a database whose name is not known" : `${name}, which is not a test database`;
  return finding("unsafe-database", `writing ${listOf(tables)} would change ${database}`, undefined, {
    help: `Leave those fixtures out. If that database may be changed, add ${name} to confirm-database, after a comma if it has a name already.`,
  });
}

function listOf(tables: readonly Table[]): string {
  const named = tables.slice(0, MOST_TABLES_NAMED).map(({ name }) => name);
  return named.join(", ") + (tables.length > named.length ? ` and ${tables.length - named.length} more tables` : "");
}

/** For keys by which rows that stay refer to rows that go. A table gets one finding, whatever its keys and partitions. */
export function rowsOutside(keys: readonly ForeignKey[], scope: Scope): Finding[] {
  const byTable = groupBy(keys, ({ table }) => table.partitionOf ?? table);
  return Array.from(byTable.values(), ([{ table, parent, columns }]) => {
    const message = `${table.name} is not being loaded, but its rows refer to rows of ${parent.name} that would be deleted (${columns.map(({ name }) => name).join(", ")})`;
    const help = scope.prepared.readOnly.has(table)
      ? `${table.name} is read-only, so make ${parent.name} read-only too.`
      : `Use \`clean: dependents\` to empty ${table.name} too, give it fixtures, or make ${parent.name} \`read-only\`.`;
    return finding("rows-outside-fixtures", message, placeOfTable(scope, parent), { help });
  });
}
