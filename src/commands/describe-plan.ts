import { groupBy } from "../base/group-by.ts";
import type { TableReport } from "../findings/report.ts";
import { needsParent } from "../order/link.ts";
import type { Step } from "../order/step.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import type { Plan } from "../write/plan.ts";
import type { Written } from "../write/write.ts";

/** The tables in load order, each with the keys that put it there. After a write, the rows are those that were stored. */
export function describePlan(plan: Plan, written?: Written): TableReport[] {
  const { groups, steps } = written?.order ?? plan.order;
  const links = groupBy(plan.links.filter(needsParent), ({ child }) => child);
  const notes = new Map<TableRows, string>();
  for (const step of steps) {
    const note = noteOn(step);
    if (note) for (const { tableRows } of step.portions) notes.set(tableRows, note);
  }
  return groups.flatMap((group) =>
    group.map((tableRows) => ({
      name: tableRows.table.name,
      rows: written?.pass.stored.get(tableRows) ?? tableRows.count,
      milliseconds: written && Math.round((written.milliseconds.get(tableRows) ?? 0) * 10) / 10,
      after: (links.get(tableRows) ?? []).flatMap(({ key, parentTables }) =>
        parentTables.map((parent) => ({
          table: parent.table.name,
          columns: key.columns.map(({ name }) => name),
          key: key.name || undefined,
          cycle: group.includes(parent),
        })),
      ),
      note: notes.get(tableRows),
    })),
  );
}

function noteOn(step: Step): string | undefined {
  if (step.kind === "make-room") return undefined;
  if (step.kind === "update")
    return `${step.columns.map(({ name }) => name).join(", ")} goes in as NULL and is set afterwards`;
  if (step.isUnchecked) return "some rows go in with checks off, and are verified";
  return step.isCycle ? "rows that refer to each other go in together" : undefined;
}
