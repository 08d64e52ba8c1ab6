import { setFlagsFromString } from "node:v8";
import { messageOf } from "../../../findings/error.ts";
import type { EmbeddedAnswer, EmbeddedRequest } from "../../hosting.ts";
import { serveEmbedded } from "./server.ts";

// Optimising PostgreSQL's huge functions takes more time than it wins back in a test run, and most never run at all.
setFlagsFromString("--liftoff-only");
setFlagsFromString("--wasm-lazy-validation");

const exit = (): never => process.exit();
const answer = (message: EmbeddedAnswer): void => void process.send?.(message);

process.on("disconnect", exit);
process.once("message", async ({ password, outlives }: EmbeddedRequest) => {
  try {
    const served = await serveEmbedded(password);
    if (outlives) process.off("disconnect", exit);
    answer(served);
  } catch (error) {
    answer({ failure: messageOf(error) });
  }
});
