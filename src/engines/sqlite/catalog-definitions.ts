// SQLite's pragmas say nothing of checks, triggers or modules, so these are read from the statements that made them.

import { certain } from "../../base/certain.ts";
import type { Check, Table, Trigger, TriggerEvent, VirtualTable } from "../../model/catalog.ts";
import { columnsMentioned, writesOf } from "../catalog-text.ts";
import { closingParenthesis, isOneOf, nameOf, type Token, tokenize } from "../script/tokens.ts";
import { SQLITE_SYNTAX } from "./script-syntax.ts";

export function readTrigger(name: string, definition: string): Trigger {
  const tokens = tokenize(definition, SQLITE_SYNTAX);
  const eventIndex = tokens.findIndex((token) => isOneOf(token, "INSERT", "UPDATE", "DELETE"));
  const event = certain(tokens[eventIndex], "a trigger's event").text.toUpperCase() as TriggerEvent;
  const timing = tokens[eventIndex - 1];
  const code = definition.slice(tokens.find((token) => isOneOf(token, "BEGIN"))?.start);
  return {
    name,
    events: [event],
    timing: isOneOf(timing, "AFTER") ? "after" : isOneOf(timing, "OF") ? "instead" : "before",
    isRule: false,
    writes: writesOf(code),
    code,
  };
}

export function readChecks(table: Table, definition: string): Check[] {
  if (!/\bcheck\b/i.test(definition)) return [];
  const tokens = tokenize(definition, SQLITE_SYNTAX);
  return tokens.flatMap((token, index) => {
    const open = tokens[index + 1];
    if (!isOneOf(token, "CHECK") || open?.text !== "(") return [];
    const close = closingParenthesis(tokens, index + 1);
    const condition = definition.slice(open.end, tokens[close]?.start).trim();
    const given = isOneOf(tokens[index - 2], "CONSTRAINT") ? tokens[index - 1] : undefined;
    // A check without a name goes by its condition.
    const name = given === undefined ? condition : nameOf(given);
    return [{ name, condition, columns: columnsMentioned(table, tokens.slice(index + 2, close)) }];
  });
}

export function readVirtualTable(definition: string, shadowTables: Table[]): VirtualTable {
  const tokens = tokenize(definition, SQLITE_SYNTAX);
  const module = certain(tokens[tokens.findIndex((token) => isOneOf(token, "USING")) + 1], "a virtual table's module");
  return {
    module: nameOf(module).toLowerCase(),
    shadowTables,
    storesRows: shadowTables.length > 0 && optionOf(tokens, "CONTENT") === undefined,
  };
}

/** The table, in lower case, whose text a search index finds by that table's rowid. */
export function tableIndexedByRowId(definition: string): string | undefined {
  const tokens = tokenize(definition, SQLITE_SYNTAX);
  const key = optionOf(tokens, "CONTENT_ROWID") ?? "rowid";
  return key === "rowid" ? optionOf(tokens, "CONTENT") : undefined;
}

/** The value of a module's option, in lower case. */
function optionOf(tokens: readonly Token[], name: string): string | undefined {
  const index = tokens.findIndex((token, at) => isOneOf(token, name) && isOneOf(tokens[at + 1], "="));
  const value = index < 0 ? undefined : tokens[index + 2];
  return value && nameOf(value).toLowerCase();
}
