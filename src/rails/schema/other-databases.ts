import { type Finding, finding, isError } from "../../findings/finding.ts";
import type { ParsedSchema } from "./parse.ts";
import type { Schema } from "./schema.ts";

export type SchemaReader = (fileName: string) => Promise<ParsedSchema | undefined>;

/** Solid Cable, Solid Cache and Solid Queue have these, and applications keep no fixtures for them. */
const RAILS_OWN = new Set(["cable", "cache", "queue"]);

/**
 * Adds the tables of an application's other databases, each from its `db/NAME_schema.rb`. Their fixtures lie in the
 * same folder as the main database's, and could not be checked without them. A table that is there already is kept.
 */
export async function addOtherDatabases(
  schema: Schema,
  names: readonly string[],
  read: SchemaReader,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const name of names.filter((one) => !RAILS_OWN.has(one))) {
    const parsed = await read(`${name}_schema.rb`);
    if (parsed === undefined) continue;
    const { schema: other, findings: own } = parsed;
    if (other === undefined || own.some(isError)) {
      const message = `the tables of the database ${name} are left out: only Rails can run its schema`;
      findings.push(finding("schema-skipped", message, schema.place));
    } else if (merge(other, schema)) {
      const message = `the tables of the database ${name} are created in the one database that was started`;
      const help = "The application looks for them in a database of their own, so it will not find their rows.";
      findings.push(finding("schema-adapted", message, other.place, { help, severity: "warning" }));
    }
  }
  return findings;
}

/** Tells whether any table was new. */
function merge(other: Schema, schema: Schema): boolean {
  const count = schema.tables.length;
  const addNew = <Thing extends { readonly name: string }>(things: readonly Thing[], to: Thing[]): void => {
    to.push(...things.filter(({ name }) => !to.some((known) => known.name === name)));
  };
  addNew(other.tables, schema.tables);
  if (schema.tables.length === count) return false;
  addNew(other.namespaces, schema.namespaces);
  addNew(other.extensions, schema.extensions);
  addNew(other.enums, schema.enums);
  return true;
}
