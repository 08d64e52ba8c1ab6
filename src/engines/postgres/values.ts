import type { Column, Table } from "../../model/catalog.ts";
import { type Cell, hexOf, Sql } from "../../model/cell.ts";
import { canonicalFraction } from "../sql/sql-engine.ts";
import type { Syntax } from "../sql/statements.ts";

export function quoteName(identifier: string): string {
  return `"${identifier.replaceAll('"', '""')}"`;
}

/** The E form means the same whatever standard_conforming_strings is. */
export function quoteText(text: string): string {
  return /['\\]/.test(text) ? `E'${text.replace(/['\\]/g, "$&$&")}'` : `'${text}'`;
}

export function postgresSyntax(isPartitioned: (table: Table) => boolean): Syntax {
  const table = ({ schema, bareName }: Table): string => `${quoteName(schema)}.${quoteName(bareName)}`;
  return {
    name: quoteName,
    table,
    // Without ONLY, a statement would reach the rows of tables that inherit from this one.
    from: (each) => (isPartitioned(each) ? table(each) : `ONLY ${table(each)}`),
    readable: (_, reference) => reference,
    literal(cell) {
      if (typeof cell === "string") return quoteText(cell);
      if (cell === null) return "NULL";
      if (cell === undefined) return "DEFAULT";
      return cell instanceof Sql ? `(${cell.expression}\n)` : quoteText(`\\x${hexOf(cell)}`);
    },
  };
}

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
