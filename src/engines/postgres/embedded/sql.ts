/** The SQL with which the embedded server hands its one session from client to client. */
export const EMBEDDED_SQL = {
  rollBack: "ROLLBACK",
  forgetSession: "DISCARD ALL",
  forgetStatements: "DEALLOCATE ALL",
  listStatements: "SELECT name FROM pg_catalog.pg_prepared_statements",
  writeEverything: "CHECKPOINT (FLUSH_UNLOGGED)",
  /** ALTER DATABASE refuses the database in use, and PGlite cannot be in another. */
  rename: "UPDATE pg_catalog.pg_database SET datname = $1 WHERE datname = pg_catalog.current_database()",
} as const;
