import { type Finding, finding } from "../findings/finding.ts";
import type { Column } from "../model/catalog.ts";
import { type Cell, type Cells, Sql } from "../model/cell.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { components, targetsOf } from "./graph.ts";
import type { Group } from "./group.ts";
import type { Step } from "./step.ts";

export interface Untied {
  /** For the loads that hold references back. */
  readonly cells: ReadonlyMap<TableRows, Cells>;
  readonly updates: readonly Step[];
  /** Rows in cycles that no NULL can break, by their number in the group. */
  readonly knotted: ReadonlySet<number>;
  /** One for each such cycle. */
  findings(): Finding[];
}

const LONGEST_PATH_SHOWN = 8;

/**
 * For an engine that checks row by row: leaves the group without cycles. A reference in a cycle goes in as NULL
 * and is set afterwards where its column allows; the cycles that remain need checks off.
 */
export function untie(group: Group, avoidsNulls: boolean): Untied {
  const { cells, updates } = avoidsNulls ? { cells: new Map(), updates: [] } : holdBack(group);
  const graph = group.towardsParents();
  const { of } = components(graph);
  const knotted = new Set<number>();
  const entries = new Map<number, { child: number; columns: readonly Column[] }>();
  group.forEachEdge((child, parent, { link, parents }, row) => {
    const cycle = of[child] ?? 0;
    if (cycle !== of[parent]) return;
    knotted.add(child);
    parents[row] = -1;
    if (!entries.has(cycle)) entries.set(cycle, { child, columns: link.key.columns });
  });
  const describe = ({ child, columns }: { child: number; columns: readonly Column[] }): Finding => {
    const path = new Set<number>();
    let node: number | undefined = child;
    for (
      ;
      node !== undefined && !path.has(node);
      node = targetsOf(graph, node).find((parent) => of[parent] === of[child])
    )
      path.add(node);
    const loop = [...path].slice([...path].indexOf(node ?? child));
    const names = [...loop.slice(0, LONGEST_PATH_SHOWN), node ?? child].map((each) => {
      const { load, row } = group.space.locate(each);
      return `${load.table.name} (${load.describe(row)})`;
    });
    if (loop.length > LONGEST_PATH_SHOWN) names.splice(-1, 0, `${loop.length - LONGEST_PATH_SHOWN} more`);
    const { load, row } = group.space.locate(child);
    const message = `${load.describe(row)} is in a cycle of NOT NULL keys, which this database cannot load with checks on`;
    const help = `The cycle is ${names.join(" → ")}. Use \`integrity: auto\`, or let one of its columns be NULL.`;
    return finding("unloadable-cycle", message, load.place(row, columns), { help });
  };
  return { cells, updates, knotted, findings: () => [...entries.values()].map(describe) };
}

function holdBack(group: Group): Pick<Untied, "cells" | "updates"> {
  const { of } = components(group.towardsParents());
  const referenced = new Set(group.edges.flatMap(({ link }) => link.key.parentColumns));
  const cells = new Map<TableRows, (Cell[] | undefined)[]>();
  const updates: Step[] = [];
  for (const { link, parents } of group.edges) {
    const load = link.child;
    // One NULL switches off a whole composite key.
    const column = link.key.columns.find((each) => each.isNullable && !each.isGenerated && !referenced.has(each));
    if (column === undefined) continue;
    const keys = load.table.uniqueKeys.filter(({ columns }) =>
      columns.every((each) => !each.isNullable || referenced.has(each)),
    );
    const rowsByKey = keys.map((): number[] => []);
    const held = cells.get(load) ?? [...load.cells];
    const values = [...(held[column.index] ?? [])];
    for (const [row, parent] of parents.entries()) {
      if (parent < 0 || of[group.space.base(load) + row] !== of[parent]) continue;
      const rows = rowsByKey[keys.findIndex(({ columns }) => columns.every((each) => isKnown(load.cell(row, each))))];
      if (rows === undefined) continue;
      rows.push(row);
      values[row] = null;
      parents[row] = -1;
    }
    held[column.index] = values;
    cells.set(load, held);
    for (const [position, rows] of rowsByKey.entries()) {
      if (rows.length > 0)
        updates.push({ portions: [{ load, rows }], update: { key: keys[position]?.columns ?? [], columns: [column] } });
    }
  }
  return { cells, updates };
}

function isKnown(cell: Cell): boolean {
  return cell !== undefined && cell !== null && !(cell instanceof Sql);
}
