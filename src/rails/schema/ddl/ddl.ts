import type { Dialect } from "../../../engines/dialect.ts";
import type { Finding, Place } from "../../../findings/finding.ts";
import type { Schema } from "../schema.ts";
import { adaptSchema } from "./adapt.ts";
import { Crossing } from "./crossing.ts";
import { mysqlDdl } from "./mysql.ts";
import { postgresDdl } from "./postgres.ts";
import { sqliteDdl } from "./sqlite.ts";

export interface DdlServer {
  readonly isMariaDb: boolean;
}

export interface DdlStatement {
  readonly sql: string;
  /** The line of the schema that it comes from. */
  readonly place: Place;
}

export interface Ddl {
  readonly statements: DdlStatement[];
  readonly findings: Finding[];
}

const WRITERS = { postgres: postgresDdl, mysql: mysqlDdl, sqlite: sqliteDdl };

/** The statements that create a Rails schema on an engine, which need not be the one it was dumped from. */
export function schemaDdl(schema: Schema, dialect: Dialect, server: DdlServer): Ddl {
  const crossing = new Crossing(schema, dialect, server.isMariaDb);
  const statements = WRITERS[dialect](adaptSchema(schema, crossing), crossing);
  return { statements, findings: crossing.findings() };
}
