import type { Column, Table } from "../model/catalog.ts";
import type { Cell } from "../model/cell.ts";
import { type SetFacts, TIMESTAMPS } from "../model/set-facts.ts";
import { Encoder } from "../values/encoder.ts";
import { Objection } from "../values/objection.ts";
import { withoutFile } from "../values/value-context.ts";
import { fold } from "./names.ts";

/** The timestamps of Prisma, Sequelize, TypeORM and Ecto, which the application fills and the database does not. */
const OTHER_TIMESTAMPS = ["createdat", "updatedat", "insertedat"];

/** Whether a labelled row that leaves the column out gets the current time, unless its set's facts say otherwise. */
export function isFilledWhenOmitted({ name, isNullable, hasDefault }: Column): boolean {
  return TIMESTAMPS.includes(name) || (!isNullable && !hasDefault && OTHER_TIMESTAMPS.includes(fold(name)));
}

/** The columns that are filled with the current time, each with that time as a cell. */
export function timestampsOf(table: Table, wanted: SetFacts["timestamps"], now: string): Map<Column, Cell> {
  const isWanted = (column: Column): boolean =>
    typeof wanted === "object" ? wanted.includes(column.name) : wanted !== false && isFilledWhenOmitted(column);
  return new Map(
    table.columns
      .filter((column) => isWanted(column) && !column.isGenerated)
      .flatMap((column) => {
        const cell = new Encoder(column.type, withoutFile("UTC")).text(timeFor(column, now), false);
        return cell instanceof Objection ? [] : [[column, cell] as const];
      }),
  );
}

/** In a text column, the time is written as the column's own framework would write it. */
function timeFor({ name, type }: Column, now: string): string {
  if (type.kind === "integer") return String(Math.floor(Date.parse(now) / 1000));
  if (type.kind !== "text") return now;
  const isRailsName = TIMESTAMPS.includes(name) || !OTHER_TIMESTAMPS.includes(fold(name));
  return isRailsName ? `${now.slice(0, 19).replace("T", " ")} UTC` : new Date(now).toISOString();
}
