import { messageOf } from "../../findings/error.ts";
import type { Login } from "./login.ts";
import { serveEmbedded } from "./server.ts";

export interface DaemonRequest {
  readonly login: Login;
  /** Whether to go on once the process that started it has gone. */
  readonly outlives: boolean;
}

export type DaemonAnswer = { readonly port: number } | { readonly failure: string };

const exit = (): never => process.exit();
const answer = (message: DaemonAnswer): void => void process.send?.(message);

process.on("disconnect", exit);
process.once("message", async ({ login, outlives }: DaemonRequest) => {
  try {
    const port = await serveEmbedded(login);
    if (outlives) process.off("disconnect", exit);
    answer({ port });
  } catch (error) {
    answer({ failure: messageOf(error) });
  }
});
