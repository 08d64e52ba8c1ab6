import { groupBy } from "../../base/group-by.ts";
import {
  type Column,
  columnsNamed,
  newTable,
  type Table,
  type Trigger,
  type TriggerEvent,
} from "../../model/catalog.ts";
import { columnsMentioned, writesOf } from "../catalog-text.ts";
import { tokenize } from "../script/tokens.ts";
import type { CheckRow, ColumnRow, IndexRow, SchemaRows, TriggerRow } from "./catalog-query.ts";
import { MYSQL_SYNTAX } from "./script-syntax.ts";
import { columnType } from "./types.ts";

export interface Server {
  readonly databaseName: string;
  readonly isMariaDb: boolean;
  readonly transactionalEngines: ReadonlySet<string>;
}

/** The tables of one database, without foreign keys. `behind` has the databases to which a table passes its rows. */
export function buildTables(
  schema: string,
  [tables, columns, indexes, triggers, checks, , , triggerGrants]: SchemaRows,
  behind: ReadonlyMap<string, readonly string[]>,
  { databaseName, isMariaDb, transactionalEngines }: Server,
): Table[] {
  const columnsOf = byTable(columns);
  const indexesOf = byTable(indexes);
  const triggersOf = byTable(triggers);
  const checksOf = byTable(checks);
  const isOwn = schema === databaseName;
  // MariaDB lists a table's triggers to whoever may write it, and MySQL only to a role with the TRIGGER right.
  const hidesTriggers = !isMariaDb && triggerGrants.length === 0;
  return tables.map(([name, type, engine]) => {
    const storedIn = [...(isOwn ? [] : [schema]), ...(behind.get(name) ?? [])];
    const allTriggers = triggersOf(name).map(toTrigger);
    const hasInsertTrigger = allTriggers.some(({ events }) => events.includes("INSERT"));
    const table = newTable({
      name: isOwn ? name : `${schema}.${name}`,
      schema,
      bareName: name,
      kind: type.includes("VIEW")
        ? "view"
        : type === "SEQUENCE"
          ? "system"
          : storedIn.length > 0
            ? "elsewhere"
            : "table",
      storedIn,
      columns: columnsOf(name).map((row, index) => toColumn(row, index, checksOf(name), isMariaDb)),
      allTriggers,
      hidesTriggers,
      triggers: hasInsertTrigger ? "some" : hidesTriggers ? "unknown" : "none",
      isTransactional: engine === undefined || transactionalEngines.has(engine),
    });
    // A system-versioned table ends each key with its hidden row_end.
    addUniqueKeys(
      table,
      indexesOf(name).filter(([, , column]) => column !== "row_end" || type === "BASE TABLE"),
    );
    for (const [, check, written] of checksOf(name)) {
      // MySQL puts a backslash before each quote of a condition.
      const condition = isMariaDb ? written : written.replaceAll("\\'", "'");
      table.checks.push({
        name: check,
        condition,
        columns: columnsMentioned(table, tokenize(condition, MYSQL_SYNTAX)),
      });
    }
    return table;
  });
}

function byTable<Row extends readonly [string, ...unknown[]]>(rows: readonly Row[]): (table: string) => readonly Row[] {
  const groups = groupBy(rows, ([table]) => table);
  return (table) => groups.get(table) ?? [];
}

function addUniqueKeys(table: Table, rows: readonly IndexRow[]): void {
  for (const [name, parts] of groupBy(rows, ([, index]) => index)) {
    const columns = columnsNamed(
      table,
      parts.map(([, , column]) => column),
    );
    if (columns === undefined) continue;
    table.uniqueKeys[name === "PRIMARY" ? "unshift" : "push"]({ name, columns });
    if (name === "PRIMARY") table.primaryKey.push(...columns);
  }
}

function toTrigger([, name, events, timing, code]: TriggerRow): Trigger {
  return {
    name,
    // Newer versions of MariaDB let one trigger serve several events.
    events: events.split(",") as TriggerEvent[],
    timing: timing === "BEFORE" ? "before" : "after",
    isRule: false,
    code,
    writes: writesOf(code),
  };
}

function toColumn(row: ColumnRow, index: number, checks: readonly CheckRow[], isMariaDb: boolean): Column {
  const [table, name, dataType, typeName, nullable, given, extra = "", characters, bytes, comment] = row;
  // MySQL has no UUID type, so this is what a schema.rb gives for one.
  const isUuid = typeName === "char(36)" && comment === "uuid";
  const isJsonText =
    dataType === "longtext" &&
    checks.some(([, , condition]) => condition.replaceAll('"', "`").startsWith(`json_valid(\`${name}\`)`));
  const type: Column["type"] = isJsonText
    ? { kind: "json", isText: true }
    : columnType({
        dataType: isUuid ? "uuid" : dataType,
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
    typeName: isJsonText ? "json" : typeName,
    isNullable,
    // MariaDB writes the word NULL for no default. A NOT NULL enum takes its first value.
    hasDefault:
      isCounted || (given !== undefined && !(isMariaDb && given === "NULL")) || (dataType === "enum" && !isNullable),
    isGenerated: /(STORED|VIRTUAL) GENERATED|PERSISTENT/.test(extra),
    comparesByText: (type.kind === "integer" && !typeName.includes("zerofill")) || type.kind === "uuid",
    counter: isCounted ? { name: `${table}.${name}`, start: 1n, step: 1n, isShared: false } : undefined,
    isTouchedByUpdate: /on update/i.test(extra),
    isAddedByServer: name === "my_row_id" && isCounted && extra.includes("INVISIBLE"),
  };
}
