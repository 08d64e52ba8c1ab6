import type { SqlAccess } from "./stored-access.ts";

/** Reads and restores stored rows. This is the part that is the same in every dialect. */
export abstract class StoredRows {
  protected readonly access: SqlAccess;

  constructor(access: SqlAccess) {
    this.access = access;
  }
}
