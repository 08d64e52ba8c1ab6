import { GenericContainer, getContainerRuntimeClient, StartupCheckStrategy } from "testcontainers";
import { isLoopback } from "../../engines/connection/tls.ts";

const LOG_LINES = 40;
const NOT_FOUND = 404;

export async function engineObstacle(): Promise<string | undefined> {
  const client = await getContainerRuntimeClient().catch(() => undefined);
  if (client === undefined) return "no Docker engine answers";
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
  publishOnly(address: string, port: number): void {
    this.hostConfig.PortBindings = { [`${port}/tcp`]: [{ HostIp: address, HostPort: "0" }] };
  }
}

export interface ContainerPlan {
  readonly name: string;
  readonly image: string;
  readonly port: number;
  readonly flags: readonly string[];
  readonly environment: Record<string, string>;
}

/** Pulls and starts an image, and gives the address of its port. */
export async function runContainer(plan: ContainerPlan): Promise<{ host: string; port: string }> {
  const { host: engineHost } = (await getContainerRuntimeClient()).info.containerRuntime;
  // MySQL's own clients take `localhost` to mean a socket.
  const host = isLoopback(engineHost) ? "127.0.0.1" : engineHost;
  const container = new DatabaseContainer(plan.image)
    .withName(plan.name)
    .withLabels({ fixload: "true" })
    .withEnvironment(plan.environment)
    .withCommand([...plan.flags])
    .withExposedPorts(plan.port)
    .withWaitStrategy(new NoWait())
    // Or testcontainers' reaper would remove it ten seconds after this process ends.
    .withAutoCleanup(false);
  if (isLoopback(host) || (await isOwnGateway(host))) container.publishOnly(host, plan.port);
  const started = await container.start();
  return { host, port: String(started.getMappedPort(plan.port)) };
}

/** A job that itself runs in a container reaches the engine's machine at the gateway of one of the engine's networks. */
async function isOwnGateway(address: string): Promise<boolean> {
  const { dockerode } = (await getContainerRuntimeClient()).container;
  const { OperatingSystem: system, SecurityOptions: security } = await dockerode.info();
  // These engines publish ports outside the machine or namespace that has the gateway, and could not bind it.
  if (/Docker Desktop/.test(system) || /rootless/.test(String(security))) return false;
  const networks = await dockerode.listNetworks();
  const ranges = networks.flatMap(({ IPAM }) => IPAM?.Config ?? []);
  // Until its first restart, an engine lists its default network without the gateway, which is the first address.
  return ranges.some(({ Gateway, Subnet }) => (Gateway ?? Subnet?.replace(/\.0\/\d+$/, ".1")) === address);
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
