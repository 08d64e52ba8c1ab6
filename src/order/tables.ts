import { groupBy } from "../base/group-by.ts";
import { type Finding, finding } from "../findings/finding.ts";
import { rowNumber } from "../model/row-number.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { inDependencyOrder } from "./graph.ts";
import { type Link, NO_PARENT, needsParent, UNKNOWN_PARENT } from "./link.ts";

export interface TableOrder {
  /** Parents first. A group has several tables when their rows refer to each other's tables. */
  readonly groups: readonly (readonly TableRows[])[];
  readonly mistake?: Finding;
}

type LinksByChild = ReadonlyMap<TableRows, readonly Link[]>;

/**
 * Only keys that some row uses bind the order, so `wanted` may go against the others. The tables in `last` go as late
 * as their keys allow, in that order.
 */
export function orderTables(
  tables: readonly TableRows[],
  links: readonly Link[],
  wanted: readonly TableRows[],
  areChecksOff: boolean,
  last: readonly TableRows[] = [],
): TableOrder {
  const all = groupBy(links, ({ child }) => child);
  const used = groupBy(links.filter(needsParent), ({ child }) => child);
  const given = [...tables.filter((each) => !last.includes(each)), ...last];
  const bySchema = inDependencyOrder(given, (child) => parentsOf(child, all)).flat();
  // A parent that no fixture gives may come from another table's trigger, so the rows that need one wait.
  const late = new Set<TableRows>();
  for (const child of bySchema) {
    const isWaiting = used.get(child)?.some(({ parents }) => parents.includes(UNKNOWN_PARENT));
    if (isWaiting || last.includes(child) || parentsOf(child, used).some((parent) => late.has(parent))) late.add(child);
  }
  const early = bySchema.filter((each) => !late.has(each));
  const groups = inDependencyOrder([...early, ...late], (child) => parentsOf(child, used));
  if (areChecksOff) return { groups: inWantedOrder(groups.flat(), wanted).map((each) => [each]) };
  if (wanted.length < 2) return { groups };
  const before = new Map(wanted.map((each, position) => [each, wanted.slice(Math.max(0, position - 1), position)]));
  const honoured = inDependencyOrder(groups.flat(), (child) => [
    ...parentsOf(child, used),
    ...(before.get(child) ?? []),
  ]);
  const mistake = honoured.length === groups.length ? undefined : wrongOrder(groups, wanted, used);
  return { groups: (mistake ? groups : honoured).map((group) => inWantedOrder(group, wanted)), mistake };
}

function parentsOf(child: TableRows, links: LinksByChild): TableRows[] {
  return links.get(child)?.flatMap(({ parentTables }) => parentTables) ?? [];
}

/** The wanted tables take each other's places, in their own order. The others stay where they are. */
function inWantedOrder(tables: readonly TableRows[], wanted: readonly TableRows[]): TableRows[] {
  const queue = wanted.filter((each) => tables.includes(each));
  return tables.map((each) => (wanted.includes(each) && queue.shift()) || each);
}

/** Points at the first row that needs a table which `order` puts later. */
function wrongOrder(
  groups: readonly TableRows[][],
  wanted: readonly TableRows[],
  used: LinksByChild,
): Finding | undefined {
  for (const [position, child] of wanted.entries()) {
    const own = groups.find((group) => group.includes(child));
    const later = wanted.slice(position + 1).filter((each) => !own?.includes(each));
    const offences = (used.get(child) ?? []).flatMap((link) => {
      const reached = new Set(link.parentTables.filter((each) => each !== child));
      for (const each of reached) for (const parent of parentsOf(each, used)) if (parent !== child) reached.add(parent);
      const needed = later.find((each) => reached.has(each));
      const row = rowNumber(link.parents.findIndex((parent) => parent !== NO_PARENT));
      return needed ? [{ link, needed, row, place: child.place(row, link.key.columns) }] : [];
    });
    const [first] = offences.sort((one, other) => one.row - other.row || one.place.line - other.place.line);
    if (first === undefined) continue;
    const { link, needed, row, place } = first;
    const through = link.parentTables.includes(needed) ? "" : `, which needs ${needed.table.name}`;
    const message = `${child.describe(row)} refers to ${link.key.parent.name}${through}, but \`order\` loads ${child.table.name} before ${needed.table.name}`;
    const working = groups.flat().filter((each) => wanted.includes(each));
    const names = working.map((each) => each.labels.keys().next().value ?? each.table.name);
    return finding("wrong-order", message, place, {
      help: `This order works: ${names.join(",")}. Or leave \`order\` out, and it is computed.`,
      ...child.about(row, link.key.columns[0]),
    });
  }
  return undefined;
}
