import type { Column, KeyAction, Table, Trigger } from "../model/catalog.ts";
import { isOneOf, nameOf, type Token } from "./script/tokens.ts";

const COMMENT = /--[^\n]*|\/\*.*?\*\//gs;
const WRITING =
  /\b(insert\s+(\w+\s+){0,2}into|replace\s+into|merge\s+into|delete\s+(\w+\s+)?from|update\s+[^;]{1,200}?\sset|truncate\s+[\w"])/i;
const CALLING = /\b(perform|call|execute)\b/i;

const ACTIONS: readonly KeyAction[] = ["no action", "restrict", "cascade", "set null", "set default"];

/** Reads a trigger's code, which is undefined where the role may not see it. */
export function writesOf(code: string | undefined): Trigger["writes"] {
  if (code === undefined) return "unknown";
  // Strings are read too, since they may hold a statement that the trigger builds.
  const statements = code.replace(COMMENT, " ");
  if (WRITING.test(statements)) return "yes";
  return CALLING.test(statements) ? "unknown" : "no";
}

/** Of the words that SQL has for it, such as `SET NULL`. */
export function keyActionOf(words: string | undefined): KeyAction {
  return ACTIONS.find((action) => action === words?.toLowerCase()) ?? "unknown";
}

/** The columns that an expression names. */
export function columnsMentioned(table: Table, tokens: readonly Token[]): Column[] {
  const names = tokens
    .filter((token, index) => !token.text.startsWith("'") && !isOneOf(tokens[index + 1], "("))
    .map((token) => nameOf(token).toLowerCase());
  return table.columns.filter(({ name }) => names.includes(name.toLowerCase()));
}
