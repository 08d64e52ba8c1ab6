import type { Column, Table } from "../../model/catalog.ts";
import { type Cell, hexOf, Sql } from "../../model/cell.ts";
import { canonicalFraction } from "../sql/fractions.ts";
import type { Syntax } from "../sql/statements.ts";

export function quoteName(identifier: string): string {
  return `"${identifier.replaceAll('"', '""')}"`;
}

/** The E form means the same whatever standard_conforming_strings is. */
export function quoteText(text: string): string {
  return /['\\]/.test(text) ? `E'${text.replace(/['\\]/g, "$&$&")}'` : `'${text}'`;
}

function tableName({ schema, bareName }: Table): string {
  return `${quoteName(schema)}.${quoteName(bareName)}`;
}

export const POSTGRES_SYNTAX: Syntax = {
  name: quoteName,
  table: tableName,
  // The rows of a table that merely inherits from this one are its own, and ONLY leaves them alone.
  from: (table) => (table.routesRows ? tableName(table) : `ONLY ${tableName(table)}`),
  readable: (_, reference) => reference,
  literal(cell) {
    if (typeof cell === "string") return quoteText(cell);
    if (cell === null) return "NULL";
    if (cell === undefined) return "DEFAULT";
    return cell instanceof Sql ? `(${cell.expression}\n)` : quoteText(`\\x${hexOf(cell)}`);
  },
};

const COPY_SPECIAL = /[\\\t\n\r]/;
const COPY_ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r" };

export function copyField(cell: Cell): string {
  if (typeof cell === "string") {
    return COPY_SPECIAL.test(cell) ? cell.replace(/[\\\t\n\r]/g, (special) => COPY_ESCAPES[special] ?? special) : cell;
  }
  return cell instanceof Uint8Array ? `\\\\x${hexOf(cell)}` : "\\N";
}

export function decoder({ type }: Column): ((read: Cell) => Cell) | undefined {
  switch (type.kind) {
    case "boolean":
      return (read) => (read === "t" ? "1" : "0");
    case "bytes":
      return (read) => Buffer.from(String(read).slice(2), "hex");
    case "timestamp":
      return (read) => canonicalFraction(String(read).replace(/\+00$/, ""));
    case "time":
      return canonicalFraction;
    default:
      return undefined;
  }
}
