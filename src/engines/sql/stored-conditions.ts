import type { Column } from "../../model/catalog.ts";
import type { Tuple } from "../engine.ts";
import type { Syntax } from "./statements.ts";
import type { Range } from "./stored-selection.ts";

export function whereClause(conditions: readonly string[]): string {
  return conditions.length === 0 ? "" : ` WHERE ${conditions.join(" AND ")}`;
}

/** Each of the columns, compared with the cell at its own position in the tuple. */
export function comparisons(syntax: Syntax, columns: readonly Column[], operator: string, tuple: Tuple): string[] {
  return columns.map((column, at) => `${syntax.name(column.name)} ${operator} ${syntax.literal(tuple[at], column)}`);
}

export function isAmong(syntax: Syntax, columns: readonly Column[], tuples: readonly Tuple[]): string {
  const [only] = columns;
  if (only && columns.length === 1)
    return `${syntax.name(only.name)} IN (${tuples.map(([cell]) => syntax.literal(cell, only)).join(",")})`;
  return `(${tuples.map((tuple) => comparisons(syntax, columns, "=", tuple).join(" AND ")).join(" OR ")})`;
}

export function isInRange(syntax: Syntax, columns: readonly Column[], { from, before }: Range): string[] {
  return [
    ...(from ? isBeyond(syntax, columns, from, ">", ">=") : []),
    ...(before ? isBeyond(syntax, columns, before, "<", "<") : []),
  ];
}

/** Written out column by column, because MySQL uses no index for `(a, b) > (1, 2)`. */
function isBeyond(syntax: Syntax, columns: readonly Column[], edge: Tuple, strict: string, last: string): string[] {
  const equal = comparisons(syntax, columns, "=", edge);
  const beyond = [
    ...comparisons(syntax, columns, strict, edge).slice(0, -1),
    comparisons(syntax, columns, last, edge).at(-1),
  ];
  const whole = `(${beyond.map((comparison, at) => [...equal.slice(0, at), comparison].join(" AND ")).join(" OR ")})`;
  return columns.length === 1 ? [whole] : [...comparisons(syntax, columns.slice(0, 1), `${strict}=`, edge), whole];
}
