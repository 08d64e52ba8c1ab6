import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Host } from "../base/host.ts";
import type { Dialect } from "../engines/dialect.ts";
import type { ProjectClients } from "../engines/hosting.ts";
import { descriptorOf } from "../engines/registry.ts";
import type { Settings } from "../options/settings.ts";
import { railsAdapter } from "./choice.ts";

const PYTHON_LIST = /^(pyproject\.toml|requirements.*\.(txt|in)|Pipfile|setup\.(py|cfg)|(poetry|uv|pdm)\.lock)$/;
const GO_LIST = /^go\.(mod|work)$/;
const OTHER_LIST = /^(package\.json|Gemfile(\.lock)?)$/;
/** These tools for migrations are written in Go, and serve projects in any language. */
const GO_TOOL = /\b(dbmate|goose|atlas|sql-migrate|migrate\s+-(path|source|database))\b/;

/** A database's URL, in the form that the project's own client reads. */
export async function clientUrlOf(url: string, dialect: Dialect, settings: Settings, host: Host): Promise<string> {
  return descriptorOf(dialect).hosting.clientUrl(url, await projectClients(settings, host), host.cwd);
}

async function projectClients(settings: Settings, host: Host): Promise<ProjectClients> {
  const { folder, names } = nearestPackageLists(host.cwd, host.root);
  const text = names.map((name) => readFileSync(join(folder, name), "utf8")).join("\n");
  // A name such as psycopg2-binary counts as psycopg2 too, and flask_sqlalchemy as sqlalchemy.
  const words = Array.from(text.toLowerCase().matchAll(/[\w-]+/g), ([word]) => [word, ...word.split(/[-_]/)]);
  const packages = new Set(words.flat());
  if (packages.has("sqlmodel") || packages.has("alembic")) packages.add("sqlalchemy");
  const adapter = (await railsAdapter(settings, host))?.adapter;
  if (adapter !== undefined || packages.has("activerecord"))
    return { language: "ruby", packages, railsAdapter: adapter };
  const usesGoTool = packages.has("dbmate") || (settings.schemaCommand && GO_TOOL.test(settings.schemaCommand));
  if (usesGoTool || names.some((name) => GO_LIST.test(name))) return { language: "go", packages };
  return { language: names.some((name) => PYTHON_LIST.test(name)) ? "python" : "other", packages };
}

/** The files that list a project's packages, in the first folder from `folder` up to `root` that has any. */
function nearestPackageLists(folder: string, root: string): { folder: string; names: string[] } {
  const names = readdirSync(folder)
    .filter((name) => [PYTHON_LIST, GO_LIST, OTHER_LIST].some((list) => list.test(name)))
    .filter((name) => statSync(join(folder, name), { throwIfNoEntry: false })?.isFile());
  const isLast = names.length > 0 || folder === root || dirname(folder) === folder;
  return isLast ? { folder, names } : nearestPackageLists(dirname(folder), root);
}
