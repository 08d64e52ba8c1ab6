import { finding } from "../findings/finding.ts";
import type { Column } from "../model/catalog.ts";
import type { Cell } from "../model/cell.ts";
import type { Check } from "./check.ts";

const WELL_KNOWN_TEXT =
  /^\s*((MULTI)?(POINT|LINESTRING|POLYGON)|GEOM(ETRY)?COLLECTION)\s*(\([\w\s.,()+-]*\)|EMPTY)\s*$/i;
const LONGEST_SHAPE_SHOWN = 60;

/** A value of a type that only the database can judge. */
export const refusedValues: Check = {
  explain({ tableRows, row }, { message, details }) {
    if (details.kind !== "value") return undefined;
    const shapeIn = (column: Column): string | undefined => wellKnownText(tableRows.cell(row, column), column);
    const { columns } = tableRows.table;
    // MySQL does not say which column's geometry it cannot read.
    const column = columns.find(({ name }) => name === details.columns?.[0]) ?? columns.find(shapeIn);
    if (column === undefined) return undefined;
    const shape = shapeIn(column);
    const help = shape
      ? `The column takes a geometry, not its text. Write it as !sql ST_GeomFromText('${shape.length > LONGEST_SHAPE_SHOWN ? "…" : shape}').`
      : `Give a value that is valid for ${column.typeName}.`;
    const problem = `${tableRows.describe(row)}: the value for ${column.name} (${column.typeName}) is refused: ${message}`;
    const found = finding("invalid-value", problem, tableRows.place(row, [column]), {
      help,
      ...tableRows.about(row, column),
    });
    return { found, cause: column.name };
  },
};

function wellKnownText(cell: Cell, { type }: Column): string | undefined {
  if (type.kind !== "bytes" || !type.isSpatial) return undefined;
  const text = cell instanceof Uint8Array ? Buffer.from(cell).toString() : cell;
  return typeof text === "string" && WELL_KNOWN_TEXT.test(text) ? text.trim() : undefined;
}
