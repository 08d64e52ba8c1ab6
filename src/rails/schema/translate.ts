import { dirname, join } from "node:path";
import { readIfThere } from "../../base/read-if-there.ts";
import type { Dialect } from "../../engines/dialect.ts";
import { isError } from "../../findings/finding.ts";
import { Source } from "../../findings/source.ts";
import { loadParser } from "../../text/ruby/parser.ts";
import { adapterFor, type Server } from "./adapters/adapters.ts";
import { addBookkeeping } from "./bookkeeping.ts";
import { readConventions } from "./conventions.ts";
import { readDatabaseHints } from "./database-hints.ts";
import { type Ddl, schemaDdl } from "./ddl/ddl.ts";
import { addOtherDatabases, type SchemaReader } from "./other-databases.ts";
import { type ParsedSchema, parseSchema } from "./parse.ts";

export interface Destination extends Server {
  /**
   * Given for a database that was started for this run, which gets the tables of the application's other databases
   * too. `root` is the repository's, from which findings name those files.
   */
  readonly started?: { readonly root: string };
}

/**
 * Turns a schema.rb into statements to run in order on an empty database. There are none when a finding is an error.
 * The application's migrations and configuration are looked for around the file.
 */
export async function translateSchema(source: Source, dialect: Dialect, destination: Destination): Promise<Ddl> {
  const root = dirname(dirname(source.path));
  const parse = await loadParser();
  const conventions = await readConventions(root, adapterFor(dialect, destination), parse);
  const hints = await readDatabaseHints(root);
  const read = (file: Source): ParsedSchema => parseSchema(file, parse(file.text), conventions);
  const { schema, migration, findings: own } = read(source);
  if (schema === undefined || own.some(isError)) return { statements: [], findings: [...own] };
  const { started } = destination;
  const others = started
    ? await addOtherDatabases(schema, hints.testDatabases, siblingReader(source, started.root, read))
    : [];
  await addBookkeeping(schema, source, migration, conventions);
  const ddl = schemaDdl(schema, conventions.adapter, hints.dialect);
  const findings = [...own, ...others, ...ddl.findings];
  return { statements: findings.some(isError) ? [] : ddl.statements, findings };
}

/** Reads a schema that lies beside this one, by its file's name. It gives undefined when there is no such file. */
function siblingReader(source: Source, root: string, read: (file: Source) => ParsedSchema): SchemaReader {
  return async (fileName) => {
    const path = join(dirname(source.path), fileName);
    const text = await readIfThere(path);
    return text === "" ? undefined : read(new Source(path, root, text));
  };
}
