import { at } from "../base/certain.ts";
import { removeResource } from "./started.ts";

// Removes a container or a server whose owner has ended without stopping it.
const reap = (): Promise<void> => removeResource(JSON.parse(at(process.argv, 2)));

if (process.connected) process.on("disconnect", reap);
else await reap();
