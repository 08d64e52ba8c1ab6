import { groupBy } from "../base/group-by.ts";
import type { Emptying } from "../engines/engine.ts";
import { type Finding, finding } from "../findings/finding.ts";
import type { Table } from "../model/catalog.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { inDependencyOrder } from "./graph.ts";
import { type Link, NO_PARENT, needsParent, UNKNOWN_PARENT } from "./row-space.ts";

export interface TableOrder {
  /** Parents first. A group has several loads when their rows refer to each other's tables. */
  readonly groups: readonly (readonly TableRows[])[];
  readonly mistake?: Finding;
}

/** Only keys that some row uses bind the order, so `wanted` may go against the others. */
export function orderTables(
  loads: readonly TableRows[],
  links: readonly Link[],
  wanted: readonly TableRows[],
  areChecksOff: boolean,
): TableOrder {
  const all = groupBy(links, ({ child }) => child);
  const used = groupBy(links.filter(needsParent), ({ child }) => child);
  const parentsOf = (load: TableRows): TableRows[] => used.get(load)?.flatMap(({ parentLoads }) => parentLoads) ?? [];
  const bySchema = inDependencyOrder(
    loads,
    (load) => all.get(load)?.flatMap(({ parentLoads }) => parentLoads) ?? [],
  ).flat();
  // A parent that no fixture gives may come from another table's trigger, so the rows that need one wait.
  const late = new Set<TableRows>();
  for (const load of bySchema) {
    const isWaiting = used.get(load)?.some(({ parents }) => parents.includes(UNKNOWN_PARENT));
    if (isWaiting || parentsOf(load).some((parent) => late.has(parent))) late.add(load);
  }
  const groups = inDependencyOrder([...bySchema.filter((load) => !late.has(load)), ...late], parentsOf);
  if (areChecksOff) return { groups: inSlots(groups.flat(), wanted).map((load) => [load]) };
  if (wanted.length < 2) return { groups };
  const before = new Map(wanted.map((load, position) => [load, wanted.slice(Math.max(0, position - 1), position)]));
  const honoured = inDependencyOrder(groups.flat(), (load) => [...parentsOf(load), ...(before.get(load) ?? [])]);
  const mistake = honoured.length === groups.length ? undefined : wrongOrder(groups, wanted, used, parentsOf);
  return { groups: (mistake ? groups : honoured).map((group) => inSlots(group, wanted)), mistake };
}

/** The wanted loads take each other's places, in their own order. */
function inSlots(loads: readonly TableRows[], wanted: readonly TableRows[]): TableRows[] {
  const queue = wanted.filter((load) => loads.includes(load));
  return loads.map((load) => (wanted.includes(load) && queue.shift()) || load);
}

function wrongOrder(
  groups: readonly TableRows[][],
  wanted: readonly TableRows[],
  used: ReadonlyMap<TableRows, Link[]>,
  parentsOf: (load: TableRows) => TableRows[],
): Finding | undefined {
  for (const [position, load] of wanted.entries()) {
    const own = groups.find((group) => group.includes(load));
    const later = wanted.slice(position + 1).filter((each) => !own?.includes(each));
    const offences = (used.get(load) ?? []).flatMap((link) => {
      const reached = new Set(link.parentLoads.filter((each) => each !== load));
      for (const each of reached) for (const parent of parentsOf(each)) if (parent !== load) reached.add(parent);
      const needed = later.find((each) => reached.has(each));
      const row = link.parents.findIndex((parent) => parent !== NO_PARENT);
      return needed ? [{ link, needed, row, place: load.place(row, link.key.columns) }] : [];
    });
    const [first] = offences.sort((one, other) => one.row - other.row || one.place.line - other.place.line);
    if (first === undefined) continue;
    const { link, needed, row, place } = first;
    const through = link.parentLoads.includes(needed) ? "" : `, which needs ${needed.table.name}`;
    const message = `${load.describe(row)} refers to ${link.key.parent.name}${through}, but \`order\` loads ${load.table.name} before ${needed.table.name}`;
    const working = groups.flat().filter((each) => wanted.includes(each));
    const names = working.map((each) => each.labels.keys().next().value ?? each.table.name);
    return finding("wrong-order", message, place, {
      help: `This order works: ${names.join(",")}. Or leave \`order\` out, and it is computed.`,
    });
  }
  return undefined;
}

/** Children first, by every key of the schema, since the rows that are there now are not known. */
export function orderEmptying(tables: readonly Table[]): Emptying[] {
  const families = groupBy(tables, (table) => table.partitionOf ?? table);
  const family = (table: Table): Table[] => families.get(table.partitionOf ?? table) ?? [];
  return inDependencyOrder(tables, (table) => table.foreignKeys.flatMap(({ parent }) => family(parent)))
    .reverse()
    .map((group) => ({
      tables: group.reverse(),
      keys: group.flatMap((table) =>
        table.foreignKeys.filter(({ parent }) => family(parent).some((each) => group.includes(each))),
      ),
    }));
}
