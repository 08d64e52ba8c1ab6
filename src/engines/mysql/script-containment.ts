import { at } from "../../base/certain.ts";
import { type Objection, writesElsewhere } from "../script/script-session.ts";
import { endAt, isOneOf, type Lexicon, nameOf, type Token, tokenize } from "../script/tokens.ts";
import { databasesBehind, PASSES_ROWS_ON } from "./catalog-remote.ts";
import { findNames, type Qualifier } from "./script-names.ts";
import { MYSQL_SYNTAX } from "./script-syntax.ts";
import { quoteName } from "./values.ts";

export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** What must be done to a statement so that it stays inside the database. */
export interface Verdict {
  /** In the order of their places. */
  readonly replacements: readonly Replacement[];
  /** A `USE`, `DROP DATABASE` or the like has been replaced by a statement that does nothing. */
  readonly leavesOut: boolean;
  readonly refusal?: Objection;
}

const VERSION_MARK = /\/\*M?!\d*|\*\//y;

/** What is inside a version comment is code. */
const LEXICON: Lexicon = {
  quoted: MYSQL_SYNTAX.quoted,
  commentEnd: (sql, start) => MYSQL_SYNTAX.commentEnd(sql, start) ?? endAt(VERSION_MARK, sql, start),
};

/** Keeps a schema's statements out of the server's other databases. */
export class Containment {
  readonly #target: string;
  readonly #others: readonly string[];
  readonly #mayWrite: (database: string) => boolean;
  /** What the scripts call their own database, in lower case. */
  readonly #ownNames = new Set<string>();
  /** The scripts' views and tables whose rows are in a database that must not change, each with that database. */
  readonly #leadingOut = new Map<string, string>();
  #hasDynamicRoutine = false;

  constructor(target: string, databases: readonly string[], mayWrite: (database: string) => boolean) {
    this.#target = target;
    this.#others = databases.filter((name) => name !== target && !/^(information|performance)_schema$/i.test(name));
    this.#mayWrite = mayWrite;
  }

  /** Notes the databases that the statement uses or creates. */
  learnNames(sql: string): void {
    if (!/\b(USE|DATABASE|SCHEMA)\b/i.test(sql)) return;
    for (const part of databaseStatements(tokenize(sql, LEXICON))) {
      const [verb, ...rest] = part;
      const name = rest.find((token) => !isOneOf(token, "OR", "REPLACE", "DATABASE", "SCHEMA", "IF", "NOT", "EXISTS"));
      if (name && isOneOf(verb, "USE", "CREATE")) this.#ownNames.add(nameOf(name).toLowerCase());
    }
  }

