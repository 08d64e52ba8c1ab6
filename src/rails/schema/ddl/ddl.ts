import type { Dialect } from "../../../engines/dialect.ts";
import type { Finding } from "../../../findings/finding.ts";
import type { Adapter } from "../adapters/adapter.ts";
import type { Schema } from "../schema.ts";
import { adaptSchema } from "./adapt-schema.ts";
import type { DdlStatement } from "./clauses.ts";
import { mysqlDdl } from "./mysql.ts";
import { postgresDdl } from "./postgres.ts";
import { sqliteDdl } from "./sqlite.ts";
import { Translation } from "./translation.ts";

export interface Ddl {
  readonly statements: DdlStatement[];
  readonly findings: Finding[];
}

type Writer = (schema: Schema, translation: Translation) => DdlStatement[];

const WRITERS: Readonly<Record<Dialect, Writer>> = { postgres: postgresDdl, mysql: mysqlDdl, sqlite: sqliteDdl };

/** The statements that create a Rails schema on an engine, which need not be the one it was dumped from. */
export function schemaDdl(schema: Schema, target: Adapter, configured: Dialect | undefined): Ddl {
  const translation = new Translation(schema, target, configured);
  const statements = WRITERS[target.dialect](adaptSchema(schema, translation), translation);
  return { statements, findings: translation.findings() };
}
