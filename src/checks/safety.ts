import { type Finding, finding } from "../findings/finding.ts";
import type { Table } from "../model/catalog.ts";

export { isOrdinary } from "./ordinary-tables.ts";
export { missingPrivilege } from "./privileges.ts";

/** @deprecated Use unsafeWrites. */
export function unsafeDatabase(name: string, occupied: readonly Table[]): Finding {
  const names = occupied.map((table) => table.name).join(", ");
  return finding(
    "unsafe-database",
    `${name} is not a test database, and the rows of ${names} would be deleted`,
    undefined,
    {
      help: `If they may go, set confirm-database to ${name}.`,
    },
  );
}
