import { dirname } from "node:path";
import type { Dialect } from "../../engines/dialect.ts";
import { isError } from "../../findings/finding.ts";
import type { Source } from "../../findings/source.ts";
import { loadParser } from "../../text/ruby/parser.ts";
import { adapterFor, type Server } from "./adapters/adapters.ts";
import { addBookkeeping } from "./bookkeeping.ts";
import { configuredDialect, readConventions } from "./conventions.ts";
import { type Ddl, schemaDdl } from "./ddl/ddl.ts";
import { parseSchema } from "./parse.ts";

/**
 * Turns a schema.rb into statements to run in order on an empty database. There are none when a finding is an error.
 * The application's migrations and configuration are looked for around the file.
 */
export async function translateSchema(source: Source, dialect: Dialect, server: Server): Promise<Ddl> {
  const root = dirname(dirname(source.path));
  const parse = await loadParser();
  const conventions = await readConventions(root, adapterFor(dialect, server), parse);
  const { schema, migration, findings: own } = parseSchema(source, parse(source.text), conventions);
  if (schema === undefined || own.some(isError)) return { statements: [], findings: [...own] };
  await addBookkeeping(schema, source, migration, conventions);
  const ddl = schemaDdl(schema, conventions.adapter, await configuredDialect(root));
  const findings = [...own, ...ddl.findings];
  return { statements: findings.some(isError) ? [] : ddl.statements, findings };
}
