import type { Environment } from "../../base/host.ts";

export interface ConnectOptions {
  readonly env: Environment;
  /** Relative paths of database and certificate files start here. */
  readonly cwd: string;
  /** How long to keep trying while the server starts. */
  readonly timeoutSeconds: number;
}

export function hasMethods(connection: unknown, ...methods: string[]): boolean {
  return methods.every((method) => typeof Reflect.get(Object(connection), method) === "function");
}
