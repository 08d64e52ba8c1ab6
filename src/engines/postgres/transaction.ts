import type { Table } from "../../model/catalog.ts";
import type { Rejection } from "../rejection.ts";
import type { SqlAccess } from "../sql/sql-access.ts";
import type { PostgresCatalog } from "./catalog.ts";

/** The engine's open transaction, as its other files see it. */
export interface PostgresTransaction extends SqlAccess {
  readonly catalog: PostgresCatalog;
  /** Foreign-key checks were off at some point of it. */
  readonly wereChecksOff: boolean;
  /** It is part of the user's own. */
  readonly isNested: boolean;
  /** TRUNCATE shuts out readers until the end, so it is not for a check, nor for a transaction that goes on. */
  readonly mayTruncate: boolean;
  /** A table's oid. */
  idOf(table: Table): string;
  /** Runs a statement and undoes it. */
  probe(sql: string): Promise<Rejection | undefined>;
  /** Runs work that is undone, its locks too, if it gives false, is rejected or finds a lock taken. */
  tryWithoutWaiting(work: () => Promise<boolean>): Promise<boolean>;
}
