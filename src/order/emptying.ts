import { groupBy } from "../base/group-by.ts";
import type { Emptying } from "../engines/engine.ts";
import type { Table } from "../model/catalog.ts";
import { inDependencyOrder } from "./graph.ts";
import { keysOf } from "./link.ts";

/** Children first, by every key of the schema, since the rows that are there now are not known. */
export function orderEmptying(tables: readonly Table[]): Emptying[] {
  const families = groupBy(tables, (table) => table.partitionOf ?? table);
  const familyOf = (table: Table): Table[] => families.get(table.partitionOf ?? table) ?? [];
  return inDependencyOrder(tables, (table) => keysOf(table).flatMap(({ parent }) => familyOf(parent)))
    .reverse()
    .map((group) => ({
      tables: group.reverse(),
      keys: group.flatMap(keysOf).filter(({ parent }) => familyOf(parent).some((each) => group.includes(each))),
    }));
}
