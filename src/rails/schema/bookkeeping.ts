import { createHash } from "node:crypto";
import { dirname, join } from "node:path";
import { glob } from "tinyglobby";
import type { Source } from "../../findings/source.ts";
import type { Conventions } from "./conventions.ts";
import type { Column, Schema } from "./schema.ts";

/** Adds the two tables by which Rails knows that the schema is loaded and that no migration is pending. */
export async function addBookkeeping(
  schema: Schema,
  source: Source,
  migration: string | undefined,
  { tableName, version }: Conventions,
): Promise<void> {
  const { place } = schema;
  const column = (name: string, type: string, isNullable = false): Column => ({
    name,
    type,
    isNullable,
    place,
    ...(type === "datetime" && version >= 6 && { precision: 6 }),
  });
  const add = (name: string, key: Column, others: Column[], values: string[][]): void => {
    const columns = [key, ...others];
    if (schema.tables.some((table) => table.name === name)) return;
    schema.tables.push({
      name,
      place,
      columns,
      primaryKey: [key.name],
      indexes: [],
      checks: [],
      exclusions: [],
      foreignKeys: [],
    });
    if (values.length > 0) schema.rows.push({ table: name, columns: columns.map((one) => one.name), values });
  };

  const versions = await migrationsUpTo(migration, source);
  add(
    tableName("schema_migrations"),
    column("version", "string"),
    [],
    versions.map((version) => [version]),
  );

  const now = new Date().toISOString().replace("T", " ").replace("Z", "");
  // With another checksum, `rails test` would load the schema again and empty every table.
  const checksum = createHash("sha1").update(source.text).digest("hex");
  add(
    tableName("ar_internal_metadata"),
    column("key", "string"),
    [column("value", "string", true), column("created_at", "datetime"), column("updated_at", "datetime")],
    [
      ["environment", "test", now, now],
      ["schema_sha1", checksum, now, now],
    ],
  );
}

async function migrationsUpTo(last: string | undefined, source: Source): Promise<string[]> {
  const files = await glob("**/[0-9]*_*.rb", { cwd: join(dirname(source.path), "migrate") });
  const numbers = (texts: readonly (string | undefined)[]): bigint[] =>
    texts.flatMap((text) => (text && /^\d+$/.test(text) ? BigInt(text) : []));
  const [limit] = numbers([last]);
  const earlier = numbers(files.map((file) => file.split("/").at(-1)?.split("_")[0])).filter(
    (one) => limit !== undefined && one < limit,
  );
  // From Rails 8.2 the versions may be listed after the code.
  const [, listed = ""] = source.text.split(/^__END__\r?$/m);
  return [...new Set([...earlier, ...numbers([last, ...listed.split(/\s+/)])])].map(String);
}
