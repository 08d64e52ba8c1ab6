import { certain } from "../../base/certain.ts";
import { type Catalog, type Column, columnsNamed, type KeyAction, type Table } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import { addColumns, type Columns } from "./catalog-columns.ts";
import { CATALOG_QUERY, HYPERTABLES_QUERY } from "./catalog-query.ts";
import type { RawCatalog, RawSequence, RawTable } from "./catalog-rows.ts";
import { buildTables, type Surroundings } from "./catalog-tables.ts";

/** The catalog, with what only this engine needs of it. */
export interface PostgresCatalog extends Catalog {
  /** Quoted where need be. */
  readonly role: string;
  /** PGlite's socket cannot take COPY. */
  readonly isEmbedded: boolean;
  readonly raw: ReadonlyMap<Table, RawTable>;
  readonly sequences: ReadonlyMap<Column, RawSequence>;
  readonly deferrable: readonly { readonly table: Table | undefined; readonly name: string }[];
}

const ACTIONS: Readonly<Record<string, KeyAction>> = {
  a: "no action",
  r: "restrict",
  c: "cascade",
  n: "set null",
  d: "set default",
};

/** `select` gives the rows of one query. `namesSchemas` is whether the URL has set the search path. */
export async function readPostgresCatalog(
  select: (sql: string) => Promise<readonly (readonly Cell[])[]>,
  namesSchemas: boolean,
): Promise<PostgresCatalog> {
  const raw: RawCatalog = JSON.parse(String((await select(CATALOG_QUERY))[0]?.[0]));
  const hasHypertables = raw.tables.some(
    ({ schema, name, isReachable, rights: [maySelect] }) =>
      schema === "_timescaledb_catalog" && name === "hypertable" && isReachable && maySelect,
  );
  const hypertables = hasHypertables ? await select(HYPERTABLES_QUERY) : [];
  return buildCatalog(raw, { namesSchemas, hypertables: new Set(hypertables.map((row) => row.join("."))) });
}

function buildCatalog(raw: RawCatalog, surroundings: Surroundings): PostgresCatalog {
  const tables = buildTables(raw, surroundings);
  const tableOf = (id: string): Table => certain(tables.get(id), "a table of the catalog");
  const { numbered, sequences } = addColumns(raw, tables);
  for (const [id, name, isPrimary, numbers, isImmediate] of raw.uniqueKeys) {
    const columns = numbered(id, numbers);
    // A materialized view may have an index, and its columns are not read.
    if (columns.length === 0) continue;
    tableOf(id).uniqueKeys.push({ name, columns, isDeferrable: !isImmediate });
    if (isPrimary) tableOf(id).primaryKey.push(...columns);
  }
  for (const [id, name, condition, numbers] of raw.checks) {
    tableOf(id).checks.push({ name, condition, columns: numbered(id, numbers) });
  }
  addForeignKeys(raw, tables, numbered);
  for (const table of tables.values()) addKeysOfDescendants(table);
  return {
    databaseName: raw.database,
    tables: [...tables.values()],
    role: raw.role,
    isEmbedded: /emscripten|wasm|pglite/i.test(raw.version),
    raw: new Map(raw.tables.map((row) => [tableOf(row.id), row])),
    sequences,
    deferrable: raw.deferrable.map(([id, name]) => ({ table: tables.get(id), name })),
  };
}

function addForeignKeys(raw: RawCatalog, tables: ReadonlyMap<string, Table>, numbered: Columns["numbered"]): void {
  for (const key of raw.foreignKeys) {
    const table = tables.get(key.table);
    const parent = tables.get(key.parent);
    // The temporary tables of other sessions are not listed, but their keys are.
    if (table === undefined || parent === undefined) continue;
    (key.hasPeriod ? table.orderingKeys : table.foreignKeys).push({
      name: key.name,
      table,
      columns: numbered(key.table, key.columns),
      parent,
      parentColumns: numbered(key.parent, key.parentColumns),
      onDelete: ACTIONS[key.onDelete] ?? "unknown",
      onUpdate: ACTIONS[key.onUpdate] ?? "unknown",
      isPeriod: key.hasPeriod,
    });
  }
}

/** A row that is given to a table may be stored in one of its descendants, and must then satisfy the keys there. */
function addKeysOfDescendants(table: Table): void {
  for (const key of table.descendants.flatMap((each) => [...each.foreignKeys, ...each.orderingKeys])) {
    const columns = columnsNamed(
      table,
      key.columns.map(({ name }) => name),
    );
    if (columns === undefined) continue;
    const isKnown = [...table.foreignKeys, ...table.orderingKeys].some(
      (known) => known.parent === key.parent && known.columns.every((column, index) => column === columns[index]),
    );
    if (!isKnown) table.orderingKeys.push({ ...key, table, columns, isLifted: true });
  }
}
