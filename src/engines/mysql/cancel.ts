import type { ConnectOptions } from "../connection/connection.ts";

/** Only another connection can stop a statement. A user's own connection comes with no URL to make one from. */
export async function cancelStatement(
  threadId: number,
  options: ConnectOptions & { readonly url: string | undefined },
): Promise<void> {
  if (options.url === undefined) return;
  const { connectMysql } = await import("./connect.ts");
  const other = await connectMysql(options.url, { ...options, timeoutSeconds: 2 });
  try {
    await other.query(`KILL QUERY ${threadId}`);
  } finally {
    await other.end();
  }
}
