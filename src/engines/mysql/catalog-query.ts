export type TableRow = readonly [name: string, type: string, engine: string | undefined];

export type ColumnRow = readonly [
  table: string,
  name: string,
  dataType: string,
  typeName: string,
  isNullable: "YES" | "NO",
  givenDefault: string | undefined,
  extra: string | undefined,
  characters: string | undefined,
  bytes: string | undefined,
  comment: string,
];

export type IndexRow = readonly [table: string, index: string, column: string | undefined];
export type TriggerRow = readonly [
  table: string,
  name: string,
  event: string,
  timing: string,
  code: string | undefined,
];
export type CheckRow = readonly [table: string, name: string, condition: string];
export type ActionRow = readonly [table: string, key: string, onDelete: string, onUpdate: string];

export type KeyRow = readonly [
  schema: string,
  table: string,
  name: string,
  column: string,
  parentSchema: string,
  parent: string,
  parentColumn: string,
];

export type SessionRow = readonly [
  database: string,
  user: string,
  version: string,
  packetBytes: string,
  globalSelects: string,
];

/** The answers to `SERVER_QUERIES`. */
export type ServerRows = [session: [SessionRow], transactionalEngines: [string][]];

/** The answers to `schemaQueries`. */
export type SchemaRows = [
  TableRow[],
  ColumnRow[],
  IndexRow[],
  TriggerRow[],
  CheckRow[],
  ActionRow[],
  KeyRow[],
  triggerGrants: [string][],
];

const IS_OWN_GRANT = "CAST(REPLACE(GRANTEE, '''', SPACE(0)) AS BINARY) = CAST(CURRENT_USER() AS BINARY)";

export const SERVER_QUERIES = [
  `SELECT DATABASE(), CURRENT_USER(), VERSION(), @@max_allowed_packet,
    (SELECT COUNT(*) FROM information_schema.USER_PRIVILEGES WHERE PRIVILEGE_TYPE = 'SELECT' AND ${IS_OWN_GRANT})`,
  "SELECT ENGINE FROM information_schema.ENGINES WHERE TRANSACTIONS = 'YES'",
];

/** The schema is given as an expression. */
export function schemaQueries(schema: string): string[] {
  return [
    `SELECT TABLE_NAME, TABLE_TYPE, ENGINE FROM information_schema.TABLES WHERE TABLE_SCHEMA = ${schema} ORDER BY TABLE_NAME`,
    `SELECT TABLE_NAME, COLUMN_NAME, DATA_TYPE, COLUMN_TYPE, IS_NULLABLE, COLUMN_DEFAULT, EXTRA, CHARACTER_MAXIMUM_LENGTH,
      CHARACTER_OCTET_LENGTH, COLUMN_COMMENT FROM information_schema.COLUMNS WHERE TABLE_SCHEMA = ${schema} ORDER BY ORDINAL_POSITION`,
    `SELECT TABLE_NAME, INDEX_NAME, COLUMN_NAME FROM information_schema.STATISTICS
      WHERE TABLE_SCHEMA = ${schema} AND NON_UNIQUE = 0 ORDER BY SEQ_IN_INDEX`,
    `SELECT EVENT_OBJECT_TABLE, TRIGGER_NAME, EVENT_MANIPULATION, ACTION_TIMING, ACTION_STATEMENT
      FROM information_schema.TRIGGERS WHERE EVENT_OBJECT_SCHEMA = ${schema}`,
    // MariaDB runs only what is in the first comment, and MySQL only what is in the second.
    `SELECT NULL, NULL, NULL FROM DUAL WHERE FALSE
      /*M!100310 UNION ALL SELECT TABLE_NAME, CONSTRAINT_NAME, CHECK_CLAUSE FROM information_schema.CHECK_CONSTRAINTS
        WHERE CONSTRAINT_SCHEMA = ${inComment(schema)} */
      /*!80016 UNION ALL SELECT t.TABLE_NAME, t.CONSTRAINT_NAME, c.CHECK_CLAUSE FROM information_schema.TABLE_CONSTRAINTS t
        JOIN information_schema.CHECK_CONSTRAINTS c USING (CONSTRAINT_SCHEMA, CONSTRAINT_NAME)
        WHERE t.TABLE_SCHEMA = ${inComment(schema)} AND t.CONSTRAINT_TYPE = 'CHECK' */`,
    `SELECT TABLE_NAME, CONSTRAINT_NAME, DELETE_RULE, UPDATE_RULE FROM information_schema.REFERENTIAL_CONSTRAINTS
      WHERE CONSTRAINT_SCHEMA = ${schema}`,
    // Keys from other databases count too: their rows could be deleted by a cascade.
    `SELECT TABLE_SCHEMA, TABLE_NAME, CONSTRAINT_NAME, COLUMN_NAME, REFERENCED_TABLE_SCHEMA, REFERENCED_TABLE_NAME,
      REFERENCED_COLUMN_NAME FROM information_schema.KEY_COLUMN_USAGE
      WHERE TABLE_SCHEMA NOT IN ('mysql', 'sys', 'information_schema', 'performance_schema')
      AND REFERENCED_TABLE_NAME IS NOT NULL AND (TABLE_SCHEMA = ${schema} OR REFERENCED_TABLE_SCHEMA = ${schema})
      ORDER BY TABLE_NAME, CONSTRAINT_NAME, ORDINAL_POSITION`,
    // Only grants that surely hold: a global one may be revoked for a database, and a pattern may be outranked.
    `SELECT 1 FROM information_schema.USER_PRIVILEGES
      WHERE PRIVILEGE_TYPE = 'TRIGGER' AND ${IS_OWN_GRANT} /*!80016 AND NOT @@partial_revokes */
      UNION ALL SELECT 1 FROM information_schema.SCHEMA_PRIVILEGES WHERE PRIVILEGE_TYPE = 'TRIGGER' AND ${IS_OWN_GRANT}
      AND CAST(REPLACE(TABLE_SCHEMA, '\\\\_', '_') AS BINARY) = CAST(${schema} AS BINARY)`,
  ];
}

/** A server that skips a comment does not see the quotes in it, so a name must not seem to open or close one. */
function inComment(expression: string): string {
  return expression.replaceAll("*", "' '*' '");
}
