import { existsSync } from "node:fs";
import type { Environment } from "../../base/host.ts";

/** Why no container can be started here. Undefined when one can. */
export async function containerObstacle(env: Environment): Promise<string | undefined> {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (major < 22 || (major === 22 && minor < 22)) {
    return `containers need Node 22.22 or later, and this is Node ${process.versions.node}`;
  }
  // testcontainers would go on to other engines than the one that was named.
  const socket = /^unix:\/\/(.+)/.exec(env.DOCKER_HOST ?? "")?.[1];
  if (socket !== undefined && !existsSync(socket)) return `there is no Docker engine at ${env.DOCKER_HOST}`;
  return (await import("./docker.ts")).engineObstacle();
}
