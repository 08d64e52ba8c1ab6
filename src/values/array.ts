import { parse } from "postgres-array";

export type ArrayItem = string | null | readonly ArrayItem[];

/** The elements of a PostgreSQL array's text, as text. */
export function parseArray(text: string): readonly ArrayItem[] {
  return parse(text);
}
