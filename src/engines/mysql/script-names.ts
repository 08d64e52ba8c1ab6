import { isOneOf, type Token } from "../script/tokens.ts";

/** The part of a qualified name that stands for a database, as `shop` does in `shop.users`. */
export interface Qualifier {
  readonly token: Token;
  /** False only where the statement certainly just reads what is named. */
  readonly isWritten: boolean;
}

/** What `a.b` means at this point: a table that is written, a table that is read, or a table's column. */
type Clause = "written" | "read" | "expression";

/** The state inside one pair of parentheses. */
interface Scope {
  readonly clause: Clause;
  /** What the tables after FROM and JOIN are. Undefined in a function's arguments, where FROM names none. */
  readonly tables?: Clause;
  /** Within a list of tables: whether one has been joined, and whether its condition has begun. */
  readonly join?: "table" | "condition";
  /** In GRANT and REVOKE the verbs are names of rights. */
  readonly isGrant?: boolean;
}

/** Whatever is not understood counts as written, so that a mistake here refuses a statement and loses no rows. */
const START: Scope = { clause: "written" };
const CHANGING_ROWS: Scope = { clause: "written", tables: "written" };

const WRITING = ["CREATE", "ALTER", "DROP", "RENAME", "CALL", "LOCK"];
/** All are reserved, so none of them can be a table's name. */
const EXPRESSION = "WHERE SET HAVING VALUES RETURN ELSEIF WHILE BY DEFAULT CHECK".split(" ");

export interface Names {
  readonly qualifiers: readonly Qualifier[];
  /** Every token that may name a table whose rows the statement changes. */
  readonly changed: readonly Token[];
}

export function findNames(tokens: readonly Token[]): Names {
  const changed: Token[] = [];
  const qualifiers: Qualifier[] = [];
  const outer: Scope[] = [];
  let scope = START;
  for (const [index, token] of tokens.entries()) {
    const near = (distance: number): Token | undefined => tokens[index + distance];
    if (scope.clause === "written" && scope.tables === "written") changed.push(token);
    if (token.kind === "symbol") {
      if (token.text === "(") outer.push(scope);
      scope = token.text === ")" ? (outer.pop() ?? scope) : afterSymbol(token.text, scope);
    } else if (isOneOf(near(-1), ".", "@")) {
      // It is the rest of a name, or a variable.
    } else if (isOneOf(near(1), ".")) {
      const clause = clauseOfName(near, scope);
      if (clause !== "expression") qualifiers.push({ token, isWritten: clause === "written" });
    } else if (token.kind === "word" && !scope.isGrant) {
      scope = afterWord(token.text.toUpperCase(), near, scope);
    }
  }
  return { qualifiers, changed };
}

type Near = (distance: number) => Token | undefined;

function clauseOfName(near: Near, { clause, isGrant }: Scope): Clause {
  if (isOneOf(near(2), "*") && !isGrant) return "expression";
  if (isOneOf(near(-1), "REFERENCES") || (isOneOf(near(-1), "LIKE") && clause === "written")) return "read";
  if (clause !== "expression") return clause;
  if (isOneOf(near(-2), "SETVAL")) return "written";
  const isSequence =
    isOneOf(near(-2), "NEXTVAL", "LASTVAL") || (isOneOf(near(-2), "VALUE") && isOneOf(near(-1), "FOR"));
  // A third part makes it a column with its database, and a parenthesis a function.
  return isSequence || isOneOf(near(3), ".", "(") ? "read" : "expression";
}

function afterSymbol(symbol: string, scope: Scope): Scope {
  const { clause, tables, join, isGrant } = scope;
  if (symbol === ";") return START;
  if (symbol === "(") return { clause, tables: clause === "expression" ? undefined : tables, isGrant };
  if (symbol === "," && join === "condition" && tables) return { clause: tables, tables };
  return scope;
}

function afterWord(word: string, near: Near, scope: Scope): Scope {
  const { clause, tables, join } = scope;
  switch (word) {
    case "GRANT":
    case "REVOKE":
      return { clause: "read", isGrant: true };
    case "SHOW":
      return { clause: "read", tables: "read" };
    case "SELECT":
      return { clause: "expression", tables: "read" };
    case "UPDATE":
    case "DELETE":
      return isOneOf(near(-1), "KEY") ? { clause: "expression" } : CHANGING_ROWS;
    case "INSERT":
    case "REPLACE":
    case "TRUNCATE":
      // These are the names of functions too.
      return isOneOf(near(1), "(") || isOneOf(near(-1), "OR") ? scope : CHANGING_ROWS;
    case "TABLE":
      return isOneOf(near(-1), "TRUNCATE", "INTO") ? CHANGING_ROWS : START;
    case "FROM":
      return tables ? { clause: tables, tables } : scope;
    case "JOIN":
    case "STRAIGHT_JOIN":
      return tables && (clause === tables || join) ? { clause: tables, tables, join: "table" } : scope;
    case "ON":
      return join ? { clause: "expression", tables, join: "condition" } : scope;
    case "IF":
      return isOneOf(near(1), "EXISTS") || isOneOf(near(2), "EXISTS") ? scope : inExpression(scope);
    case "UNION":
      // The option of a MERGE table, through which its members are written.
      return isOneOf(near(1), "=", "(") && !tables ? START : scope;
    case "CASE":
    case "WHEN":
      return inExpression(scope);
  }
  if (WRITING.includes(word)) return START;
  return EXPRESSION.includes(word) ? { clause: "expression", tables } : scope;
}

/** A join's condition may hold a CASE or an IF, and the list of tables goes on after it. */
function inExpression(scope: Scope): Scope {
  return { ...scope, clause: "expression" };
}
