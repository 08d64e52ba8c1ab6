import { at } from "../../../base/certain.ts";
import { descriptorOf } from "../../../engines/registry.ts";
import type { Adapter } from "../adapters/adapter.ts";
import type { Column, Table } from "../schema.ts";

export const QUOTED_TEXT = /'(?:[^']|'')*'/g;
const TOKEN = /'(?:[^']|'')*'|"(?:[^"]|"")*"|`(?:[^`]|``)*`|\d+(?:\.\d+)?|\w+|[-+*/<>=~!@#%^&|?]+|\S/g;

const KEYWORDS = new Set("AND ASC BETWEEN CASE DESC ELSE END FALSE IN IS NOT NULL OR THEN TRUE WHEN".split(" "));
const OPERATORS = new Set("( ) , + - * = < > <= >= <> !=".split(" "));
const FUNCTIONS = new Set("abs coalesce lower ltrim nullif replace round rtrim substr trim upper".split(" "));

/** PostgreSQL writes out the casts that it would make anyway. */
const IMPLIED_CAST = /::(?:text|character varying|bpchar|numeric|double precision|smallint|integer|bigint)\b(?:\[\])?/g;

/**
 * An expression, rewritten for the target. Only columns, literals, comparisons, arithmetic, CASE and a few functions
 * mean the same everywhere; with anything else the result is undefined.
 */
export function portableSql(
  sql: string,
  table: Table,
  origin: Adapter | undefined,
  target: Adapter,
): string | undefined {
  const { quoteName, quoteText } = descriptorOf(target.dialect);
  // Each text is replaced by its number in this list, so that no rewriting touches it.
  const texts: string[] = [];
  const code = (origin?.spellings.escapesQuotes ? sql.replaceAll("\\'", "'") : sql).replace(
    QUOTED_TEXT,
    (text) => `'${texts.push(text.slice(1, -1).replaceAll("''", "'")) - 1}'`,
  );
  const enums = new Set(table.columns.map((column) => column.enumType));
  const tokens = standardise(code, enums).match(TOKEN) ?? [];
  const translated = tokens.map((token, index) => {
    if (/^'\d+'$/.test(token)) return quoteText(at(texts, Number(token.slice(1, -1))));
    // PostgreSQL does not take 0 and 1 for booleans.
    if (/^[01]$/.test(token) && followsBoolean(tokens, index, table)) {
      return token === "1" ? target.spellings.true : target.spellings.false;
    }
    if (/^\d/.test(token) || OPERATORS.has(token) || KEYWORDS.has(token.toUpperCase())) return token;
    if (token === "||") {
      return [origin ?? target, target].every(({ abilities }) => abilities.has("concatenation")) ? token : undefined;
    }
    if (tokens[index + 1] === "(") return functionName(token.toLowerCase(), origin, target);
    const column = columnOf(token, table);
    return column && !column.isArray ? quoteName(column.name) : undefined;
  });
  if (translated.includes(undefined)) return undefined;
  // MySQL wants no space between a function and its bracket.
  return translated
    .map((token, index) => (tokens[index + 1] === "(" ? token : `${token} `))
    .join("")
    .trim();
}

function columnOf(token: string, { columns }: Table): Column | undefined {
  const name = /^["`]/.test(token) ? token.slice(1, -1) : token;
  return columns.find((column) => column.name.toLowerCase() === name.toLowerCase());
}

/** Whether a token is what a boolean column is compared with. */
function followsBoolean(tokens: readonly string[], index: number, table: Table): boolean {
  if (index < 2 || !/^(=|<>|!=)$/.test(at(tokens, index - 1))) return false;
  return columnOf(at(tokens, index - 2), table)?.type === "boolean";
}

/** Without the casts and character sets that catalogs write out, and with `IN` for PostgreSQL's `= ANY`. */
function standardise(code: string, enums: ReadonlySet<string | undefined>): string {
  return code
    .replace(IMPLIED_CAST, "")
    .replace(/::(\w+)/g, (cast, type: string) => (enums.has(type) ? "" : cast))
    .replace(/\b_(utf8\w*|latin1|ascii)(?=')/g, "")
    .replace(
      /(= ANY|<> ALL) \((?:\(ARRAY\[([^\]]*)\]\)|ARRAY\[([^\]]*)\])\)/g,
      (_, test: string, inner?: string, bare?: string) => `${test === "= ANY" ? "IN" : "NOT IN"} (${inner ?? bare})`,
    );
}

function functionName(name: string, origin: Adapter | undefined, { spellings }: Adapter): string | undefined {
  if (name === "ifnull") return "coalesce";
  const countsCharacters = origin?.spellings.characterCount ?? ["length", "char_length"];
  if (countsCharacters.includes(name)) return spellings.characterCount[0];
  return FUNCTIONS.has(name) || spellings.sharedFunctions.includes(name) ? name : undefined;
}
