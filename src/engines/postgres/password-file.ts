import { readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { at } from "../../base/certain.ts";
import type { ConnectOptions } from "../connection/connection.ts";

interface Login {
  readonly host: string;
  readonly port: number;
  readonly database: string;
  readonly user: string;
  readonly passwordFile: string | undefined;
}

/** Looks in libpq's password file. The driver's own look-up reads the process's environment and prints warnings. */
export function passwordFromFile({ host, port, database, user, passwordFile }: Login, options: ConnectOptions): string {
  const wanted = [host.startsWith("/") ? "localhost" : host, String(port), database, user];
  for (const line of passwordLines(passwordFile, options)) {
    const fields = Array.from(line.matchAll(/(?:^|:)((?:\\.|[^:\\])*)/g), (match) => at(match, 1));
    const values = fields.map((field) => field.replace(/\\(.)/g, "$1"));
    const password = values[wanted.length];
    if (password && wanted.every((value, index) => fields[index] === "*" || values[index] === value)) return password;
  }
  throw new Error("the server wants a password, and there is none in the URL, PGPASSWORD or the password file");
}

function passwordLines(given: string | undefined, { env, cwd }: ConnectOptions): string[] {
  const isWindows = process.platform === "win32";
  const usual = isWindows ? join(env.APPDATA ?? "", "postgresql", "pgpass.conf") : join(env.HOME ?? "/", ".pgpass");
  const file = resolve(cwd, given || usual);
  const status = statSync(file, { throwIfNoEntry: false });
  // libpq ignores a file that others may read.
  if (!status?.isFile() || (!isWindows && (status.mode & 0o077) !== 0)) return [];
  return readFileSync(file, "utf8").split(/\r?\n/);
}
