import { runAction } from "./run.ts";

const status = await runAction();
// A driver's timer must not hold up the job.
process.stdout.write("", () => process.exit(status));
