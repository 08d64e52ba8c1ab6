import type { Column, Table } from "../../model/catalog.ts";
import { type Cell, hexOf, Sql } from "../../model/cell.ts";
import { canonicalFraction } from "../sql/fractions.ts";
import type { Syntax } from "../sql/statements.ts";

export function quoteName(identifier: string): string {
  return `\`${identifier.replaceAll("`", "``")}\``;
}

/** The session is never in NO_BACKSLASH_ESCAPES. Even if it were, a doubled quote could not end the text. */
export function quoteText(text: string): string {
  return /['\\]/.test(text) ? `'${text.replace(/['\\]/g, "$&$&")}'` : `'${text}'`;
}

function tableName({ schema, bareName }: Table): string {
  return `${quoteName(schema)}.${quoteName(bareName)}`;
}

export const MYSQL_SYNTAX: Syntax = {
  name: quoteName,
  table: tableName,
  from: tableName,
  literal(cell, { type, hasDefault }) {
    if (typeof cell === "string") {
      if (type.kind === "bits" && /^[01]+$/.test(cell)) return `b'${cell}'`;
      // In quotes, a large integer would be compared as a double.
      return type.kind === "integer" && /^-?\d+$/.test(cell) ? cell : quoteText(cell);
    }
    if (cell === null) return "NULL";
    // Where there is no default, DEFAULT is refused before a trigger can fill the gap.
    if (cell === undefined) return hasDefault ? "DEFAULT" : "NULL";
    return cell instanceof Sql ? `(${cell.expression}\n)` : `X'${hexOf(cell)}'`;
  },
  readable({ type, typeName }, reference) {
    if (type.kind === "bytes") return `HEX(${reference})`;
    if (type.kind === "bits") return `LPAD(BIN(${reference}), ${type.length}, '0')`;
    // A FLOAT is printed with six digits, which is too few to store it again.
    return typeName.startsWith("float") ? `${reference} + 0e0` : reference;
  },
};

export function decoder({ type }: Column): ((read: Cell) => Cell) | undefined {
  if (type.kind === "bytes") return (read) => Buffer.from(String(read), "hex");
  return type.kind === "timestamp" || type.kind === "time" ? canonicalFraction : undefined;
}
