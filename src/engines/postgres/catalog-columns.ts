import { certain } from "../../base/certain.ts";
import { groupBy } from "../../base/group-by.ts";
import type { Column, Table } from "../../model/catalog.ts";
import type { RawCatalog, RawSequence } from "./catalog-rows.ts";
import { columnType, comparesByText } from "./types.ts";

export interface Columns {
  /** Of a table's oid and the numbers that the catalog has for them. */
  numbered(table: string, numbers: readonly number[]): Column[];
  readonly sequences: ReadonlyMap<Column, RawSequence>;
}

export function addColumns(raw: RawCatalog, tables: ReadonlyMap<string, Table>): Columns {
  const types = new Map(raw.types.map((type) => [type.id, type]));
  // A default comes last in the list, so it wins over a sequence that the column merely owns.
  const drawn = new Map(raw.sequences.map((each) => [`${each.table} ${each.column}`, each]));
  const users = groupBy(
    [...drawn.values()].filter(({ table }) => !tables.get(table)?.partitionOf),
    ({ name }) => name,
  );
  const byNumber = new Map<string, Column>();
  const sequences = new Map<Column, RawSequence>();
  for (const row of raw.columns) {
    const [id, number, name, typeId, modifier, typeName, isNotNull, hasOwnDefault, isGenerated, isDeterministic] = row;
    const table = certain(tables.get(id), "a column's table");
    const type = columnType(typeId, modifier, types);
    const hasDefault = hasOwnDefault || types.get(typeId)?.hasDefault === true;
    const sequence = type.kind === "integer" || type.kind === "decimal" ? drawn.get(`${id} ${number}`) : undefined;
    // Where a default computes the id in some other way, the sequence is only kept ahead, and never drawn from.
    const counted = sequence?.isDefault || !hasDefault ? sequence : undefined;
    const column: Column = {
      name,
      index: table.columns.length,
      type,
      typeName,
      isNullable: !isNotNull && !types.get(typeId)?.isNotNull,
      hasDefault,
      isGenerated,
      comparesByText: isDeterministic && comparesByText(typeId, types),
      counter: counted && {
        name: counted.name,
        start: BigInt(counted.start),
        step: BigInt(counted.step),
        isShared: table.partitionOf !== undefined || users.get(counted.name)?.length !== 1,
      },
    };
    table.columns.push(column);
    byNumber.set(`${id} ${number}`, column);
    if (sequence) sequences.set(column, sequence);
  }
  const numbered: Columns["numbered"] = (table, numbers) =>
    numbers.flatMap((number) => byNumber.get(`${table} ${number}`) ?? []);
  return { numbered, sequences };
}
