import { removeResource } from "../started.ts";

// Removes a container whose owner has ended without stopping it.
const [name = ""] = process.argv.slice(2);
const reap = (): Promise<void> => removeResource({ kind: "container", name });

if (process.connected) process.on("disconnect", reap);
else await reap();
