import type { TypeCastField } from "mysql2/promise";
import { certain } from "../../base/certain.ts";
import type { Cell } from "../../model/cell.ts";
import type { EngineOptions } from "../descriptor.ts";
import { type Borrowed, borrowConnection } from "./borrow.ts";

/** Gives the rows of each statement. */
export type Run = (sql: readonly string[]) => Promise<Cell[][][]>;

/** One connection, ours or the user's, that gives every value as text. */
export interface MysqlSession extends Omit<Borrowed, "driver"> {
  readonly threadId: number;
  readonly query: Run;
  isInTransaction(): Promise<boolean>;
}

const STATUS_IN_TRANSACTION = 1;

export async function openMysqlSession(options: EngineOptions): Promise<MysqlSession> {
  const { driver, ...borrowed } = await borrowConnection(
    certain(options.connection ?? options.url, "the database"),
    options,
  );
  return {
    ...borrowed,
    threadId: driver.threadId,
    async query(sql) {
      const [result] = await driver.query({
        sql: sql.join(";\n"),
        rowsAsArray: true,
        typeCast: asText,
        nestTables: false,
        namedPlaceholders: false,
      });
      const results: unknown[] = sql.length > 1 && Array.isArray(result) ? result : [result];
      return results.map((rows) => (Array.isArray(rows) ? rows : []));
    },
    async isInTransaction() {
      const [result] = await driver.query("DO 0");
      return "serverStatus" in result && (result.serverStatus & STATUS_IN_TRANSACTION) !== 0;
    },
  };
}

function asText(field: TypeCastField): string | null {
  return field.string("utf8");
}
