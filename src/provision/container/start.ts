import { randomBytes } from "node:crypto";
import { formatServerUrl } from "../../engines/connection/url.ts";
import type { Dialect } from "../../engines/dialect.ts";
import { DATABASE_NAME } from "../../engines/hosting.ts";
import { descriptorOf } from "../../engines/registry.ts";
import { cannotRun, messageOf } from "../../findings/error.ts";
import { serverStorageOf, waitUntil } from "../server.ts";
import { ensureRemoval, newPassword, oneAttempt, type Started, type Starting } from "../started.ts";
import { containerLog, isRunning, removeContainer, runContainer } from "./docker.ts";

export interface ContainerRequest {
  readonly dialect: Dialect;
  readonly image: string;
  readonly timeoutSeconds: number;
}

export async function startContainer(request: ContainerRequest, starting: Starting): Promise<Started> {
  const { host, signal } = starting;
  signal?.throwIfAborted();
  const { dialect, image, timeoutSeconds } = request;
  const { usualPort: port, image: recipe } = serverStorageOf(dialect);
  const name = `fixload-${randomBytes(6).toString("hex")}`;
  const login = { user: recipe.user, password: newPassword(host), database: DATABASE_NAME };
  let isCreated = false;
  // After an interruption the container may still be on its way.
  ensureRemoval({ kind: "container", name }, starting, () => isCreated || !signal?.aborted);
  try {
    const environment = recipe.environment(login.password, login.database);
    const address = await runContainer({ name, image, port, environment, flags: recipe.flags });
    isCreated = true;
    const url = formatServerUrl({ scheme: descriptorOf(dialect).schemes[0], ...login, ...address });
    const waiting = { isRunning: () => isRunning(name), timeoutSeconds, pause: 200, signal };
    const identity = await waitUntil(() => descriptorOf(dialect).hosting.identify(url, oneAttempt(host)), waiting);
    return { url, description: `a container of ${image}`, started: { kind: "container", ...identity } };
  } catch (error) {
    const log = await containerLog(name);
    await removeContainer(name);
    const help = log === "" ? "Check the image's name and tag, and that it can be pulled." : `Its log ends:\n${log}`;
    throw cannotRun(
      `the container of ${image} did not start: ${messageOf(error).trim()}`,
      help.replaceAll(login.password, "***"),
    );
  }
}