  judge(sql: string): Verdict {
    const tokens = tokenize(sql, LEXICON);
    const leftOut = databaseStatements(tokens);
    const replacements = leftOut.map((part) => {
      const isAll = part.length === tokens.length;
      return {
        start: isAll ? 0 : at(part, 0).start,
        end: isAll ? sql.length : at(part, part.length - 1).end,
        text: "DO 0",
      };
    });
    const { qualifiers, changed } = findNames(tokens);
    let refusal = this.#refusalOfStrings(tokens) ?? this.#refusalOfChanges(changed);
    this.#noteWayOut(sql, tokens, qualifiers);
    for (const { token, isWritten } of qualifiers) {
      const name = nameOf(token);
      if (name === this.#target) continue;
      if (this.#ownNames.has(name.toLowerCase())) {
        replacements.push({ start: token.start, end: token.end, text: quoteName(this.#target) });
      } else if (isWritten) {
        refusal ??= this.#refusalOf(name, token);
      }
    }
    replacements.sort((one, other) => one.start - other.start);
    return { replacements, leavesOut: leftOut.length > 0, refusal };
  }

  /** A view of another database's table can be written, and so can a FEDERATED table. */
  #noteWayOut(sql: string, tokens: readonly Token[], qualifiers: readonly Qualifier[]): void {
    const kind = tokens.findIndex((token) => isOneOf(token, "VIEW", "TABLE", "("));
    if (!isOneOf(tokens[0], "CREATE") || kind < 0) return;
    const end = tokens.findIndex((token, index) => index > kind && isOneOf(token, "AS", "(", "ENGINE"));
    const name = tokens[end - 1];
    const engine = /\bENGINE\s*=?\s*(\w+)/i.exec(sql)?.[1];
    const viewed = isOneOf(tokens[kind], "VIEW") ? qualifiers.map(({ token }) => token) : [];
    const databases = [
      ...viewed
        .filter((token) => !this.#ownNames.has(nameOf(token).toLowerCase()))
        .flatMap((token) => this.#refusalOf(nameOf(token), token)?.otherDatabase ?? []),
      ...(engine && PASSES_ROWS_ON.test(engine) ? databasesBehind(engine, sql) : []),
    ];
    const database = databases.find((each) => each !== this.#target && !this.#mayWrite(each));
    if (name && database !== undefined) this.#leadingOut.set(nameOf(name).toLowerCase(), database);
  }

  #refusalOfChanges(tables: readonly Token[]): Objection | undefined {
    for (const token of tables) {
      const database = this.#leadingOut.get(nameOf(token).toLowerCase());
      if (database !== undefined) return writesElsewhere(database, token.start);
    }
    return undefined;
  }

  #refusalOf(name: string, token: Token): Objection | undefined {
    // Whether case matters depends on the server's file system.
    const other = this.#others.includes(name)
      ? name
      : this.#others.find((each) => each.toLowerCase() === name.toLowerCase());
    return other === undefined || this.#mayWrite(other) ? undefined : writesElsewhere(other, token.start);
  }

  /**
   * A routine that builds statements cannot be read as SQL. So neither it nor a later CALL may hold a string that is
   * the name of another database, or that uses that name as one.
   */
  #refusalOfStrings(tokens: readonly Token[]): Objection | undefined {
    const isDynamic = preparedExpression(tokens) === undefined && tokens.some((_, index) => prepares(tokens, index));
    this.#hasDynamicRoutine ||= isDynamic;
    if (!isDynamic && !(this.#hasDynamicRoutine && isOneOf(tokens[0], "CALL"))) return undefined;
    for (const token of tokens.filter(({ text }) => /^['"]/.test(text))) {
      const inner = tokenize(nameOf(token).replace(/['"\\]/g, " "), LEXICON);
      const names = inner.filter(
        (_, index) =>
          inner.length === 1 ||
          isOneOf(inner[index + 1], ".") ||
          isOneOf(inner[index - 1], "USE", "DATABASE", "SCHEMA", "EXISTS"),
      );
      const refusal = names.map((name) => this.#refusalOf(nameOf(name), token)).find(Boolean);
      if (refusal)
        return { ...refusal, message: refusal.message.replace("would change", "builds SQL that may change") };
    }
    return undefined;
  }
}

/** For a statement that prepares another: where the expression stands that gives the other's text. */
export function preparedExpressionIn(sql: string): Omit<Replacement, "text"> | undefined {
  return /\b(PREPARE|IMMEDIATE)\b/i.test(sql) ? preparedExpression(tokenize(sql, LEXICON)) : undefined;
}

function preparedExpression(tokens: readonly Token[]): Omit<Replacement, "text"> | undefined {
  if (!prepares(tokens, 0) || tokens.some((token) => isOneOf(token, ";"))) return undefined;
  const expression = tokens.slice(isOneOf(tokens[0], "PREPARE") ? 3 : 2);
  let depth = 0;
  const using = expression.findIndex((token) => {
    depth += Number(isOneOf(token, "(")) - Number(isOneOf(token, ")"));
    return depth === 0 && isOneOf(token, "USING");
  });
  const [first] = expression;
  const last = expression.at(using < 0 ? -1 : using - 1);
  return first && last && { start: first.start, end: last.end };
}

function prepares(tokens: readonly Token[], index: number): boolean {
  if (isOneOf(tokens[index], "PREPARE")) return isOneOf(tokens[index + 2], "FROM");
  return isOneOf(tokens[index], "EXECUTE") && isOneOf(tokens[index + 1], "IMMEDIATE");
}

/** After a DELIMITER command, and in a routine, one statement holds several. */
function databaseStatements(tokens: readonly Token[]): Token[][] {
  return tokens.flatMap((token, index) => {
    const before = tokens[index - 1];
    const object = tokens[index + (isOneOf(tokens[index + 1], "OR") ? 3 : 1)];
    const isAboutDatabase = isOneOf(token, "USE")
      ? before === undefined || isOneOf(before, ";")
      : isOneOf(token, "CREATE", "DROP", "ALTER") && isOneOf(object, "DATABASE", "SCHEMA") && !isOneOf(before, "SHOW");
    if (!isAboutDatabase) return [];
    const end = tokens.findIndex((each, position) => position > index && isOneOf(each, ";"));
    return [tokens.slice(index, end < 0 ? undefined : end)];
  });
}

export function withReplacements(sql: string, replacements: readonly Replacement[]): string {
  return replacements.reduceRight((done, { start, end, text }) => done.slice(0, start) + text + done.slice(end), sql);
}

/** Takes an offset in a statement with replacements back to the statement as it was written. */
export function writtenOffset(offset: number, replacements: readonly Replacement[]): number {
  return replacements.reduce(
    (moved, { start, end, text }) => (moved > start ? Math.max(start, moved - text.length + end - start) : moved),
    offset,
  );
}
