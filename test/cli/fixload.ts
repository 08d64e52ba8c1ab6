import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { makeFolder } from "../provision/project.ts";

const MAIN = fileURLToPath(new URL("../../src/cli/main.ts", import.meta.url));

export const SCHEMA = `CREATE TABLE users (id integer PRIMARY KEY, name text NOT NULL);
CREATE TABLE posts (id integer PRIMARY KEY, user_id integer REFERENCES users (id), title text);`;

export function blogWith(files = {}) {
  return makeFolder({
    "schema.sql": SCHEMA,
    "fixtures/users.yml": "ann:\n  name: Ann\n",
    "fixtures/posts.yml": "hello:\n  user: ann\n  title: Hello\n",
    ...files,
  });
}

/** Starts the CLI as a user would, outside any workflow. `printed` waits for text on either stream. */
export function startFixload(cwd, words, env = {}) {
  const own = Object.entries(process.env).filter(([name]) => !/^(GITHUB_|DATABASE_URL|(NO|FORCE)_COLOR)/.test(name));
  const child = spawn(process.execPath, [MAIN, ...words], { cwd, env: { ...Object.fromEntries(own), ...env } });
  onTestFinished(() => void child.kill());
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  const ended = once(child, "close").then(([status]) => ({ status, ...output }));
  const printed = (pattern) =>
    new Promise((resolve, reject) => {
      const look = () => {
        const match = pattern.exec(output.stdout + output.stderr);
        if (match) resolve(match);
      };
      for (const stream of [child.stdout, child.stderr]) stream.on("data", look);
      ended.then(() => reject(new Error(`It ended without ${pattern}:\n${output.stdout}${output.stderr}`)));
    });
  return { child, ended, printed };
}

export function fixload(cwd, words, env = {}) {
  return startFixload(cwd, words, env).ended;
}
