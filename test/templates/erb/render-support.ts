import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Source } from "../../../src/findings/source.ts";
import { Erb } from "../../../src/templates/erb/erb.ts";
import { need } from "../../support/servers.ts";

export const NOW = "2026-01-15T12:00:00.000000Z";

/** Gives `use` the ERB of a new folder that holds `files`. With `application`, the folder is a Rails application. */
export async function withErb({ files = {}, env = {}, models = [], application, signal, ...settings }, use) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "fixload é'")));
  let printed = "";
  const onOutput = (text) => {
    printed += text;
  };
  const host = { cwd: root, root, env: { ...process.env, ...env }, temporaryFolder: root, onOutput, signal };
  const defaults = { ruby: "auto", helpers: [], now: NOW, timeZone: "UTC", templateTimeout: 60 };
  const roots = application ? (application.roots ?? ["."]).map((path) => join(root, path)) : [];
  const erb = new Erb({ ...defaults, ...settings }, host, { ...application, roots, templateModels: () => models });
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), content, { mode: 0o755 });
    }
    const results = await use(erb, root);
    await erb.stop();
    return { results, printed, root };
  } finally {
    await erb.stop();
    rmSync(root, { recursive: true });
  }
}

/** Renders templates, by file name. */
export async function render(templates, options = {}) {
  let sources = [];
  const outcome = await withErb(options, (erb, root) => {
    sources = Object.entries(templates).map(([name, text]) => new Source(join(root, name), root, text));
    return erb.render(sources);
  });
  return { ...outcome, sources };
}

/** What each Ruby expression gives, or the message of its failure. */
export async function evaluate(expressions, options) {
  const templates = Object.fromEntries(expressions.map((code, index) => [`${index}.yml`, `<%= ${code} %>`]));
  const { results } = await render(templates, options);
  return Object.fromEntries(
    results.map((result, index) => [
      expressions[index],
      (result.failure ?? result.findings?.[0])?.message ?? result.text,
    ]),
  );
}

/** Skips a test, or fails it under CI, unless the system's Ruby can load these libraries. */
export function needRuby(context, ...libraries) {
  const { status } = spawnSync("ruby", [...libraries.map((name) => `-r${name}`), "-e0"]);
  need(context, ["ruby", ...libraries].join(" and "), status === 0);
}
