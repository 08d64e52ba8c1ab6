import { at } from "../../base/certain.ts";
import { groupBy } from "../../base/group-by.ts";
import { type Catalog, columnsInAnyCase, type Table, UNKNOWN_DATABASE } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import { keyActionOf } from "../catalog-text.ts";
import {
  type ActionRow,
  type KeyRow,
  type SchemaRows,
  SERVER_QUERIES,
  type ServerRows,
  schemaQueries,
} from "./catalog-query.ts";
import { databasesBehind, PASSES_ROWS_ON } from "./catalog-remote.ts";
import { buildTables, type Server } from "./catalog-tables.ts";
import { quoteName, quoteText } from "./values.ts";

/** The catalog, with what only this engine needs of it. */
export interface MysqlCatalog extends Catalog {
  /** As `'name'@'host'`. */
  readonly account: string;
  readonly packetBytes: number;
  /** False where the server may have tables, and keys of theirs, that it does not show to this role. */
  readonly isComplete: boolean;
}

/** Gives the rows of each statement. */
type Run = (sql: readonly string[]) => Promise<Cell[][][]>;

export async function readMysqlCatalog(run: Run): Promise<MysqlCatalog> {
  const [[[databaseName, user, version, packetBytes, globalSelects]], engines, ...own] = await select<
    [...ServerRows, ...SchemaRows]
  >(run, [...SERVER_QUERIES, ...schemaQueries("DATABASE()")]);
  const server: Server = {
    databaseName,
    isMariaDb: version.includes("MariaDB"),
    transactionalEngines: new Set(engines.flat()),
  };
  const tables: Table[] = [];
  const actions = new Map<string, ActionRow>();
  const keys = new Map<string, readonly KeyRow[]>();
  // The set grows as keys lead from one database to the next.
  const schemas = new Set([databaseName]);
  for (const schema of schemas) {
    const rows = schema === databaseName ? own : await select<SchemaRows>(run, schemaQueries(quoteText(schema)));
    tables.push(...buildTables(schema, rows, await readDatabasesBehind(run, schema, rows), server));
    const [, , , , , actionRows, keyRows] = rows;
    for (const row of actionRows) actions.set(pathOf(schema, row[0], row[1]), row);
    for (const [path, parts] of groupBy(keyRows, ([own, table, name]) => pathOf(own, table, name)))
      keys.set(path, parts);
    for (const [own, , , , parent] of keyRows) schemas.add(own).add(parent);
  }
  addForeignKeys(tables, keys, actions);
  const hostStart = user.lastIndexOf("@") + 1;
  const account = `${quoteText(user.slice(0, hostStart - 1))}@${quoteText(user.slice(hostStart))}`;
  return { databaseName, tables, account, isComplete: Number(globalSelects) > 0, packetBytes: Number(packetBytes) };
}

/** The results as text, in the shape that the caller knows its queries to give. */
async function select<Results>(run: Run, sql: readonly string[]): Promise<Results> {
  const results = await run(sql);
  return results.map((rows) => rows.map((row) => row.map((cell) => cell ?? undefined))) as Results;
}

async function readDatabasesBehind(run: Run, schema: string, [tables]: SchemaRows): Promise<Map<string, string[]>> {
  const behind = new Map<string, string[]>();
  for (const [name, , engine] of tables) {
    if (engine === undefined || !PASSES_ROWS_ON.test(engine)) continue;
    const databases = await select<[[[string, string]]]>(run, [
      `SHOW CREATE TABLE ${quoteName(schema)}.${quoteName(name)}`,
    ]).then(
      ([[[, definition]]]) => databasesBehind(engine, definition),
      // A role with rights on single columns may not see the definition.
      () => [UNKNOWN_DATABASE],
    );
    behind.set(name, databases);
  }
  return behind;
}

function pathOf(...names: string[]): string {
  return names.join("\0");
}

function addForeignKeys(
  tables: readonly Table[],
  keys: ReadonlyMap<string, readonly KeyRow[]>,
  actions: ReadonlyMap<string, ActionRow>,
): void {
  const exact = new Map(tables.map((table) => [pathOf(table.schema, table.bareName), table]));
  const anyCase = new Map(Array.from(exact, ([path, table]) => [path.toLowerCase(), table]));
  // On macOS a key names its parent in lower case, whatever the case of the table's own name.
  const find = (path: string): Table | undefined => exact.get(path) ?? anyCase.get(path.toLowerCase());
  for (const [path, parts] of keys) {
    const [schema, tableName, name, , parentSchema, parentName] = at(parts, 0);
    const table = find(pathOf(schema, tableName));
    const parent = find(pathOf(parentSchema, parentName));
    if (table === undefined || parent === undefined) continue;
    const columns = columnsInAnyCase(
      table,
      parts.map(([, , , column]) => column),
    );
    const parentColumns = columnsInAnyCase(
      parent,
      parts.map(([, , , , , , column]) => column),
    );
    if (columns === undefined || parentColumns === undefined) continue;
    const [, , onDelete, onUpdate] = actions.get(path) ?? [];
    table.foreignKeys.push({
      name,
      table,
      columns,
      parent,
      parentColumns,
      onDelete: keyActionOf(onDelete),
      onUpdate: keyActionOf(onUpdate),
    });
  }
}
