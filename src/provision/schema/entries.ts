import { dialectOfProduct, dialectOfUrl } from "../../engines/registry.ts";
import type { Settings } from "../../options/settings.ts";
import { badOption } from "../bad-option.ts";
import { schemaFiles, usualSchemaFiles } from "./files.ts";

/** The files and URLs that make the schema, in order. Only a started database looks in the usual places. */
export function schemaEntries(settings: Settings, product: string, isStarted: boolean, cwd: string): string[] {
  if (settings.schema.length === 0) {
    return isStarted && settings.schemaCommand === undefined ? usualSchemaFiles(product, cwd) : [];
  }
  const entries = settings.schema.flatMap((entry) => {
    const dialect = dialectOfUrl(entry);
    if (dialect === dialectOfProduct(product)) return [entry];
    if (dialect !== undefined) {
      const help = "Clone a database of the same engine, or give a schema file.";
      throw badOption(settings, "schema", `a ${dialect} database's schema cannot be cloned into ${product}`, help);
    }
    const files = schemaFiles(entry, product, cwd);
    if (files.length > 0) return files;
    if (entry.includes("://")) throw badOption(settings, "schema", "the schema is a URL, but not of a database");
    const help = `Name a SQL file, a folder or glob of them, or a schema.rb. Paths start at ${cwd}.`;
    throw badOption(settings, "schema", `the schema ${entry} matches no file for ${product}`, help);
  });
  return [...new Set(entries)];
}
