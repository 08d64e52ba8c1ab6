import { GenericContainer, getContainerRuntimeClient, StartupCheckStrategy } from "testcontainers";
import { isLoopback } from "../../engines/connection/tls.ts";
import type { Recipe } from "./images.ts";

const LOG_LINES = 40;
const NOT_FOUND = 404;

export async function engineObstacle(): Promise<string | undefined> {
  const client = await getContainerRuntimeClient().catch(() => undefined);
  if (client === undefined) return "no Docker engine is running";
  const isWindows = client.info.containerRuntime.operatingSystemType === "windows";
  return isWindows ? "this Docker engine runs only Windows containers" : undefined;
}

/** The caller waits, by querying: testcontainers would remove a container that fails, and its log with it. */
class NoWait extends StartupCheckStrategy {
  async checkStartupState(): Promise<"SUCCESS"> {
    return "SUCCESS";
  }
}

class DatabaseContainer extends GenericContainer {
  /** Docker publishes a port on every interface unless told otherwise. */
  onLoopbackOnly(port: number): void {
    this.hostConfig.PortBindings = { [`${port}/tcp`]: [{ HostIp: "127.0.0.1", HostPort: "0" }] };
  }
}

/** Pulls and starts an image, and gives the address of its port. */
export async function runContainer(
  name: string,
  image: string,
  recipe: Recipe,
  password: string,
): Promise<{ host: string; port: string }> {
  const { host } = (await getContainerRuntimeClient()).info.containerRuntime;
  const container = new DatabaseContainer(image)
    .withName(name)
    .withLabels({ fixload: "true" })
    .withEnvironment(recipe.environment(password))
    .withCommand([...recipe.flags])
    .withExposedPorts(recipe.port)
    .withWaitStrategy(new NoWait())
    // Or testcontainers' reaper would remove it ten seconds after this process ends.
    .withAutoCleanup(false);
  if (isLoopback(host)) container.onLoopbackOnly(recipe.port);
  const started = await container.start();
  // MySQL's own clients take `localhost` to mean a socket.
  return { host: isLoopback(host) ? "127.0.0.1" : host, port: String(started.getMappedPort(recipe.port)) };
}

export async function isRunning(name: string): Promise<boolean> {
  const client = await getContainerRuntimeClient();
  return (await client.container.getById(name).inspect()).State.Running;
}

/** The end of its log. Empty if there is no such container. */
export async function containerLog(name: string): Promise<string> {
  const container = (await getContainerRuntimeClient()).container.getById(name);
  const frames = await container.logs({ stdout: true, stderr: true, tail: LOG_LINES }).catch(() => undefined);
  if (!Buffer.isBuffer(frames)) return "";
  let log = "";
  // Each piece follows a header of eight bytes that ends with its length.
  for (let start = 8; start <= frames.length; ) {
    const end = start + frames.readUInt32BE(start - 4);
    log += frames.toString("utf8", start, end);
    start = end + 8;
  }
  return log.trim();
}

export async function removeContainer(name: string): Promise<void> {
  const client = await getContainerRuntimeClient();
  try {
    await client.container.getById(name).remove({ force: true, v: true });
  } catch (error) {
    if (!(error instanceof Error && "statusCode" in error && error.statusCode === NOT_FOUND)) throw error;
  }
}
