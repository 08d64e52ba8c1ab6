import type { Table } from "../model/catalog.ts";
import { isMigrationTable } from "../model/migration-tables.ts";

/** An application's own table, as opposed to one of a migration tool, a provider, an extension or the engine. */
export function isOrdinary(table: Table): boolean {
  return table.kind === "table" && !table.partitionOf && !table.isOutOfScope && !isMigrationTable(table.bareName);
}
