import { StoredRows } from "../sql/stored-rows.ts";

export class MysqlStoredRows extends StoredRows {}
