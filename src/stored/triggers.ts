import { triggersOn } from "../checks/triggers.ts";
import type { Catalog, Column, Table, TriggerEvent } from "../model/catalog.ts";

/** `NEW.id := …`, `SET NEW.id = …` and `INTO NEW.id`. */
const ASSIGNMENT = /(?:^|[;,]|\b(?:set|begin|then|else)\b)\s*new\.["`]?(\w+)["`]?\s*:?=|\binto\s+new\.["`]?(\w+)/gi;

/** The table that a statement writes, perhaps with its database or schema before it. */
const TARGET =
  /\b(?:(?:insert|replace)\s+(?:\w+\s+)*?into|(?<!key\s+)update(?:\s+(?:ignore|low_priority))*|delete\s+(?:\w+\s+)*?from)\s+(?:["`]?([\w$-]+)["`]?\s*\.\s*)?["`]?([\w$-]+)/gi;

/** The columns of a new row that a trigger may set, as far as its code can be read. */
export function columnsSetByTriggers({ allTriggers, columns }: Table): Column[] {
  const names = allTriggers
    .filter(({ events, timing }) => timing === "before" && events.includes("INSERT"))
    .flatMap(({ code }) => [...(code?.matchAll(ASSIGNMENT) ?? [])])
    .map(([, set, into]) => (set ?? into)?.toLowerCase());
  return columns.filter(({ name }) => names.includes(name.toLowerCase()));
}

/**
 * What a change to the table makes its triggers write, and their triggers in turn, as far as their code can be read.
 * A table of a database that the catalog does not reach is given by its name.
 */
export function writtenByTriggers(table: Table, event: TriggerEvent, { tables }: Catalog): (Table | string)[] {
  const written = new Set<Table | string>();
  const fired = new Set(triggersOn(table, event));
  const isNamed = (own: string, name: string | undefined): boolean => own.toLowerCase() === name?.toLowerCase();
  for (const { code, writes } of fired) {
    for (const [, schema, name] of writes === "yes" && code ? code.matchAll(TARGET) : []) {
      const inSchema = tables.filter((each) => isNamed(each.schema, schema ?? table.schema));
      const target = inSchema.find(({ bareName }) => isNamed(bareName, name));
      if (target) written.add(target);
      else if (schema && !schema.startsWith("pg_") && !inSchema.some(({ kind }) => kind !== "elsewhere"))
        written.add(`${schema}.${name}`);
      for (const trigger of target?.allTriggers ?? []) fired.add(trigger);
    }
  }
  return [...written];
}
