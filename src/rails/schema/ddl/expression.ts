import type { Dialect } from "../../../engines/dialect.ts";
import type { Table } from "../schema.ts";
import { quoteName, quoteText } from "./quoting.ts";

const TEXT = /'(?:[^']|'')*'/g;
const TOKEN = /'(?:[^']|'')*'|"(?:[^"]|"")*"|`(?:[^`]|``)*`|\d+(?:\.\d+)?|\w+|[-+*/<>=~!@#%^&|?]+|\S/g;

const SIGNS: readonly (readonly [Dialect, RegExp])[] = [
  [
    "postgres",
    /::|\bARRAY\[|\b(PARTITION BY|INHERITS) ?(RANGE|LIST|HASH)? ?\(|\b(nextval|uuid_generate_v\d|jsonb_\w+|num_nonnulls)\(/i,
  ],
  ["mysql", /`|\b_utf8|\bENGINE ?=|\bON UPDATE\b|\b(uuid|uuid_to_bin|curdate)\(/i],
  ["sqlite", /\b(strftime|datetime|julianday|unixepoch|randomblob|typeof|iif)\(|\b(GLOB|WITHOUT ROWID|STRICT)\b/i],
];

/** The engine whose own syntax a piece of SQL has, if any. */
export function dialectOfSql(sql: string): Dialect | undefined {
  const code = sql.replace(TEXT, "''");
  // MySQL's table options begin with the engine, and may go on to partitions.
  return (/^ENGINE\b/i.test(code) ? SIGNS.slice(1) : SIGNS).find(([, sign]) => sign.test(code))?.[0];
}

const KEYWORDS = new Set("AND ASC BETWEEN CASE DESC ELSE END FALSE IN IS NOT NULL OR THEN TRUE WHEN".split(" "));
const OPERATORS = new Set("( ) , + - * = < > <= >= <> !=".split(" "));
const FUNCTIONS = new Set("abs coalesce lower ltrim nullif replace round rtrim substr trim upper".split(" "));

/** PostgreSQL writes out the casts that it would make anyway. */
const IMPLIED_CAST = /::(?:text|character varying|bpchar|numeric|double precision|smallint|integer|bigint)\b(?:\[\])?/g;

/**
 * An expression in another engine's SQL. Only columns, literals, comparisons, arithmetic, CASE and a few functions
 * mean the same everywhere; with anything else the result is undefined.
 */
export function portableSql(
  sql: string,
  table: Table,
  origin: Dialect | undefined,
  target: Dialect,
): string | undefined {
  const texts: string[] = [];
  // Texts are set aside so that no rewriting touches them. MySQL's catalog escapes their quotes.
  const code = (origin === "mysql" ? sql.replaceAll("\\'", "'") : sql).replace(
    TEXT,
    (text) => `'${texts.push(text.slice(1, -1).replaceAll("''", "'")) - 1}'`,
  );
  const enums = new Set(table.columns.map((column) => column.enumType));
  const tokens = standardise(code, enums).match(TOKEN) ?? [];
  const columnOf = (token = ""): Table["columns"][number] | undefined => {
    const name = /^["`]/.test(token) ? token.slice(1, -1) : token;
    return table.columns.find((column) => column.name.toLowerCase() === name.toLowerCase());
  };
  const translated = tokens.map((token, index) => {
    if (token.startsWith("'")) return quoteText(texts[Number(token.slice(1, -1))] ?? "", target);
    // PostgreSQL alone does not take 0 and 1 for booleans.
    if (
      /^[01]$/.test(token) &&
      /^(=|<>|!=)$/.test(tokens[index - 1] ?? "") &&
      columnOf(tokens[index - 2])?.type === "boolean"
    ) {
      return token === "1" ? "TRUE" : "FALSE";
    }
    if (/^\d/.test(token) || OPERATORS.has(token) || KEYWORDS.has(token.toUpperCase())) return token;
    if (token === "||") return origin === "mysql" || target === "mysql" ? undefined : token;
    if (tokens[index + 1] === "(") return functionName(token.toLowerCase(), origin, target);
    const column = columnOf(token);
    return column && !column.isArray ? quoteName(column.name, target) : undefined;
  });
  if (translated.includes(undefined)) return undefined;
  // MySQL wants no space between a function and its bracket.
  return translated
    .map((token, index) => (tokens[index + 1] === "(" ? token : `${token} `))
    .join("")
    .trim();
}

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

function functionName(name: string, origin: Dialect | undefined, target: Dialect): string | undefined {
  if (name === "ifnull") return "coalesce";
  // MySQL's `length` counts bytes.
  const countsCharacters = name === "char_length" || (name === "length" && origin !== "mysql");
  if (countsCharacters) return target === "sqlite" ? "length" : "char_length";
  return FUNCTIONS.has(name) ? name : undefined;
}
