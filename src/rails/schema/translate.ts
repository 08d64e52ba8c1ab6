import { dirname } from "node:path";
import type { Dialect } from "../../engines/dialect.ts";
import { isError } from "../../findings/finding.ts";
import type { Source } from "../../findings/source.ts";
import { readConfiguration } from "../configuration.ts";
import { loadParser } from "../ruby/parser.ts";
import { addBookkeeping } from "./bookkeeping.ts";
import { type Ddl, type DdlServer, schemaDdl } from "./ddl/ddl.ts";
import { parseSchema } from "./parse.ts";

/**
 * Turns a schema.rb into statements to run in order on an empty database. There are none when a finding is an error.
 * The application's migrations and inflections are looked for around the file.
 */
export async function translateSchema(source: Source, dialect: Dialect, server: DdlServer): Promise<Ddl> {
  const parse = await loadParser();
  const { inflector } = await readConfiguration([dirname(dirname(source.path))], parse);
  const { schema, migration, findings: own } = parseSchema(source, parse(source.text), dialect, inflector);
  if (schema === undefined || own.some(isError)) return { statements: [], findings: [...own] };
  await addBookkeeping(schema, source, migration);
  const ddl = schemaDdl(schema, dialect, server);
  const findings = [...own, ...ddl.findings];
  return { statements: findings.some(isError) ? [] : ddl.statements, findings };
}
