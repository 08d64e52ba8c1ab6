import { groupBy } from "../../base/group-by.ts";
import { type Catalog, type Column, columnsInAnyCase, columnsNamed, type Table } from "../../model/catalog.ts";
import type { Run } from "./session.ts";
import { columnType } from "./types.ts";
import { quoteText } from "./values.ts";

type Row = (string | undefined)[];

/** The catalog, with what only this engine needs of it. */
export interface MysqlCatalog extends Catalog {
  /** As `'name'@'host'`. */
  readonly account: string;
  readonly packetBytes: number;
}

const SYSTEM_SCHEMAS = "'mysql', 'sys', 'information_schema', 'performance_schema'";
const WITHOUT_TRANSACTIONS = /^(MyISAM|MRG_MYISAM|Aria|MEMORY|CSV|ARCHIVE|BLACKHOLE)$/i;

/** Keys from other databases count too: their rows could be deleted by a cascade. */
const FOREIGN_KEYS = `SELECT TABLE_SCHEMA, TABLE_NAME, CONSTRAINT_NAME, COLUMN_NAME,
  REFERENCED_TABLE_SCHEMA, REFERENCED_TABLE_NAME, REFERENCED_COLUMN_NAME FROM information_schema.KEY_COLUMN_USAGE
  WHERE TABLE_SCHEMA NOT IN (${SYSTEM_SCHEMAS}) AND REFERENCED_TABLE_NAME IS NOT NULL
  AND (TABLE_SCHEMA = DATABASE() OR REFERENCED_TABLE_SCHEMA = DATABASE()) ORDER BY TABLE_NAME, CONSTRAINT_NAME, ORDINAL_POSITION`;

function tableQueries(schema: string): string[] {
  return [
    `SELECT TABLE_NAME, TABLE_TYPE, ENGINE FROM information_schema.TABLES WHERE TABLE_SCHEMA = ${schema} ORDER BY TABLE_NAME`,
    `SELECT TABLE_NAME, COLUMN_NAME, DATA_TYPE, COLUMN_TYPE, IS_NULLABLE, COLUMN_DEFAULT, EXTRA, CHARACTER_MAXIMUM_LENGTH,
      CHARACTER_OCTET_LENGTH, COLUMN_COMMENT FROM information_schema.COLUMNS WHERE TABLE_SCHEMA = ${schema} ORDER BY ORDINAL_POSITION`,
    `SELECT TABLE_NAME, INDEX_NAME, COLUMN_NAME FROM information_schema.STATISTICS
      WHERE TABLE_SCHEMA = ${schema} AND NON_UNIQUE = 0 ORDER BY SEQ_IN_INDEX`,
    `SELECT EVENT_OBJECT_TABLE FROM information_schema.TRIGGERS WHERE EVENT_OBJECT_SCHEMA = ${schema} AND EVENT_MANIPULATION = 'INSERT'`,
    // MariaDB's JSON is LONGTEXT with a check. Only MariaDB runs what is inside the comment.
    `SELECT NULL, NULL /*M!100310 UNION ALL SELECT TABLE_NAME, CHECK_CLAUSE FROM information_schema.CHECK_CONSTRAINTS
      WHERE CONSTRAINT_SCHEMA = ${schema} */`,
  ];
}

export async function readMysqlCatalog(runCells: Run): Promise<MysqlCatalog> {
  const run = async (sql: readonly string[]): Promise<Row[][]> =>
    (await runCells(sql)).map((rows) =>
      rows.map((row) => row.map((cell) => (typeof cell === "string" ? cell : undefined))),
    );
  const [session = [], keys = [], ...own] = await run([
    "SELECT DATABASE(), CURRENT_USER(), VERSION(), @@max_allowed_packet",
    FOREIGN_KEYS,
    ...tableQueries("DATABASE()"),
  ]);
  const [databaseName = "", user = "", version = "", packetBytes] = session[0] ?? [];
  const isMariaDb = version.includes("MariaDB");
  const tables = buildTables(own, databaseName, true, isMariaDb);
  for (const schema of new Set(keys.flatMap((key) => [key[0] ?? "", key[4] ?? ""]))) {
    if (schema !== databaseName)
      tables.push(...buildTables(await run(tableQueries(quoteText(schema))), schema, false, isMariaDb));
  }
  addForeignKeys(tables, keys);
  const account = user.replace(
    /^(.*)@(.*)$/,
    (_, name: string, host: string) => `${quoteText(name)}@${quoteText(host)}`,
  );
  return { databaseName, tables, account, packetBytes: Number(packetBytes) };
}

