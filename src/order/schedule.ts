import { at } from "../base/certain.ts";
import { type RowNumber, rowNumber } from "../model/row-number.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { components, targetsOf } from "./graph.ts";
import { type Group, towardsChildren, towardsParents } from "./group.ts";
import { filterStep, type InsertStep, type Portion, wholeTable } from "./step.ts";

export type RowTest = (tableRows: TableRows, row: RowNumber) => boolean;

/** Past this many turns from table to table, the rest goes in one step, so that round trips do not grow with rows. */
const MOST_TURNS = 32;

/** The rows of one table whose parents are all in, and that go in with checks on, or all with checks off. */
interface Queue {
  readonly tableRows: TableRows;
  readonly isUnchecked: boolean;
  readonly ready: number[];
}

/**
 * Puts each row of a group after its parents, staying with one table for as long as it has rows that are ready
 * (Kahn's algorithm). Rows that never become ready are in a cycle, or wait for one, and go in together at the end.
 */
export function schedule(group: Group, isUnchecked: RowTest, loadsCycles: boolean): InsertStep[] {
  const { space } = group;
  const parents = towardsParents(group);
  const children = towardsChildren(group);
  // Within a step, this keeps the file's order wherever the references allow.
  const rank = components(parents).of;
  const portionOf = (tableRows: TableRows, members: number[]): Portion => {
    const first = space.first(tableRows);
    members.sort((one, other) => at(rank, one) - at(rank, other));
    return { tableRows, rows: members.map((member) => rowNumber(member - first)) };
  };

  const queues: Queue[] = [];
  const queueOf: Queue[] = [];
  for (const tableRows of space.tables) {
    const checked = { tableRows, isUnchecked: false, ready: [] };
    const unchecked = { tableRows, isUnchecked: true, ready: [] };
    queues.push(checked, unchecked);
    for (const row of wholeTable(tableRows).rows) queueOf.push(isUnchecked(tableRows, row) ? unchecked : checked);
  }
  // Each row waits for its parents and for one more release, which a row with an unknown parent gets last of all.
  const waitsFor = parents.starts.subarray(1).map((end, member) => end - at(parents.starts, member) + 1);
  const release = (member: number): void => {
    waitsFor[member] = at(waitsFor, member) - 1;
    if (waitsFor[member] === 0) at(queueOf, member).ready.push(member);
  };
  const unplaced = new Set<number>(group.unplaced);
  for (const member of waitsFor.keys()) if (!unplaced.has(member)) release(member);

  const steps: InsertStep[] = [];
  const isDone = new Uint8Array(space.size);
  while (!loadsCycles || steps.length < MOST_TURNS) {
    const queue = queues.find(({ ready }) => ready.length > 0);
    if (queue) {
      for (const member of queue.ready) {
        isDone[member] = 1;
        for (const child of targetsOf(children, member)) release(child);
      }
      const portion = portionOf(queue.tableRows, queue.ready.splice(0));
      steps.push({ kind: "insert", portions: [portion], isUnchecked: queue.isUnchecked });
    } else if (loadsCycles || unplaced.size === 0) break;
    else {
      for (const member of unplaced) release(member);
      unplaced.clear();
    }
  }
  const rest = space.tables.map((tableRows) => {
    const first = space.first(tableRows);
    const members = wholeTable(tableRows).rows.map((row) => first + row);
    return portionOf(
      tableRows,
      members.filter((member) => !isDone[member]),
    );
  });
  return [...steps, ...splitOffUnchecked({ kind: "insert", portions: rest, isCycle: true }, isUnchecked)];
}

export function splitOffUnchecked(step: InsertStep, isUnchecked: RowTest): InsertStep[] {
  return [
    { ...filterStep(step, isUnchecked), isUnchecked: true },
    filterStep(step, (tableRows, row) => !isUnchecked(tableRows, row)),
  ];
}
