import type { Column } from "../../model/catalog.ts";
import type { RowNumber } from "../../model/row-number.ts";
import { Objection } from "../../values/objection.ts";
import type { ResolveContext } from "../context.ts";
import { keyFromLabel } from "../identify.ts";
import { columnsOf } from "../key-role.ts";
import { forEachRow } from "../table-draft.ts";
import { timestampsOf } from "../timestamps.ts";
import type { FilledPart } from "./fill-written.ts";
import { idTooLarge } from "./invalid-value.ts";

const KINDS_WITH_IDS = new Set(["integer", "uuid", "text", "decimal", "untyped", "other"]);

/** Fills the columns that a part's rows leave out: ids from labels, timestamps, and DBUnit's NULLs. */
export function fillOmitted(filled: FilledPart, context: ResolveContext): void {
  const { draft, part } = filled;
  for (const [position, column] of part.idColumns.entries())
    if (!column.isGenerated && KINDS_WITH_IDS.has(column.type.kind)) fillIds(filled, column, position, context);
  const cells = part.isFilledIn ? timestampsOf(part.table, part.facts.timestamps, context.now) : new Map();
  for (const column of columnsNullWhenOmitted(filled)) cells.set(column, null);
  for (const [column, cell] of cells) {
    forEachRow(filled, (row) => {
      if (draft.cell(row, column) === undefined) draft.set(row, column, cell);
    });
  }
}

function fillIds(filled: FilledPart, column: Column, position: number, { identify }: ResolveContext): void {
  const { draft, part, reader } = filled;
  const encoder = reader.encoderOf(column);
  // An id that was written but could not be read must not be replaced by one that may clash.
  const isWanted = (row: RowNumber): boolean =>
    draft.cell(row, column) === undefined && draft.faults.get(row)?.lost.has(column) !== true;
  forEachRow(filled, (row, source) => {
    const label = part.fixture.rows.labels[source];
    if (label === undefined || !isWanted(row)) return;
    const id = encoder.text(keyFromLabel(identify, label, column, position), true);
    if (!(id instanceof Objection)) draft.set(row, column, id);
    else if (draft.labelGiving(row, [column]) === undefined)
      draft.reject(row, idTooLarge(draft, row, column, part.set), column.name, [column]);
  });
}

function columnsNullWhenOmitted({ part, sources: [first] }: FilledPart): Column[] {
  const { nullWhenOmitted } = part.fixture.conventions;
  if (nullWhenOmitted === "none" || first === undefined) return [];
  return part
    .rolesIn(first)
    .flatMap(columnsOf)
    .filter((column) => column.isNullable && !column.isGenerated)
    .filter((column) => nullWhenOmitted === "columns-of-any-row" || part.cellGiving(first, [column]) !== undefined);
}