function buildTables(
  [tables = [], columns = [], indexes = [], triggers = [], checks = []]: Row[][],
  schema: string,
  isOwn: boolean,
  isMariaDb: boolean,
): Table[] {
  const [columnsOf, indexesOf, triggersOf, checksOf] = [columns, indexes, triggers, checks].map((rows) =>
    groupBy(rows, ([table]) => table),
  );
  return tables.map(([name = "", type = "", engine = ""]) => {
    const table: Table = {
      name: isOwn ? name : `${schema}.${name}`,
      schema,
      bareName: name,
      kind: type.includes("VIEW") ? "view" : type === "SEQUENCE" ? "system" : isOwn ? "table" : "elsewhere",
      columns: (columnsOf?.get(name) ?? []).map((row, index) =>
        toColumn(row, index, checksOf?.get(name) ?? [], isMariaDb),
      ),
      primaryKey: [],
      uniqueKeys: [],
      foreignKeys: [],
      triggers: triggersOf?.has(name) ? "some" : isMariaDb ? "none" : "unknown",
      isTransactional: !WITHOUT_TRANSACTIONS.test(engine),
      hidesRows: false,
      lacks: [],
    };
    for (const [key = "", parts] of groupBy(indexesOf?.get(name) ?? [], ([, key]) => key)) {
      // A system-versioned table ends each key with its hidden row_end.
      const keyColumns = columnsNamed(
        table,
        parts.map(([, , column]) => column).filter((column) => column !== "row_end" || type === "BASE TABLE"),
      );
      if (keyColumns === undefined) continue;
      table.uniqueKeys[key === "PRIMARY" ? "unshift" : "push"]({ name: key, columns: keyColumns });
      if (key === "PRIMARY") table.primaryKey.push(...keyColumns);
    }
    return table;
  });
}

function toColumn(row: Row, index: number, checks: readonly Row[], isMariaDb: boolean): Column {
  const [table, name = "", dataType = "", typeName = "", nullable, given, extra = "", characters, bytes, comment] = row;
  // MySQL has no UUID type, so this is what a schema.rb gives for one.
  const isUuid = typeName === "char(36)" && comment === "uuid";
  const isJson =
    dataType === "longtext" &&
    checks.some(([, clause]) => clause?.replaceAll('"', "`").startsWith(`json_valid(\`${name}\`)`));
  const type = columnType({
    dataType: isJson ? "json" : isUuid ? "uuid" : dataType,
    columnType: typeName,
    characters: characters === undefined ? undefined : Number(characters),
    bytes: bytes === undefined ? undefined : Number(bytes),
  });
  const isCounted = extra.includes("auto_increment");
  const isNullable = nullable === "YES";
  return {
    name,
    index,
    type,
    typeName: isJson ? "json" : typeName,
    isNullable,
    // MariaDB writes the word NULL for no default. A NOT NULL enum takes its first value.
    hasDefault:
      isCounted || (given !== undefined && !(isMariaDb && given === "NULL")) || (dataType === "enum" && !isNullable),
    isGenerated: /(STORED|VIRTUAL) GENERATED|PERSISTENT/.test(extra),
    comparesByText: (type.kind === "integer" && !typeName.includes("zerofill")) || type.kind === "uuid",
    counter: isCounted ? { name: `${table}.${name}`, start: 1n, step: 1n, isShared: false } : undefined,
    isTouchedByUpdate: /on update/i.test(extra),
  };
}

function addForeignKeys(tables: readonly Table[], rows: readonly Row[]): void {
  const named = new Map(tables.map((table) => [`${table.schema}\0${table.bareName}`, table]));
  for (const parts of groupBy(rows, (row) => row.slice(0, 3).join("\0")).values()) {
    const [schema, tableName, name = "", , parentSchema, parentName] = parts[0];
    const table = named.get(`${schema}\0${tableName}`);
    const parent = named.get(`${parentSchema}\0${parentName}`);
    const columns =
      table &&
      columnsInAnyCase(
        table,
        parts.map((part) => part[3]),
      );
    const parentColumns =
      parent &&
      columnsInAnyCase(
        parent,
        parts.map((part) => part[6]),
      );
    if (table && parent && columns && parentColumns)
      table.foreignKeys.push({ name, table, columns, parent, parentColumns });
  }
}
