import type { ClientBase, Pool } from "pg";
import type { ConnectOptions } from "../connection/connection.ts";

export interface Borrowed {
  readonly client: ClientBase;
  release(): Promise<void>;
}

/** A client for a URL, or from the user's own client or pool. Only for a URL is the driver loaded. */
export async function borrowClient(source: string | object, options: ConnectOptions): Promise<Borrowed> {
  if (typeof source === "string") {
    const client = await (await import("./connect.ts")).connectPostgres(source, options);
    return { client, release: () => client.end() };
  }
  if (!("totalCount" in source)) return { client: source as ClientBase, release: async () => {} };
  const client = await (source as Pool).connect();
  return { client, release: async () => client.release() };
}
