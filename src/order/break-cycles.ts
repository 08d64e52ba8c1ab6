import { at, certain } from "../base/certain.ts";
import { type Finding, finding } from "../findings/finding.ts";
import type { Column } from "../model/catalog.ts";
import { type Cell, type Cells, Sql } from "../model/cell.ts";
import type { RowNumber } from "../model/row-number.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { components, type Graph, targetsOf } from "./graph.ts";
import { type Group, type Member, type Reference, towardsParents, withoutReferences } from "./group.ts";
import type { Link } from "./link.ts";
import type { UpdateStep } from "./step.ts";

/** A cycle of references none of which can wait as NULL. Its rows go in only with checks off. */
export interface HardCycle {
  readonly members: ReadonlySet<Member>;
  explain(): Finding;
}

export interface BrokenCycles {
  /** The same rows, with no cycle left among their references. */
  readonly group: Group;
  /** For the tables that hold references back: their cells with NULL in those places. */
  readonly cells: ReadonlyMap<TableRows, Cells>;
  readonly updates: readonly UpdateStep[];
  readonly hardCycles: readonly HardCycle[];
}

const LONGEST_PATH_SHOWN = 8;

/**
 * For an engine that checks row by row. A reference in a cycle goes in as NULL and is set afterwards, where its column
 * allows that and `avoidsNulls` is not set.
 */
export function breakCycles(whole: Group, avoidsNulls: boolean): BrokenCycles {
  const held = avoidsNulls ? { group: whole, cells: new Map(), updates: [] } : holdBack(whole);
  const graph = towardsParents(held.group);
  const { of: cycleOf } = components(graph);
  const cycles = new Map<number, { members: Set<Member>; explain(): Finding }>();
  const group = withoutReferences(held.group, (reference) => {
    const number = at(cycleOf, reference.child);
    if (number !== cycleOf[reference.parent]) return false;
    const cycle = cycles.get(number) ?? {
      members: new Set(),
      explain: () => unloadableCycle(whole, reference, pathAround(graph, cycleOf, reference.child)),
    };
    cycles.set(number, cycle);
    cycle.members.add(reference.child);
    return true;
  });
  return { ...held, group, hardCycles: [...cycles.values()] };
}

/** How the references of one link can wait: the column that is NULL meanwhile, and the updates that set it. */
interface Waiting {
  readonly column: Column;
  readonly byKey: readonly { readonly key: readonly Column[]; readonly rows: RowNumber[] }[];
}

function holdBack(whole: Group): Omit<BrokenCycles, "hardCycles"> {
  const { of: cycleOf } = components(towardsParents(whole));
  const referenced = new Set(whole.links.flatMap(({ link }) => link.key.parentColumns));
  const waiting = new Map(whole.links.map(({ link }) => [link, waitingOf(link, referenced)]));
  const group = withoutReferences(whole, ({ child, parent, link, row }) => {
    if (cycleOf[child] !== cycleOf[parent]) return false;
    const update = waiting.get(link)?.byKey.find(({ key }) => key.every((each) => isKnown(link.child.cell(row, each))));
    update?.rows.push(row);
    return update !== undefined;
  });
  const cells = new Map<TableRows, Cells>();
  const updates: UpdateStep[] = [];
  for (const [{ child: tableRows }, way] of waiting) {
    if (way === undefined) continue;
    const { column, byKey } = way;
    for (const { key, rows } of byKey.filter((update) => update.rows.length > 0)) {
      const before = cells.get(tableRows) ?? tableRows.cells;
      const values = [...certain(before[column.index], "the cells of a reference")];
      for (const row of rows) values[row] = null;
      cells.set(tableRows, before.with(column.index, values));
      updates.push({ kind: "update", portions: [{ tableRows, rows }], key, columns: [column] });
    }
  }
  return { group, cells, updates };
}

function waitingOf({ key, child }: Link, referenced: ReadonlySet<Column>): Waiting | undefined {
  // One NULL switches off a whole composite key.
  const column = key.columns.find((each) => each.isNullable && !each.isGenerated && !referenced.has(each));
  // The update must find its row by a key that has no NULL of its own.
  const keys = child.table.uniqueKeys.filter(({ columns }) =>
    columns.every((each) => !each.isNullable || referenced.has(each)),
  );
  return column && { column, byKey: keys.map(({ columns }) => ({ key: columns, rows: [] })) };
}

function isKnown(cell: Cell): boolean {
  return cell !== undefined && cell !== null && !(cell instanceof Sql);
}

/** Follows references from a row until one is reached again, and gives the loop. */
function pathAround(graph: Graph, cycleOf: Int32Array, start: Member): Member[] {
  const path = new Set<Member>();
  let member = start;
  while (!path.has(member)) {
    path.add(member);
    const next = targetsOf(graph, member).find((parent) => cycleOf[parent] === cycleOf[start]);
    member = certain(next, "the next row of a cycle") as Member;
  }
  return [...path].slice([...path].indexOf(member));
}

function unloadableCycle({ space }: Group, { link, row }: Reference, loop: readonly Member[]): Finding {
  const names = [...loop.slice(0, LONGEST_PATH_SHOWN), at(loop, 0)].map((member) => {
    const { tableRows, row } = space.locate(member);
    return `${tableRows.table.name} (${tableRows.describe(row)})`;
  });
  if (loop.length > LONGEST_PATH_SHOWN) names.splice(-1, 0, `${loop.length - LONGEST_PATH_SHOWN} more`);
  const { child, key } = link;
  const message = `${child.describe(row)} is in a cycle of NOT NULL keys, which this database cannot load with checks on`;
  return finding("unloadable-cycle", message, child.place(row, key.columns), {
    help: cycleHelp(names),
    ...child.about(row, key.columns[0]),
  });
}

export function cycleHelp(path: readonly string[]): string {
  return `The cycle is ${path.join(" → ")}. Use \`integrity: auto\`, or let one of its columns be NULL.`;
}
