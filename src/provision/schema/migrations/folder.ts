import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { cannotRun, messageOf } from "../../../findings/error.ts";
import { isMarkedByTool } from "./directives.ts";

/** Migrations that are programs. Fixload cannot run them. */
const PROGRAM = /^(\d+_.*(?<!_test)\.go|V\d[\d._]*__.*\.(java|kt))$/;

/** Of a folder's SQL files, which are given in natural order: those that its tool would apply, in the tool's order. */
export function migrationsOf(folder: string, paths: readonly string[]): string[] {
  const journal = join(folder, "meta/_journal.json");
  if (existsSync(journal)) return drizzleTags(journal).map((tag) => join(folder, `${tag}.sql`));
  const own = paths.filter((path) => dirname(path) === folder);
  const texts = new Map(own.map((path) => [path, readFileSync(path, "utf8")]));
  const marked = [...texts].filter(([path, text]) => isMarkedByTool(path, text)).map(([path]) => path);
  if (marked.length === 0 && !existsSync(join(folder, "atlas.sum"))) return [...paths];
  // These tools look into no subfolder, and pass over a file without a version.
  const migrations = own.filter((path) => /^\d/.test(basename(path)) || marked.includes(path));
  // On an empty database, Atlas starts at its last checkpoint.
  const checkpoint = migrations.findLastIndex((path) => texts.get(path)?.match(/^--\s*atlas:checkpoint\b/m));
  return migrations.slice(Math.max(checkpoint, 0));
}

export function programsIn(folder: string): string[] {
  return readdirSync(folder).filter((name) => PROGRAM.test(name));
}

/** Drizzle's journal has the order, which after a merge may not be that of the names. */
function drizzleTags(journal: string): string[] {
  try {
    const { entries }: { entries: { tag: string }[] } = JSON.parse(readFileSync(journal, "utf8"));
    return entries.map(({ tag }) => tag);
  } catch (error) {
    throw cannotRun(`cannot read Drizzle's journal ${journal}: ${messageOf(error)}`);
  }
}
