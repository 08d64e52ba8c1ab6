import { StoredRows } from "../sql/stored-rows.ts";

export class PostgresStoredRows extends StoredRows {}
