import type { ClientBase, Pool } from "pg";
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
  if (!("totalCount" in source))
    return { client: source as ClientBase, searchPath: undefined, release: async () => {} };
  const client = await (source as Pool).connect();
  return { client, searchPath: undefined, release: async () => client.release() };
}
