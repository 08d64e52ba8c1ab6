import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Host } from "../../base/host.ts";
import { unlessDefect } from "../../findings/error.ts";
import type { Source } from "../../findings/source.ts";
import { holdsStandIn } from "../../model/stand-in.ts";
import type { Settings } from "../../options/settings.ts";
import { railsRoots } from "../../rails/roots.ts";
import type { RenderedText } from "../../templates/rendering.ts";
import { readSource } from "../schema/scripts.ts";
import { asWritten, findDatabase, render } from "./database-yml.ts";

const EXAMPLE = /^(example\.)?database[._-]?.*\.ya?ml(\.\w+)*$/;
const TAG = /<%.*?%>/gs;
const CONTROL_TAG = /<%[^=#]/;
const FIRST_ADAPTER = /^[^#\n]*\badapter:.*?\b(postgresql|postgis|mysql2?|trilogy|sqlite3)\b/m;

/** The adapter of a Rails application's tests, and the file that says so. Undefined where there is no such file. */
export async function applicationAdapter(
  settings: Settings,
  host: Host,
): Promise<{ adapter: string; file: string } | undefined> {
  const roots = new Set([host.cwd, ...railsRoots(host.cwd)]);
  for (const path of [...roots].flatMap((root) => databaseFiles(join(root, "config")))) {
    const source = readSource(path, host);
    // Most files name the adapter outright, and their ERB may need the application's secrets: it runs only if it must.
    const withoutRuby = adapterIn(source, asWritten(source.text.replace(TAG, "")));
    const isSure = withoutRuby !== undefined && !CONTROL_TAG.test(source.text);
    const rendered = isSure ? undefined : await render(source, settings, host).catch(unlessDefect);
    const adapter = (rendered && adapterIn(source, rendered)) ?? withoutRuby ?? FIRST_ADAPTER.exec(source.text)?.[1];
    if (adapter !== undefined) return { adapter, file: source.name };
  }
  return undefined;
}

/** database.yml, then its examples: the shortest name is the most general. */
function databaseFiles(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const names = readdirSync(folder).filter((name) => EXAMPLE.test(name));
  const rank = (name: string): number => (name === "database.yml" ? 0 : /example|sample/.test(name) ? 1 : 2);
  names.sort((one, other) => rank(one) - rank(other) || one.length - other.length || one.localeCompare(other, "en"));
  return names.map((name) => join(folder, name));
}

function adapterIn(source: Source, rendered: RenderedText): string | undefined {
  try {
    const { values } = findDatabase(source, rendered, "test");
    const adapter = values.url?.match(/^\w+(?=:)/)?.[0] ?? values.adapter;
    return adapter !== undefined && holdsStandIn(adapter) ? undefined : adapter;
  } catch (error) {
    // A file that cannot be read this way may yet be read in another.
    return unlessDefect(error);
  }
}
