import type { Column, Table, Trigger, TriggerEvent } from "../model/catalog.ts";

/** `likely` is reported even if the row never reaches the database; `possible` only if the database agrees. */
export type Certainty = "certain" | "likely" | "possible";

/** Code that runs other code, or drops a row, may do anything. */
const OPAQUE_CODE = /\b(perform|call|ignore|return\s+null|execute)\b/i;

/**
 * How sure a mistake about these columns or tables is, given that a trigger on one of the tables may mend it.
 * `ifUnread` is the answer for triggers whose code the role cannot read.
 */
export function certaintyDespiteTriggers(
  tables: readonly Table[],
  names: readonly string[],
  ifUnread: Certainty = "possible",
): Certainty {
  const certainties = tables.map(({ triggers, triggerCode }): Certainty => {
    if (triggers !== "some") return triggers === "none" ? "certain" : "likely";
    if (triggerCode === undefined) return ifUnread;
    const code = triggerCode.toLowerCase();
    const words = code.split(/[^\p{L}\d_]+/u);
    const isMentioned = (name: string): boolean => words.includes(name.toLowerCase());
    return OPAQUE_CODE.test(code) || names.some(isMentioned) ? "possible" : "likely";
  });
  return certainties.includes("possible") ? "possible" : certainties.includes("likely") ? "likely" : "certain";
}

/** The known triggers that a change of this table may fire. */
export function triggersOn(table: Table, event: TriggerEvent): Trigger[] {
  return [table, ...table.descendants]
    .flatMap(({ allTriggers }) => allTriggers)
    .filter(({ events }) => events.includes(event));
}

/** Whether a known trigger may write other rows, or draw from a sequence, when a row is inserted. */
export function writesOnInsert(table: Table): boolean {
  return triggersOn(table, "INSERT").some(({ writes, code }) => writes !== "no" || code?.includes("nextval"));
}

/** Whether inserting into some of the tables may make a trigger add a row to `target`. */
export function mayBeFilledBy(tables: readonly Table[], target: Table): boolean {
  const name = target.bareName.toLowerCase();
  return tables
    .flatMap((table) => (table === target ? [] : triggersOn(table, "INSERT")))
    .some(({ writes, code }) => writes !== "no" && (code === undefined || code.toLowerCase().includes(name)));
}

const INSERT = /\binto\s+([^\s(]+)\s*(?:\(([^)]*)\)|values\s*\(\s*(null|default)\b)?/g;

/** Whether the triggers of these tables insert into `target`, and can be seen never to give the column a value. */
export function leavesToCounter(tables: readonly Table[], target: Table, column: Column): boolean {
  const wordsOf = (text = ""): string[] => text.split(/[^\p{L}\d_]+/u).filter(Boolean);
  const inserts = tables
    .flatMap((table) => triggersOn(table, "INSERT"))
    .flatMap(({ code }) => [...(code?.toLowerCase().matchAll(INSERT) ?? [])])
    .filter(([, name]) => wordsOf(name).at(-1) === target.bareName.toLowerCase());
  const omits = ([, , columns, firstValue]: RegExpMatchArray): boolean =>
    columns === undefined
      ? firstValue !== undefined && column.index === 0
      : !wordsOf(columns).includes(column.name.toLowerCase());
  return inserts.length > 0 && inserts.every(omits);
}

/** Whether there is or may be any trigger, or anything that acts like one. */
export function mayHaveTriggers(table: Table): boolean {
  return [table, ...table.descendants].some(
    ({ triggers, allTriggers, hidesTriggers }) => triggers !== "none" || allTriggers.length > 0 || hidesTriggers,
  );
}
