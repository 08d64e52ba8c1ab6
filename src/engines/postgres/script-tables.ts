import type { Statement } from "../script/script-session.ts";
import { isOneOf, nameOf, type Token, tokenize } from "../script/tokens.ts";
import { RESERVED_SCHEMA, SUPABASE_SCHEMA } from "./reserved-schemas.ts";
import { POSTGRES_SYNTAX } from "./script-syntax.ts";

export interface ExistingTable {
  readonly schema: string;
  readonly name: string;
  readonly isOnSearchPath: boolean;
}

export const EXISTING_TABLES = `
  SELECT n.nspname AS schema, c.relname AS name, n.nspname = ANY (current_schemas(false)) AS "isOnSearchPath"
  FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
  WHERE c.relkind IN ('r', 'p') AND n.nspname !~ '^(pg_|information_schema$)' AND NOT EXISTS (
    SELECT FROM pg_catalog.pg_depend d
    WHERE d.classid = 'pg_catalog.pg_class'::regclass AND d.objid = c.oid AND d.deptype = 'e')`;

const MAKES_OR_EMPTIES = /^(CREATE\s+(UNLOGGED\s+)?TABLE|DROP\s+(TABLE|SCHEMA)|TRUNCATE|DELETE\s+FROM)\b/i;
const BEFORE_NAME = ["TABLE", "SCHEMA", "TRUNCATE", "FROM", "EXISTS", "ONLY", ","];

/** What a command will make cannot be read, so every table counts that is not in a provider's schema. */
export function hasApplicationTable(tables: readonly ExistingTable[]): boolean {
  return tables.some(({ schema }) => !RESERVED_SCHEMA.test(schema) && !SUPABASE_SCHEMA.test(schema));
}

/** Whether the statements would create, drop or empty one of these tables. */
export function touchesAny(statements: readonly Statement[], tables: readonly ExistingTable[]): boolean {
  if (tables.length === 0) return false;
  const paths = statements.filter(({ sql }) => /^(SET|SELECT)\b.*\bsearch_path\b/is.test(sql));
  const pathWords = new Set(paths.flatMap(({ sql }) => sql.toLowerCase().split(/[\s,'"=]+/)));
  return statements.some(({ sql }) => {
    const verb = MAKES_OR_EMPTIES.exec(sql)?.[0];
    if (verb === undefined) return false;
    return namesIn(sql).some(([first, second]) =>
      tables.some(({ schema, name }) => {
        if (/schema$/i.test(verb)) return first === schema;
        return second === undefined
          ? first === name && pathWords.has(schema.toLowerCase())
          : first === schema && second === name;
      }),
    );
  });
}

/** The names that a statement begins with, each with its schema first if it has one. */
function namesIn(sql: string): string[][] {
  const all = tokenize(sql, POSTGRES_SYNTAX);
  const end = all.findIndex((token) => isOneOf(token, "(", "AS", "WHERE", "USING"));
  const tokens = end < 0 ? all : all.slice(0, end);
  const folded = (token: Token): string => (token.kind === "quoted" ? nameOf(token) : token.text.toLowerCase());
  return tokens.flatMap((token, index) => {
    if (!isOneOf(tokens[index - 1], ...BEFORE_NAME)) return [];
    const second = isOneOf(tokens[index + 1], ".") ? tokens[index + 2] : undefined;
    return [second ? [folded(token), folded(second)] : [folded(token)]];
  });
}
