import { groupBy } from "../base/group-by.ts";
import type { Finding } from "../findings/finding.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { breakCycles } from "./break-cycles.ts";
import { groupOf } from "./group.ts";
import { type Link, needsParent } from "./link.ts";
import type { Row, RowId, RowSpace } from "./row-space.ts";
import { type RowTest, schedule, splitOffUnchecked } from "./schedule.ts";
import { type InsertStep, rowCount, type Step, wholeTable } from "./step.ts";

export interface RowOrderOptions {
  /** The engine can take a whole cycle in one step. */
  readonly loadsCycles: boolean;
  readonly areChecksOff: boolean;
  readonly maySwitchChecksOff: boolean;
  /** No cycle may be broken with a NULL. */
  readonly avoidsNulls: boolean;
  /** Rows that the configuration allows to lack a parent. */
  readonly allowedOrphans: ReadonlySet<RowId>;
}

export interface RowOrder {
  readonly steps: readonly Step[];
  /** Cycles that no step can load. */
  readonly unloadable: readonly { readonly rows: readonly Row[]; readonly found: Finding }[];
}

/** The steps that load the groups of tables in their order, each row after its parents. */
export function orderRows(
  groups: readonly (readonly TableRows[])[],
  links: readonly Link[],
  space: RowSpace,
  options: RowOrderOptions,
): RowOrder {
  const linksOf = groupBy(links, ({ child }) => child);
  const orders = groups.map((tables) => {
    const inner = tables
      .flatMap((tableRows) => linksOf.get(tableRows) ?? [])
      .filter((link) => link.parentTables.some((parent) => tables.includes(parent)) && needsParent(link));
    return orderGroup(tables, inner, space, options);
  });
  return {
    steps: orders.flatMap(({ steps }) => steps).filter((step) => rowCount(step) > 0),
    unloadable: orders.flatMap(({ unloadable }) => unloadable),
  };
}

function orderGroup(
  tables: readonly TableRows[],
  inner: readonly Link[],
  space: RowSpace,
  { loadsCycles, areChecksOff, maySwitchChecksOff, avoidsNulls, allowedOrphans }: RowOrderOptions,
): RowOrder {
  const hasOrphans = allowedOrphans.size > 0 && maySwitchChecksOff && !areChecksOff;
  const isOrphan: RowTest = (tableRows, row) => hasOrphans && allowedOrphans.has(space.idOf(tableRows, row));
  if (areChecksOff || inner.length === 0) {
    const steps = tables.map((tableRows): InsertStep => ({ kind: "insert", portions: [wholeTable(tableRows)] }));
    return { steps: hasOrphans ? steps.flatMap((step) => splitOffUnchecked(step, isOrphan)) : steps, unloadable: [] };
  }
  const whole = groupOf(tables, inner, space);
  if (loadsCycles) return { steps: schedule(whole, isOrphan, true), unloadable: [] };

  const { group, cells, updates, hardCycles } = breakCycles(whole, avoidsNulls);
  const inHardCycles = new Set(hardCycles.flatMap(({ members }) => [...members]));
  const isUnchecked: RowTest = (tableRows, row) =>
    isOrphan(tableRows, row) || inHardCycles.has(group.space.idOf(tableRows, row));
  const inserts = schedule(group, isUnchecked, false).map((step) => ({
    ...step,
    portions: step.portions.map((portion) => ({ ...portion, cells: cells.get(portion.tableRows) })),
  }));
  const unloadable = (maySwitchChecksOff ? [] : hardCycles).map(({ members, explain }) => ({
    rows: Array.from(members, (member) => group.space.locate(member)),
    found: explain(),
  }));
  return { steps: [...inserts, ...updates], unloadable };
}
