import type { Connection, Pool } from "mysql2/promise";
import type { ConnectOptions } from "../connection/connection.ts";

export interface Borrowed {
  readonly driver: Connection;
  /** As the user would hold it: with promises or with callbacks, like the one that they gave. */
  readonly connection: object;
  readonly takesSeveralStatements: boolean;
  release(): Promise<void>;
}

/** A connection for a URL, or from the user's own connection or pool. Only for a URL is the driver loaded. */
export async function borrowConnection(source: string | object, options: ConnectOptions): Promise<Borrowed> {
  if (typeof source === "string") {
    const own = await (await import("./connect.ts")).connectMysql(source, options);
    const release = (): Promise<void> => own.end().catch(() => own.destroy());
    return { driver: own, connection: own, takesSeveralStatements: true, release };
  }
  const hasCallbacks = "promise" in source && typeof source.promise === "function";
  const promised = (hasCallbacks ? (source as { promise(): object }).promise() : source) as Connection | Pool;
  if (!("getConnection" in promised)) return lent(promised, source, async () => {});
  const pooled = await promised.getConnection();
  return lent(pooled, hasCallbacks ? pooled.connection : pooled, async () => pooled.release());
}

function lent(driver: Connection, connection: object, release: () => Promise<void>): Borrowed {
  return { driver, connection, takesSeveralStatements: driver.config.multipleStatements === true, release };
}
