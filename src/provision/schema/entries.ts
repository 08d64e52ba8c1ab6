import { statSync } from "node:fs";
import { relative, resolve } from "node:path";
import { certain } from "../../base/certain.ts";
import { dialectOfProduct, dialectOfUrl } from "../../engines/registry.ts";
import { type Finding, finding } from "../../findings/finding.ts";
import type { Settings } from "../../options/settings.ts";
import { badOption } from "../bad-option.ts";
import { schemaFiles, usualSchemaFiles } from "./files.ts";
import { inFlywayOrder } from "./migrations/flyway.ts";
import { migrationsOf, programsIn } from "./migrations/folder.ts";

/** A file to apply, or the URL of a database to clone. */
export interface SchemaEntry {
  readonly location: string;
  /** The item of the `schema` option that it comes from. */
  readonly item: string;
}

/** The files and URLs that make the schema, in order. Only a started database looks in the usual places. */
export function findSchema(
  settings: Settings,
  product: string,
  isStarted: boolean,
  cwd: string,
): { entries: SchemaEntry[]; findings: Finding[] } {
  const looksAround = settings.schema.length === 0 && isStarted && settings.schemaCommand === undefined;
  const items = looksAround ? usualSchemaFiles(product, cwd) : settings.schema;
  const itemOf = new Map<string, string>();
  const findings: Finding[] = [];
  for (const item of items) {
    const { locations, leftOut } = locationsOf(item, settings, product, cwd);
    for (const location of locations) if (!itemOf.has(location)) itemOf.set(location, item);
    findings.push(
      ...leftOut.map((message) => finding("schema-skipped", message, settings.places?.schema, { severity: "notice" })),
    );
  }
  const entries = inFlywayOrder([...itemOf.keys()]).map((location) => ({
    location,
    item: certain(itemOf.get(location), "the item that a schema file comes from"),
  }));
  return { entries, findings };
}

/** `leftOut` says what is not applied, although it is in the folder. */
function locationsOf(
  item: string,
  settings: Settings,
  product: string,
  cwd: string,
): { locations: string[]; leftOut: string[] } {
  const dialect = dialectOfUrl(item);
  if (dialect !== undefined && dialect === dialectOfProduct(product)) return { locations: [item], leftOut: [] };
  if (dialect !== undefined) {
    const help = "Clone a database of the same engine, or give a schema file.";
    throw badOption(settings, "schema", `a ${dialect} database's schema cannot be cloned into ${product}`, help);
  }
  const files = schemaFiles(item, product, cwd);
  if (files.length === 0) {
    if (item.includes("://")) throw badOption(settings, "schema", "the schema is a URL, but not of a database");
    const help = `Name a SQL file, a folder or glob of them, or a schema.rb. Paths start at ${cwd}.`;
    throw badOption(settings, "schema", `the schema ${item} matches no file for ${product}`, help);
  }
  const folder = resolve(cwd, item);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return { locations: files, leftOut: [] };
  const locations = migrationsOf(folder, files);
  const passedOver = files.filter((file) => !locations.includes(file)).map((file) => relative(folder, file));
  const programs = programsIn(folder);
  const leftOut = [
    passedOver.length > 0 &&
      `${item} has SQL that its migration tool would not apply, and nor did Fixload: ${some(passedOver)}`,
    programs.length > 0 && `${item} has migrations that only schema-command can run: ${some(programs)}`,
  ];
  return { locations, leftOut: leftOut.filter((message) => message !== false) };
}

function some(names: readonly string[]): string {
  return names.slice(0, 3).join(", ") + (names.length > 3 ? ` and ${names.length - 3} more` : "");
}
