import { once } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import type { Host } from "../../src/base/host.ts";
import type { FixloadError } from "../../src/findings/error.ts";
import type { Options } from "../../src/options/options.ts";
import { resolveSettings } from "../../src/options/resolve.ts";
import { type ProvisionOptions, provision } from "../../src/provision/provision.ts";
import { postgresPrograms } from "../support/servers-postgres.ts";

/** A folder with these files, removed after the test. */
export function makeFolder(files: Record<string, string | Buffer> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "fixload-project-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
  return folder;
}

/** The environment of a machine without Docker, and without a database server installed. */
export function withoutDocker(folder: string): Record<string, string> {
  const absent = join(folder, "absent");
  return { PATH: process.env.PATH ?? "", DOCKER_HOST: `unix://${absent}`, PGBIN: absent, MYSQLBIN: absent };
}

export function makeProject(files: Record<string, string | Buffer> = {}, env: Record<string, string | undefined> = {}) {
  const cwd = makeFolder(files);
  const secrets: string[] = [];
  const output: string[] = [];
  const host: Host = {
    cwd,
    root: cwd,
    env: { ...withoutDocker(cwd), ...env },
    temporaryFolder: makeFolder(),
    onSecret: (secret) => secrets.push(secret),
    onOutput: (text) => output.push(text),
  };
  return {
    host,
    secrets,
    output,
    settings: (given: Options = {}) => resolveSettings(given, host),
    async provision(given: Options = {}, options: ProvisionOptions = {}) {
      const database = await provision(await resolveSettings(given, host), host, options);
      onTestFinished(() => database.stop());
      return { ...database, url: database.url ?? "" };
    },
  };
}

export async function failureOf(work: Promise<unknown>): Promise<FixloadError> {
  const outcome = await work.then(
    () => new Error("It did not fail"),
    (error) => error,
  );
  if (outcome.name !== "FixloadError") throw outcome;
  return outcome;
}

export async function isListening(url: string): Promise<boolean> {
  const socket = connect(Number(new URL(url).port), "127.0.0.1");
  return once(socket, "connect").then(
    () => Boolean(socket.destroy()),
    () => false,
  );
}

/** As a project's environment, it lets the project find the servers that the tests themselves run on. */
export const WITH_INSTALLED_SERVERS = { PGBIN: postgresPrograms(), MYSQLBIN: process.env.MYSQLBIN };
