import type { Dependency, TableReport } from "../findings/report.ts";
import { widthOf } from "./excerpt.ts";
import type { Palette } from "./palette.ts";
import { printable } from "./printable.ts";
import { counted } from "./quantities.ts";

/** The tables in load order, each with the foreign keys that put it there. */
export function renderPlan(tables: readonly TableReport[], palette: Palette): string {
  const steps = tables.map((table) => ({ table, name: printable(table.name), rows: counted(table.rows, "row") }));
  const numberWidth = String(steps.length).length;
  const headWidth = Math.max(0, ...steps.map(({ name, rows }) => widthOf(name) + rows.length));
  const margin = " ".repeat(numberWidth + 4);
  return steps
    .flatMap(({ table, name, rows }, index) => {
      const gap = " ".repeat(headWidth - widthOf(name) - rows.length + 2);
      return [
        `${String(index + 1).padStart(numberWidth)}. ${palette.strong(name)}${gap}${rows}`,
        ...table.after.map((dependency) => margin + reason(table, dependency, palette)),
        ...(table.note === undefined ? [] : [margin + palette.notice(printable(table.note))]),
      ];
    })
    .join("\n");
}

function reason(child: TableReport, { table, columns, key, cycle }: Dependency, palette: Palette): string {
  const relation = table === child.name ? "refers to itself" : `${cycle ? "in a cycle with" : "after"} ${table}`;
  const by = columns.length === 0 ? "" : ` by ${columns.join(", ")}`;
  return printable(relation + by) + (key === undefined ? "" : palette.faint(` (${printable(key)})`));
}
