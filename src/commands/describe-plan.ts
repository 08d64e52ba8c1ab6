import { groupBy } from "../base/group-by.ts";
import type { TableReport } from "../findings/report.ts";
import { needsParent } from "../order/row-space.ts";
import type { Step } from "../order/step.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import type { Plan } from "../write/plan.ts";

/** The tables in load order, each with the keys that put it there. */
export function describePlan(
  { groups, steps, verdicts }: Plan,
  milliseconds?: ReadonlyMap<TableRows, number>,
): TableReport[] {
  const links = groupBy(verdicts.links.filter(needsParent), ({ child }) => child);
  const notes = new Map<TableRows, string>();
  for (const step of steps) {
    const note = noteOn(step);
    if (note) for (const { load } of step.portions) notes.set(load, note);
  }
  return groups.flatMap((group) =>
    group.map((load) => ({
      name: load.table.name,
      rows: load.count,
      milliseconds: milliseconds && Math.round((milliseconds.get(load) ?? 0) * 10) / 10,
      after: (links.get(load) ?? []).flatMap(({ key, parentLoads }) =>
        parentLoads.map((parent) => ({
          table: parent.table.name,
          columns: key.columns.map(({ name }) => name),
          key: key.name || undefined,
          cycle: group.includes(parent),
        })),
      ),
      note: notes.get(load),
    })),
  );
}

function noteOn({ update, isUnchecked, isCycle }: Step): string | undefined {
  if (update) return `${update.columns.map(({ name }) => name).join(", ")} goes in as NULL and is set afterwards`;
  if (isUnchecked) return "some rows go in with checks off, and are verified";
  return isCycle ? "rows that refer to each other go in together" : undefined;
}
