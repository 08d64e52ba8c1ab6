import { resolve, sep } from "node:path";
import type { Host } from "../base/host.ts";
import { Collector } from "../findings/collector.ts";
import { cannotRun } from "../findings/error.ts";
import { isError } from "../findings/finding.ts";
import type { Report } from "../findings/report.ts";
import type { Rule } from "../findings/rules.ts";
import type { Settings } from "../options/settings.ts";
import { prepareFixtures } from "../prepare/prepare.ts";
import type { Database } from "../provision/database.ts";
import { configSchemaOf } from "../typings/config-schema.ts";
import { declarationsOf } from "../typings/declarations.ts";
import { outlineSets } from "../typings/set-outline.ts";
import { setSchemaOf } from "../typings/set-schema.ts";
import { writeTypings } from "../typings/typings-folder.ts";
import { openSession } from "../write/session.ts";

/** After one of these, sets or labels would be missing from the types. Other mistakes are left for `check` to tell. */
const HIDING_RULES: readonly Rule[] = [
  "schema-error",
  "yaml-syntax",
  "invalid-fixture",
  "template-error",
  "limit-exceeded",
  "unknown-table",
];

/** Writes the TypeScript types and the JSON Schemas of the fixtures. Of the database it reads only the catalog. */
export async function types(out: string, settings: Settings, host: Host, database: Database): Promise<Report> {
  const started = performance.now();
  const session = await openSession(settings, host, database);
  const pathsRead: string[] = [];
  const reading = { ...session, host: { ...host, onFileRead: (path: string) => pathsRead.push(path) } };
  const prepared = await prepareFixtures(reading, database.findings).finally(() => session.engine.close());
  const hiding = prepared.findings.filter(({ rule }) => HIDING_RULES.includes(rule));
  const findings = new Collector(settings.rules, hiding).all();
  const ok = !findings.some(isError);

  const sets = outlineSets(prepared.tables, session.schema);
  const files = new Map([
    ["fixtures.d.ts", declarationsOf(sets)],
    ["fixload.yml.schema.json", configSchemaOf(sets.map(({ name }) => name))],
    ...sets.map((set): [string, string] => [schemaFileName(set.name), setSchemaOf(set, prepared.tables)]),
  ]);
  if (ok) writeTypings(folderApartFromFixtures(resolve(host.cwd, out), pathsRead), files);

  const tables = prepared.tables.all.map(({ table, count }) => ({ name: table.name, rows: count, after: [] }));
  return { ok, integrity: "kept", tables, findings, milliseconds: Math.round(performance.now() - started) };
}

/** `admin/users` gives `admin.users.schema.json`. */
function schemaFileName(set: string): string {
  const escaped = set.replace(/[^\p{L}\p{N}_ /-]/gu, (mark) => `%${Buffer.from(mark).toString("hex").toUpperCase()}`);
  return `${escaped.replaceAll("/", ".")}.schema.json`;
}

/** A JSON file among the fixtures would be read as one. */
function folderApartFromFixtures(folder: string, fixturePaths: readonly string[]): string {
  const folders = new Set(fixturePaths.map((path) => resolve(path, "..")));
  const isHidden = (inside: string): boolean => inside.split(sep).some((part) => part.startsWith("."));
  const home = [...folders].find(
    (each) => (folder + sep).startsWith(each + sep) && !isHidden(folder.slice(each.length)),
  );
  if (home === undefined) return folder;
  throw cannotRun(
    `the schemas would be taken for fixtures in ${home}`,
    "Give --out a folder beside the fixtures, such as test/types.",
  );
}
