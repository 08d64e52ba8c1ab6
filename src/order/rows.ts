import { groupBy } from "../base/group-by.ts";
import type { Finding } from "../findings/finding.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { untie } from "./break-cycles.ts";
import { components, targetsOf } from "./graph.ts";
import { Group } from "./group.ts";
import { type Link, needsParent, type RowSpace } from "./row-space.ts";
import { filterStep, rowCount, type Step } from "./step.ts";

export interface RowOrderOptions {
  /** The engine can take a whole cycle in one step. */
  readonly loadsCycles: boolean;
  readonly areChecksOff: boolean;
  readonly maySwitchChecksOff: boolean;
  readonly avoidsNulls?: boolean;
  /** Rows, by their number in the whole RowSpace, that are allowed to lack a parent. */
  readonly orphans: ReadonlySet<number>;
}

export interface RowOrder {
  readonly steps: readonly Step[];
  /** Rows that no step can load, by their number in the whole RowSpace. */
  readonly unloadable: readonly number[];
  readonly findings: readonly Finding[];
}

/** Past this many turns from table to table, the rest goes in one step, so that round trips do not grow with rows. */
const MOST_TURNS = 32;

/** The steps that load the groups in their order, each row after its parents. */
export function orderRows(
  groups: readonly (readonly TableRows[])[],
  links: readonly Link[],
  space: RowSpace,
  options: RowOrderOptions,
): RowOrder {
  const linksOf = groupBy(links, ({ child }) => child);
  const unloadable: number[] = [];
  const findings: Finding[] = [];
  const steps = groups.flatMap((loads): Step[] => {
    const inner = loads
      .flatMap((load) => linksOf.get(load) ?? [])
      .filter((link) => link.parentLoads.some((load) => loads.includes(load)) && needsParent(link));
    const isOrphan = (load: TableRows, row: number): boolean =>
      options.maySwitchChecksOff && options.orphans.has(space.base(load) + row);
    if (options.areChecksOff || inner.length === 0) {
      const whole = loads.map(
        (load): Step => ({ portions: [{ load, rows: Array.from({ length: load.count }, (_, row) => row) }] }),
      );
      return options.areChecksOff || options.orphans.size === 0
        ? whole
        : whole.flatMap((step) => splitOff(step, isOrphan));
    }
    const group = new Group(loads, inner, space);
    if (options.loadsCycles) return schedule(group, isOrphan, true);
    const { cells, updates, knotted, findings: cycles } = untie(group, options.avoidsNulls === true);
    if (!options.maySwitchChecksOff) {
      for (const found of cycles()) findings.push(found);
      for (const { load, row } of Array.from(knotted, (number) => group.space.locate(number)))
        unloadable.push(space.base(load) + row);
    }
    const inserts = schedule(
      group,
      (load, row) => isOrphan(load, row) || knotted.has(group.space.base(load) + row),
      false,
    );
    return [
      ...inserts.map((step) => ({
        ...step,
        portions: step.portions.map((portion) => ({ ...portion, cells: cells.get(portion.load) })),
      })),
      ...updates,
    ];
  });
  return { steps: steps.filter((step) => rowCount(step) > 0), unloadable, findings };
}

function splitOff(step: Step, isUnchecked: (load: TableRows, row: number) => boolean): Step[] {
  return [
    { ...filterStep(step, isUnchecked), isUnchecked: true },
    filterStep(step, (load, row) => !isUnchecked(load, row)),
  ];
}

/** Kahn's algorithm, staying with one table for as long as it has rows that are ready. */
function schedule(group: Group, isUnchecked: (load: TableRows, row: number) => boolean, loadsCycles: boolean): Step[] {
  const { space } = group;
  const parents = group.towardsParents();
  const children = group.towardsChildren();
  // Within a step, this keeps the file's order wherever the references allow.
  const rank = components(parents).of;
  const byRank = (one: number, other: number): number => (rank[one] ?? 0) - (rank[other] ?? 0);
  const waiting = Int32Array.from(
    { length: space.size },
    (_, node) => (parents.starts[node + 1] ?? 0) - (parents.starts[node] ?? 0) + (group.unplaced.has(node) ? 1 : 0),
  );
  const lanes = space.loads.flatMap((load) =>
    [false, true].map((unchecked) => ({ load, unchecked, ready: [] as number[] })),
  );
  const laneOf = new Int32Array(space.size);
  for (const [position, load] of space.loads.entries()) {
    for (let row = 0; row < load.count; row++)
      laneOf[space.base(load) + row] = position * 2 + (isUnchecked(load, row) ? 1 : 0);
  }
  const release = (node: number): void => {
    waiting[node] = (waiting[node] ?? 0) - 1;
    if (waiting[node] === 0) lanes[laneOf[node] ?? 0]?.ready.push(node);
  };
  for (const [node, count] of waiting.entries()) if (count === 0) lanes[laneOf[node] ?? 0]?.ready.push(node);
  const steps: Step[] = [];
  const isDone = new Uint8Array(space.size);
  let unplaced = loadsCycles ? [] : [...group.unplaced];
  while (!loadsCycles || steps.length < MOST_TURNS) {
    const lane = lanes.find(({ ready }) => ready.length > 0);
    if (lane === undefined) {
      if (unplaced.length === 0) break;
      for (const node of unplaced) release(node);
      unplaced = [];
      continue;
    }
    for (const node of lane.ready) {
      isDone[node] = 1;
      for (const child of targetsOf(children, node)) release(child);
    }
    const base = space.base(lane.load);
    steps.push({
      portions: [{ load: lane.load, rows: lane.ready.sort(byRank).map((node) => node - base) }],
      isUnchecked: lane.unchecked,
    });
    lane.ready = [];
  }
  const portions = space.loads.map((load) => {
    const base = space.base(load);
    const nodes = Array.from({ length: load.count }, (_, row) => base + row).filter((node) => !isDone[node]);
    return { load, rows: nodes.sort(byRank).map((node) => node - base) };
  });
  const [unchecked, checked] = splitOff({ portions, isCycle: true }, isUnchecked);
  return [...steps, ...(unchecked ? [unchecked] : []), ...(checked ? [checked] : [])];
}
