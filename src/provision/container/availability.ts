import { accessSync, constants, existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { Environment } from "../../base/host.ts";

/** Why no container can be started here. Undefined when one can. */
export async function containerObstacle(env: Environment): Promise<string | undefined> {
  if (process.versions.node.localeCompare("22.22", "en", { numeric: true }) < 0) {
    return `containers need Node 22.22 or later, and this is Node ${process.versions.node}`;
  }
  // Looking for sockets is far quicker than loading testcontainers, which also would not say why it finds no engine.
  return socketObstacle(env) ?? (await import("./docker.ts")).engineObstacle();
}

function socketObstacle(env: Environment): string | undefined {
  const candidates = socketsToTry(env);
  if (candidates === undefined) return undefined;
  const sockets = candidates.filter((socket) => existsSync(socket));
  if (sockets.some(mayOpen)) return undefined;
  if (sockets.length > 0) return `this user may not open Docker's socket ${sockets[0]}`;
  return env.DOCKER_HOST ? `there is no Docker engine at ${env.DOCKER_HOST}` : "no Docker engine was found";
}

/** The sockets that testcontainers tries. Undefined where the engine may be behind something else. */
function socketsToTry(env: Environment): string[] | undefined {
  // testcontainers would go on to other engines than the one that was named.
  if (env.DOCKER_HOST) return /^unix:\/\/(.+)/.exec(env.DOCKER_HOST)?.slice(1);
  if (process.platform === "win32" || existsSync(join(homedir(), ".testcontainers.properties"))) return undefined;
  const folders = [
    "/var/run",
    ...(env.XDG_RUNTIME_DIR ? [env.XDG_RUNTIME_DIR] : []),
    join(homedir(), ".docker/run"),
    join(homedir(), ".docker/desktop"),
    `/run/user/${process.getuid?.()}`,
  ];
  return folders.map((folder) => join(folder, "docker.sock"));
}

function mayOpen(socket: string): boolean {
  try {
    accessSync(socket, constants.R_OK | constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
