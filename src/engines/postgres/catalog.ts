import { groupBy } from "../../base/group-by.ts";
import type { Catalog, Column, Right, Table } from "../../model/catalog.ts";
import type { RawCatalog, RawSequence, RawTable } from "./catalog-query.ts";
import { columnType, comparesByText } from "./types.ts";

const RIGHTS: readonly Right[] = ["SELECT", "INSERT", "UPDATE", "DELETE"];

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

export function buildCatalog(raw: RawCatalog): PostgresCatalog {
  const rawTables = new Map((raw.tables ?? []).map((each) => [toTable(each), each]));
  const tables = new Map([...rawTables].map(([table, { id }]) => [id, table]));
  for (const [table, { root }] of rawTables) {
    table.partitionOf = tables.get(root ?? "");
    if (table.partitionOf && table.triggers === "some") table.partitionOf.triggers = "some";
  }
  const { numbered, sequences } = addColumns(raw, tables);
  const columnsOf = (table: string, numbers: readonly number[]): Column[] =>
    numbers.flatMap((number) => numbered.get(`${table} ${number}`) ?? []);
  for (const [id, name, isPrimary, numbers, isImmediate] of raw.uniqueKeys ?? []) {
    const columns = columnsOf(id, numbers);
    if (columns.length === 0) continue;
    tables.get(id)?.uniqueKeys.push({ name, columns, isDeferrable: !isImmediate });
    if (isPrimary) tables.get(id)?.primaryKey.push(...columns);
  }
  for (const [id, name, numbers, parentId, parentNumbers] of raw.foreignKeys ?? []) {
    const table = tables.get(id);
    const parent = tables.get(parentId);
    if (table && parent)
      table.foreignKeys.push({
        name,
        table,
        columns: columnsOf(id, numbers),
        parent,
        parentColumns: columnsOf(parentId, parentNumbers),
      });
  }
  return {
    databaseName: raw.database,
    tables: [...tables.values()],
    role: raw.role,
    isEmbedded: /emscripten|wasm|pglite/i.test(raw.version),
    raw: rawTables,
    sequences,
    deferrable: (raw.deferrable ?? []).map(([id, name]) => ({ table: tables.get(id), name })),
  };
}

function toTable(raw: RawTable): Table {
  const isView = raw.kind === "v" || raw.kind === "m";
  return {
    name: raw.isVisible ? raw.name : `${raw.schema}.${raw.name}`,
    schema: raw.schema,
    bareName: raw.name,
    kind: isView ? "view" : raw.isSystem ? "system" : raw.kind === "f" ? "elsewhere" : "table",
    columns: [],
    primaryKey: [],
    uniqueKeys: [],
    foreignKeys: [],
    triggers: raw.triggerCode !== null || raw.hasRules ? "some" : "none",
    triggerCode: raw.hasRules ? undefined : (raw.triggerCode ?? undefined),
    isTransactional: true,
    hidesRows: raw.hidesRows,
    lacks: RIGHTS.filter((_, index) => !raw.isReachable || !raw.rights[index]),
  };
}

function addColumns(
  raw: RawCatalog,
  tables: ReadonlyMap<string, Table>,
): { numbered: Map<string, Column>; sequences: Map<Column, RawSequence> } {
  const types = new Map((raw.types ?? []).map((type) => [type.id, type]));
  const drawn = new Map((raw.sequences ?? []).map((each) => [`${each.table} ${each.column}`, each]));
  const users = groupBy(
    (raw.sequences ?? []).filter(({ table }) => !tables.get(table)?.partitionOf),
    ({ name }) => name,
  );
  const numbered = new Map<string, Column>();
  const sequences = new Map<Column, RawSequence>();
  for (const [
    id,
    number,
    name,
    typeId,
    modifier,
    typeName,
    isNotNull,
    hasDefault,
    isGenerated,
    isDeterministic,
  ] of raw.columns ?? []) {
    const table = tables.get(id);
    if (table === undefined) continue;
    const type = columnType(typeId, modifier, types);
    const sequence = type.kind === "integer" || type.kind === "decimal" ? drawn.get(`${id} ${number}`) : undefined;
    const column: Column = {
      name,
      index: table.columns.length,
      type,
      typeName,
      isNullable: !isNotNull && !types.get(typeId)?.isNotNull,
      hasDefault: hasDefault || types.get(typeId)?.hasDefault === true,
      isGenerated,
      comparesByText: isDeterministic && comparesByText(typeId, types),
      counter: sequence && {
        name: sequence.name,
        start: BigInt(sequence.start),
        step: BigInt(sequence.step),
        isShared: table.partitionOf !== undefined || (users.get(sequence.name)?.length ?? 0) > 1,
      },
    };
    table.columns.push(column);
    numbered.set(`${id} ${number}`, column);
    if (sequence) sequences.set(column, sequence);
  }
  return { numbered, sequences };
}
