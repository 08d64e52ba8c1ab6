import type { Column, Table } from "../model/catalog.ts";
import type { Cell } from "../model/cell.ts";
import type { SetFacts } from "../model/set-facts.ts";
import { TIMESTAMPS } from "../model/set-facts.ts";
import { Encoder } from "../values/encoder.ts";
import { Objection, withoutFile } from "../values/objection.ts";
import { secondsOf } from "../values/time/calendar.ts";
import { parseMoment } from "../values/time/moment.ts";
import type { ResolveContext } from "./context.ts";

/** The columns that Rails would fill with the current time, each with that time as a cell. */
export function timestampsOf(
  table: Table,
  wanted: SetFacts["timestamps"],
  { now }: ResolveContext,
): (readonly [Column, Cell])[] {
  if (wanted === false) return [];
  const names = typeof wanted === "object" ? wanted : TIMESTAMPS;
  const moment = parseMoment(now, true);
  return table.columns.flatMap((column) => {
    if (!names.includes(column.name) || column.isGenerated || moment instanceof Objection) return [];
    const { kind } = column.type;
    const text =
      kind === "integer"
        ? String(secondsOf(moment))
        : kind === "text"
          ? `${now.slice(0, 19).replace("T", " ")} UTC`
          : now;
    const cell = new Encoder(column.type, withoutFile("UTC")).text(text, false);
    return cell instanceof Objection ? [] : [[column, cell] as const];
  });
}
