import type { Connection, Pool, TypeCastField } from "mysql2/promise";
import type { Cell } from "../cell.ts";
import type { EngineOptions } from "../open-engine.ts";

/** One connection, ours or the user's, that gives every value as text. */
export interface Session {
  /** As the user would hold it: with promises or with callbacks, like the one that they gave. */
  readonly connection: object;
  readonly takesSeveralStatements: boolean;
  /** The rows of each statement. */
  query(sql: readonly string[]): Promise<Cell[][][]>;
  isInTransaction(): Promise<boolean>;
  release(): Promise<void>;
}

const STATUS_IN_TRANSACTION = 1;

export async function openSession(options: EngineOptions): Promise<Session> {
  const { connection, url = "" } = options;
  if (connection === undefined) {
    const own = await (await import("./connect.ts")).connectMysql(url, options);
    return session(own, own, true, () => own.end().catch(() => own.destroy()));
  }
  const hasCallbacks = "promise" in connection && typeof connection.promise === "function";
  const promised = (hasCallbacks ? (connection as { promise(): object }).promise() : connection) as Connection | Pool;
  if (!("getConnection" in promised))
    return session(promised, connection, promised.config.multipleStatements === true, async () => {});
  const lent = await promised.getConnection();
  return session(lent, hasCallbacks ? lent.connection : lent, lent.config.multipleStatements === true, async () =>
    lent.release(),
  );
}

function asText(field: TypeCastField): string | null {
  return field.string("utf8");
}

function session(
  driver: Connection,
  connection: object,
  takesSeveralStatements: boolean,
  release: () => Promise<void>,
): Session {
  return {
    connection,
    takesSeveralStatements,
    release,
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
