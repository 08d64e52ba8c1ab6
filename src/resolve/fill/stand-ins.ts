import type { Finding } from "../../findings/finding.ts";
import type { Column } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import type { Node } from "../../model/node.ts";
import { holdsStandIn, STAND_IN_WORD } from "../../model/stand-in.ts";
import { identify } from "../identify.ts";
import { columnsOf, type KeyRole } from "../key-role.ts";
import { keyOver } from "../pointer.ts";
import type { WrittenCell } from "../table-draft.ts";

/**
 * Takes a value that a template could not compute without the application, and returns whether it was one. Its cell
 * gets a harmless value, so that the database can judge the rest of the row. `reasons` are the file's findings of that.
 */
export function takeStandIn(at: WrittenCell, role: KeyRole, reasons: readonly Finding[]): boolean {
  const { draft, part, row, cell } = at;
  const node = part.fixture.rows.node(cell);
  if (role.kind === "unknown" || !hasStandIn(node)) return false;
  const { line } = part.fixture.place(node.start);
  const reason = reasons.find((found) => found.line === line) ?? reasons[0];
  if (reason === undefined) return false;
  const columns = columnsOf(role);
  draft.lose(row, reason, columns);
  for (const column of columns) {
    // An id comes from the label later, and no made-up value would match a parent.
    const isKey = part.idColumns.includes(column) || keyOver(part.table, [column]) !== undefined;
    if (!isKey && !column.isGenerated) draft.set(row, column, harmlessValue(column, row));
  }
  return true;
}

function hasStandIn(node: Node): boolean {
  if (node.kind === "scalar") return holdsStandIn(node.text);
  return node.kind === "list" ? node.items.some(hasStandIn) : node.entries.some(({ value }) => hasStandIn(value));
}

/** It differs from row to row where it can, since the column may be unique. */
function harmlessValue({ type, isNullable }: Column, row: number): Cell {
  if (isNullable) return null;
  switch (type.kind) {
    case "integer":
      return String(type.max - (BigInt(row) % type.max));
    case "decimal":
    case "float":
    case "boolean":
      return "1";
    case "text":
    case "untyped":
      return `${row}${STAND_IN_WORD}`.slice(0, type.kind === "text" ? type.characters : undefined);
    case "bytes":
      return Buffer.from(String(row));
    case "uuid":
      return identify(`${row}${STAND_IN_WORD}`, "uuid");
    case "date":
      return "2000-01-01";
    case "timestamp":
      return "2000-01-01 00:00:00";
    case "time":
      return "00:00:00";
    case "enum":
      return type.values[0];
    case "json":
    case "array":
      return "{}";
    default:
      return undefined;
  }
}
