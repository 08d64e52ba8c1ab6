import { basename } from "node:path";
import type { DatabaseSync } from "node:sqlite";
import { groupBy } from "../../base/group-by.ts";
import {
  type Catalog,
  columnsInAnyCase,
  integerType,
  newTable,
  type Table,
  type Trigger,
} from "../../model/catalog.ts";
import { keyActionOf } from "../catalog-text.ts";
import { readChecks, readTrigger, readVirtualTable, tableIndexedByRowId } from "./catalog-definitions.ts";
import { columnType } from "./types.ts";

/** The catalog, with what only this engine needs of it. */
export interface SqliteCatalog extends Catalog {
  /** Tables that may have a foreign key which waits for the commit. */
  readonly deferring: ReadonlySet<Table>;
}

type Row = Readonly<Record<string, unknown>>;

type Select = (sql: string, ...values: string[]) => Row[];

/** Shadow tables come first, so that each virtual table finds its own. */
const TABLES = `SELECT list.name, list.type, list.wr, master.sql
  FROM pragma_table_list list JOIN sqlite_master master ON master.name = list.name AND master.type IN ('table', 'view')
  WHERE list.schema = 'main' AND list.name NOT LIKE 'sqlite\\_%' ESCAPE '\\' ORDER BY list.type <> 'shadow', list.name`;
const TRIGGERS = "SELECT name, tbl_name, sql FROM sqlite_master WHERE type = 'trigger'";
const UNIQUE_KEYS = `SELECT list.name AS key, list.origin, info.name FROM pragma_index_list(?) list, pragma_index_info(list.name) info
  WHERE list."unique" AND NOT list.partial ORDER BY list.seq DESC, info.seqno`;

export function readSqliteCatalog(database: DatabaseSync): SqliteCatalog {
  const all: Select = (sql, ...values) => database.prepare(sql).all(...values);
  const triggers = groupBy(all(TRIGGERS), (row) => String(row.tbl_name).toLowerCase());
  const deferring = new Set<Table>();
  const shadows: Table[] = [];
  const rows = all(TABLES);
  const indexed = rows.filter(({ type }) => type === "virtual").map(({ sql }) => tableIndexedByRowId(String(sql)));
  const tables = rows.map((row) => {
    const name = String(row.name);
    const definition = String(row.sql);
    const own = triggers.get(name.toLowerCase())?.map((each) => readTrigger(String(each.name), String(each.sql)));
    const isShadowOfThis = (shadow: Table): boolean => shadow.name.slice(0, shadow.name.lastIndexOf("_")) === name;
    const table = newTable({
      name,
      schema: "main",
      bareName: name,
      kind: row.type === "view" ? "view" : row.type === "table" ? "table" : "system",
      ...triggerFacts(own ?? [], definition),
      virtual: row.type === "virtual" ? readVirtualTable(definition, shadows.filter(isShadowOfThis)) : undefined,
      isOwned: true,
    });
    if (row.type === "shadow") shadows.push(table);
    if (table.kind === "view") return table;
    if (/\bDEFERRED\b/i.test(definition)) deferring.add(table);
    addColumns(table, readableColumns(all, name), all(UNIQUE_KEYS, name), /\bCOLLATE\b/i.test(definition));
    if (table.virtual?.module.match(/^fts\d$/)) addRowId(table);
    if (table.kind === "table" && !Number(row.wr) && needsRowId(table, indexed)) addRowId(table);
    if (table.virtual?.module.startsWith("rtree"))
      table.uniqueKeys.push({ name: "", columns: table.columns.slice(0, 1) });
    table.checks.push(...readChecks(table, definition));
    return table;
  });
  const named = new Map(tables.map((table) => [table.name.toLowerCase(), table]));
  for (const table of tables)
    addForeignKeys(table, all("SELECT * FROM pragma_foreign_key_list(?) ORDER BY id DESC, seq", table.name), named);
  const file = String(all("SELECT file FROM pragma_database_list WHERE name = 'main'")[0]?.file);
  return { databaseName: basename(file), tables, deferring };
}

