import type { ClientBase, Pool } from "pg";
import { cannotRun } from "../../findings/error.ts";
import type { ConnectOptions } from "../connection/connection.ts";

export interface Borrowed {
  readonly client: ClientBase;
  /**
   * The value for `search_path` that the URL names. It must be set in each transaction, because a pooler does not
   * keep what a connection has set.
   */
  readonly searchPath: string | undefined;
  release(): Promise<void>;
}

/** A client for a URL, or from the user's own client or pool. Only for a URL is the driver loaded. */
export async function borrowClient(source: string | object, options: ConnectOptions): Promise<Borrowed> {
  if (typeof source === "string") {
    const { connectPostgres, postgresAddress } = await import("./connect.ts");
    const client = await connectPostgres(source, options);
    return { client, searchPath: postgresAddress(source, options.env).searchPath, release: () => client.end() };
  }
  if (!("totalCount" in source)) {
    // The driver would queue every query for ever, and has no public way to tell.
    if (Reflect.get(source, "_connected") === false && Reflect.get(source, "_connecting") === false) {
      throw cannotRun("the pg Client is not connected", "Await its connect() first, or give a Pool.");
    }
    return { client: source as ClientBase, searchPath: undefined, release: async () => {} };
  }
  const client = await (source as Pool).connect();
  return { client, searchPath: undefined, release: async () => client.release() };
}
