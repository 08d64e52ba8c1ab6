import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { entryPath } from "../../base/entries.ts";
import { formatServerUrl } from "../../engines/connection/url.ts";
import { openScriptSession } from "../../engines/script/script.ts";
import { cannotRun, messageOf } from "../../findings/error.ts";
import { release, startDaemon } from "../daemon.ts";
import { DATABASE_NAME, newPassword, type Started, type Starting } from "../started.ts";
import { containerLog, isRunning, removeContainer, runContainer } from "./docker.ts";
import { RECIPES, type Server } from "./images.ts";

/** MySQL's image starts twice, and takes most of a minute on a busy runner. */
const SHORTEST_WAIT_SECONDS = 120;

export interface ContainerRequest {
  readonly server: Server;
  readonly image: string;
  readonly timeoutSeconds: number;
}

export async function startContainer(request: ContainerRequest, starting: Starting): Promise<Started> {
  const { host, handOver, signal, onStop } = starting;
  signal?.throwIfAborted();
  const { server, image } = request;
  const recipe = RECIPES[server];
  const name = `fixload-${randomBytes(6).toString("hex")}`;
  const password = newPassword(host);
  handOver?.({ kind: "container", name });
  const reaper = handOver
    ? undefined
    : startDaemon(entryPath("src/provision/container/reaper-daemon.ts"), host.env, [name]);
  if (reaper !== undefined) release(reaper);
  let isCreated = false;
  onStop(async () => {
    await removeContainer(name);
    // After an interruption the container may still be on its way, and then the reaper has work to do.
    if (isCreated || !signal?.aborted) reaper?.kill("SIGKILL");
  });
  try {
    const address = await runContainer(name, image, recipe, password);
    isCreated = true;
    const url = formatServerUrl({
      scheme: recipe.scheme,
      user: recipe.user,
      password,
      ...address,
      database: DATABASE_NAME,
    });
    await waitForAnswer(name, url, starting, Math.max(request.timeoutSeconds, SHORTEST_WAIT_SECONDS));
    return { url, description: `a container of ${image}` };
  } catch (error) {
    const log = await containerLog(name);
    await removeContainer(name);
    const help = log === "" ? "Check the image's name and tag, and that it can be pulled." : `Its log ends:\n${log}`;
    throw cannotRun(
      `the container of ${image} did not start: ${messageOf(error).trim()}`,
      help.replaceAll(password, "***"),
    );
  }
}

async function waitForAnswer(name: string, url: string, { host, signal }: Starting, seconds: number): Promise<void> {
  const deadline = Date.now() + seconds * 1000;
  const dialect = url.startsWith("postgres") ? "postgres" : "mysql";
  for (;;) {
    try {
      // Opening a session runs a query. The user's PG* variables are about some other server.
      const session = await openScriptSession({ dialect, url }, { env: {}, cwd: host.cwd, timeoutSeconds: 0 });
      return await session.close();
    } catch (error) {
      if (!(await isRunning(name))) throw new Error("it stopped before it answered");
      if (Date.now() > deadline)
        throw new Error(`it did not answer in ${seconds} s (${messageOf(error).split("\n")[0]})`);
      await sleep(200, undefined, { signal });
    }
  }
}
