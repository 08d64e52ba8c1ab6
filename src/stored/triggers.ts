import type { Column, Table } from "../model/catalog.ts";

/** `NEW.id := …`, `SET NEW.id = …` and `INTO NEW.id`. */
const ASSIGNMENT = /(?:^|[;,]|\b(?:set|begin|then|else)\b)\s*new\.["`]?(\w+)["`]?\s*:?=|\binto\s+new\.["`]?(\w+)/gi;

/** The columns of a new row that a trigger may set, as far as its code can be read. */
export function columnsSetByTriggers({ allTriggers, columns }: Table): Column[] {
  const names = allTriggers
    .filter(({ events, timing }) => timing === "before" && events.includes("INSERT"))
    .flatMap(({ code }) => [...(code?.matchAll(ASSIGNMENT) ?? [])])
    .map(([, set, into]) => (set ?? into)?.toLowerCase());
  return columns.filter(({ name }) => names.includes(name.toLowerCase()));
}