function triggerFacts(triggers: readonly Trigger[], definition: string): Partial<Table> {
  const onInsert = triggers.filter(({ events }) => events.includes("INSERT"));
  // Like a trigger, ON CONFLICT may let a row in that its constraints seem to forbid.
  const resolvesConflicts = /\bON\s+CONFLICT\b/i.test(definition);
  return {
    allTriggers: triggers,
    triggers: onInsert.length > 0 || resolvesConflicts ? "some" : "none",
    triggerCode: onInsert.length === 0 || resolvesConflicts ? undefined : onInsert.map(({ code }) => code).join(" "),
  };
}

/** Whether a trigger or a search index goes by the table's rowid, and no column stands for it. */
function needsRowId({ name, columns, allTriggers }: Table, indexed: readonly (string | undefined)[]): boolean {
  if (columns.some(({ counter }) => counter)) return false;
  return indexed.includes(name.toLowerCase()) || allTriggers.some(({ code }) => code?.match(/\.\W?rowid\b/i));
}

/** The rowid is all that ties an entry of a search index to the row that it is about. */
function addRowId(table: Table): void {
  if (table.columns.some(({ name }) => name.toLowerCase() === "rowid")) return;
  const column = {
    name: "rowid",
    index: table.columns.length,
    type: integerType(64),
    typeName: "integer",
    isNullable: true,
    hasDefault: true,
    isGenerated: false,
    comparesByText: true,
    isAddedByServer: table.virtual === undefined,
  };
  table.columns.push(column);
  if (table.virtual) table.uniqueKeys.push({ name: "", columns: [column] });
}

/** A virtual table whose module is not loaded cannot be described, and must not stop the others. */
function readableColumns(all: Select, table: string): Row[] {
  try {
    return all("SELECT * FROM pragma_table_xinfo(?) WHERE hidden <> 1", table);
  } catch (thrown) {
    if (String(thrown).includes("no such module")) return [];
    throw thrown;
  }
}

function addColumns(table: Table, rows: readonly Row[], indexes: readonly Row[], hasCollation: boolean): void {
  const keyRows = rows.filter((row) => Number(row.pk) > 0).sort((one, other) => Number(one.pk) - Number(other.pk));
  // The one primary key that needs no index of its own is the rowid.
  const rowId = keyRows.length === 1 && !indexes.some(({ origin }) => origin === "pk") ? keyRows[0] : undefined;
  for (const row of rows) {
    const type = columnType(String(row.type));
    table.columns.push({
      name: String(row.name),
      index: table.columns.length,
      type,
      typeName: String(row.type).toLowerCase(),
      isNullable: !Number(row.notnull) && row !== rowId,
      hasDefault: row === rowId || (row.dflt_value !== null && String(row.dflt_value).toUpperCase() !== "NULL"),
      isGenerated: Number(row.hidden) > 1,
      comparesByText: type.kind === "integer" || (!hasCollation && (type.kind === "text" || type.kind === "uuid")),
      counter: row === rowId ? { name: table.name, start: 1n, step: 1n, isShared: false } : undefined,
    });
  }
  table.primaryKey.push(
    ...(columnsInAnyCase(
      table,
      keyRows.map((row) => row.name),
    ) ?? []),
  );
  if (table.primaryKey.length > 0) table.uniqueKeys.push({ name: "", columns: table.primaryKey });
  for (const [key, parts] of groupBy(
    indexes.filter(({ origin }) => origin !== "pk"),
    (row) => String(row.key),
  )) {
    const columns = columnsInAnyCase(
      table,
      parts.map((part) => part.name),
    );
    if (columns) table.uniqueKeys.push({ name: key, columns });
  }
}

function addForeignKeys(table: Table, rows: readonly Row[], tables: ReadonlyMap<string, Table>): void {
  for (const parts of groupBy(rows, (row) => row.id).values()) {
    const parent = tables.get(String(parts[0].table).toLowerCase());
    if (parent === undefined) continue;
    const columns = columnsInAnyCase(
      table,
      parts.map((part) => part.from),
    );
    const parentColumns =
      parts[0].to === null
        ? parent.primaryKey
        : columnsInAnyCase(
            parent,
            parts.map((part) => part.to),
          );
    if (columns === undefined || parentColumns?.length !== columns.length) continue;
    const onDelete = keyActionOf(String(parts[0].on_delete));
    const onUpdate = keyActionOf(String(parts[0].on_update));
    table.foreignKeys.push({ name: "", table, columns, parent, parentColumns, onDelete, onUpdate });
  }
}
