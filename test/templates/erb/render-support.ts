import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Source } from "../../../src/findings/source.ts";
import { renderTemplates } from "../../../src/templates/erb/render.ts";
import { need } from "../../support/servers.ts";

export const NOW = "2026-01-15T12:00:00.000000Z";

/** Renders templates, by file name, in a new folder that also holds `files`. */
export async function render(templates, { files = {}, env = {}, models = [], ...settings } = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "fixload é'")));
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), content, { mode: 0o755 });
    }
    const sources = Object.entries(templates).map(([name, text]) => new Source(join(root, name), root, text));
    let printed = "";
    const onOutput = (text) => {
      printed += text;
    };
    const host = { cwd: root, root, env: { ...process.env, ...env }, temporaryFolder: root, onOutput };
    const defaults = { ruby: "auto", helpers: [], now: NOW, timeZone: "UTC", templateTimeout: 60 };
    const results = await renderTemplates(sources, { ...defaults, ...settings }, host, models);
    return { results, sources, printed, root };
  } finally {
    rmSync(root, { recursive: true });
  }
}

/** What each Ruby expression gives, or the message of its failure. */
export async function evaluate(expressions, options) {
  const templates = Object.fromEntries(expressions.map((code, index) => [`${index}.yml`, `<%= ${code} %>`]));
  const { results } = await render(templates, options);
  return Object.fromEntries(
    results.map((result, index) => [expressions[index], result.text ?? result.failure.message]),
  );
}

/** Skips a test, or fails it under CI, unless the system's Ruby can load these libraries. */
export function needRuby(context, ...libraries) {
  const { status } = spawnSync("ruby", [...libraries.map((name) => `-r${name}`), "-e0"]);
  need(context, ["ruby", ...libraries].join(" and "), status === 0);
}
