import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { load } from "js-yaml";
import { expect, test } from "vitest";
import { ROOT, useAction } from "../action/runner.ts";
import { makeFolder } from "../provision/project.ts";

/** A block that starts with a path in a comment is a file of the reader's project. */
const FILE_NAME = /^(?:#|--|\/\/|<!--) ([\w./-]+\.\w+)(?: -->)?\n/;

const newJob = useAction();

function blocksOf(guide) {
  const text = readFileSync(join(ROOT, "docs/guides", guide), "utf8");
  return Array.from(text.matchAll(/^```(\w+)\n(.*?)^```/gms), ([, language, body]) => ({
    language,
    body,
    path: FILE_NAME.exec(body)?.[1],
  }));
}

/** The clients come from Debian's packages: its Python has psycopg2, and its Go reads lib/pq from GOPATH. */
function readersEnvironment() {
  const prefix = makeFolder();
  mkdirSync(join(prefix, "bin"));
  symlinkSync("/usr/bin/python3", join(prefix, "bin/python3"));
  const own = Object.entries(process.env).filter(
    ([name]) => !/^(GITHUB_|DATABASE_URL|VITEST|npm_config_(local_)?prefix)/.test(name),
  );
  return {
    ...Object.fromEntries(own),
    PATH: [join(prefix, "bin"), process.env.PATH].join(delimiter),
    DOCKER_HOST: `unix://${prefix}/none`,
    GO111MODULE: "off",
    GOPATH: "/usr/share/gocode",
    NO_COLOR: "1",
    npm_config_prefix: prefix,
    npm_config_prefer_offline: "true",
  };
}

function shell(script, cwd, env) {
  const { status, stdout, stderr } = spawnSync("bash", ["-ec", script], { cwd, env, encoding: "utf8" });
  return { status, output: `${script}\n${stdout}${stderr}` };
}

async function runWorkflow(job, workflow, env) {
  const outputs = {};
  const filled = (values = {}) =>
    Object.fromEntries(
      Object.entries(values).map(([name, value]) => [
        name,
        String(value).replace(/\$\{\{ steps\.(\w+)\.outputs\.(\w+) \}\}/g, (_, id, key) => outputs[id][key]),
      ]),
    );
  for (const step of Object.values(workflow.jobs).flatMap(({ steps }) => steps)) {
    if (step.uses?.startsWith("OWNER/fixload@")) {
      const result = await job.uses(filled(step.with));
      expect(result.status, result.log).toBe(0);
      outputs[step.id] = result.outputs;
    } else if (step.run) {
      const { status, output } = shell(step.run, job.workspace, {
        ...env,
        DATABASE_URL: job.env.DATABASE_URL,
        ...filled(step.env),
      });
      expect(status, output).toBe(0);
    } else {
      expect(step.uses).toMatch(/^actions\//);
    }
  }
}

test.each(readdirSync(join(ROOT, "docs/guides")))(
  "%s leads from an empty folder to a green workflow",
  async (guide) => {
    const env = readersEnvironment();
    const packed = makeFolder();
    execFileSync("npm", ["pack", "--silent", "--pack-destination", packed], { cwd: ROOT });
    const job = newJob({});
    const blocks = blocksOf(guide);
    for (const [index, { language, body, path }] of blocks.entries()) {
      if (path !== undefined) {
        mkdirSync(dirname(join(job.workspace, path)), { recursive: true });
        writeFileSync(join(job.workspace, path), body);
      } else if (language === "sh") {
        const next = blocks[index + 1];
        const shown = next?.language === "text" && next.path === undefined ? next.body.trimEnd() : "";
        const { status, output } = shell(
          body.replace("github:OWNER/fixload", join(packed, readdirSync(packed)[0])),
          job.workspace,
          env,
        );
        expect(output).toContain(shown);
        expect(status, output).toBe(shown.startsWith("error[") ? 1 : 0);
      }
    }
    await runWorkflow(job, load(blocks.find(({ path }) => path?.startsWith(".github/")).body), env);
  },
);
