import { execFile, execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { load } from "js-yaml";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { makeFolder, withoutDocker } from "../provision/project.ts";

export const ROOT = join(import.meta.dirname, "../..");

export interface ActionYml {
  inputs: Record<string, { description: string; default?: string }>;
  outputs: Record<string, { description: string }>;
  runs: { using: string; main: string; post: string };
}

export const ACTION = load(readFileSync(join(ROOT, "action.yml"), "utf8")) as ActionYml;

/** A shop whose child table sorts first, with a schema that every engine takes. */
export const SHOP = {
  "db/schema.sql": `CREATE TABLE users (id bigint PRIMARY KEY, name varchar(20) NOT NULL);
    CREATE TABLE posts (id bigint PRIMARY KEY, user_id bigint NOT NULL, FOREIGN KEY (user_id) REFERENCES users (id));`,
  "test/fixtures/posts.yml": "hello:\n  user: ann\n",
  "test/fixtures/users.yml": "ann:\n  name: Ann\nbob:\n  name: Bob\n",
};
export const AUTHORS = "SELECT name FROM posts JOIN users ON users.id = posts.user_id";

/** Bundles the sources as they stand into a folder with no node_modules above it, and gives a runner for its jobs. */
export function useAction() {
  let copy = "";
  beforeAll(() => {
    copy = mkdtempSync(join(tmpdir(), "fixload-action-"));
    cpSync(join(ROOT, "package.json"), join(copy, "package.json"));
    execFileSync(process.execPath, [join(ROOT, "scripts/bundle.ts"), "--no-types", join(copy, "dist")]);
  });
  afterAll(() => rmSync(copy, { recursive: true, force: true }));
  return (files: Record<string, string>, env?: Record<string, string | undefined>) => new Job(copy, files, env);
}

/** Does for a job's steps what GitHub's runner does. */
class Job {
  readonly workspace: string;
  readonly temporaryFolder = makeFolder();
  /** What later steps see. */
  readonly env: Record<string, string | undefined>;
  readonly #action: string;

  constructor(action: string, files: Record<string, string>, env: Record<string, string | undefined> = {}) {
    this.#action = action;
    this.workspace = makeFolder(files);
    const runner = { GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: this.workspace, RUNNER_TEMP: this.temporaryFolder };
    this.env = { ...withoutDocker(this.workspace), ...runner, ...env };
  }

  async uses(inputs: Record<string, string> = {}) {
    const all = { ...Object.fromEntries(Object.keys(ACTION.inputs).map((name) => [name, ""])), ...inputs };
    const inputEnv = prefixed(all, (name) => `INPUT_${name.toUpperCase()}`);
    const main = await this.#step(ACTION.runs.main, inputEnv);
    const post = () =>
      this.#step(ACTION.runs.post, { ...inputEnv, ...prefixed(main.state, (name) => `STATE_${name}`) });
    let posted: ReturnType<typeof post> | undefined;
    onTestFinished(async () => void (await (posted ?? post())));
    return { ...main, post: () => (posted = post()), postAgain: post };
  }

  async #step(script: string, stepEnv: Record<string, string>) {
    const folder = mkdtempSync(join(tmpdir(), "fixload-step-"));
    const names = ["GITHUB_OUTPUT", "GITHUB_ENV", "GITHUB_STATE", "GITHUB_STEP_SUMMARY"];
    for (const name of names) writeFileSync(join(folder, name), "");
    const env = { ...this.env, ...stepEnv, ...Object.fromEntries(names.map((name) => [name, join(folder, name)])) };
    // The callback waits for the pipes too, so a background process that held one would hang the test.
    const { status, log } = await new Promise<{ status: unknown; log: string }>((resolve) => {
      execFile(process.execPath, [join(this.#action, script)], { cwd: this.workspace, env }, (error, stdout, stderr) =>
        resolve({ status: error === null ? 0 : error.code, log: stdout + stderr }),
      );
    });
    const [outputs = "", exported = "", state = "", summary = ""] = names.map((name) =>
      readFileSync(join(folder, name), "utf8"),
    );
    rmSync(folder, { recursive: true });
    Object.assign(this.env, variables(exported));
    return {
      status,
      log,
      commands: obeyedCommands(log),
      outputs: variables(outputs),
      state: variables(state),
      summary,
    };
  }
}

function prefixed(values: Record<string, string>, rename: (name: string) => string): Record<string, string> {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [rename(name), value]));
}

function variables(text: string): Record<string, string> {
  return Object.fromEntries(
    Array.from(text.matchAll(/^(.+)<<(.+)\n([\s\S]*?)\n\2$/gm), ([, name, , value]) => [name, value]),
  );
}

/** The lines that a runner would act on. */
function obeyedCommands(log: string): string[] {
  let resume: string | undefined;
  return log.split(/\r\n?|\n/).filter((line) => {
    if (resume !== undefined) {
      if (line === resume) resume = undefined;
      return false;
    }
    if (line.startsWith("::stop-commands::")) resume = `::${line.slice("::stop-commands::".length)}::`;
    return resume === undefined && (line.trimStart().startsWith("::") || line.includes("##["));
  });
}
