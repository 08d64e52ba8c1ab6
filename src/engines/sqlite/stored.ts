import { StoredRows } from "../sql/stored-rows.ts";

export class SqliteStoredRows extends StoredRows {}
