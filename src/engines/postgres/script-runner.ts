import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { messageOf } from "../../findings/error.ts";
import { ABOUT_DATABASE, type Objection, type Statement } from "../script/script-session.ts";
import { dblinkWrite, foreignWrite, MAKES_FOREIGN_TABLE } from "./script-containment.ts";
import type { ScriptTransactions } from "./script-transactions.ts";

const GAP = /(?:\s|--.*\n|\/\*[^*]*\*\/)+/.source;
const ABOUT_DATABASES = new RegExp(`^(\\\\c(onnect)?\\b|(CREATE|DROP|ALTER|COMMENT${GAP}ON)${GAP}DATABASE\\b)`, "i");
const ABOUT_PSQL = /^\\(restrict|unrestrict|set|unset|echo|encoding|timing|pset)\b/;

const BEGINS = /^(BEGIN|START\s+TRANSACTION)\b/i;
const ENDS = /^(?:(COMMIT|END)|ROLLBACK|ABORT)\b(?!\s+((WORK|TRANSACTION)\s+)?(TO|PREPARED)\b)/i;
const ABOUT_TRANSACTION = /^(BEGIN|START|COMMIT|END|ROLLBACK|ABORT|SAVEPOINT|RELEASE|SET\s+TRANSACTION)\b/i;
const CONCURRENTLY = /(?<=^(?:CREATE\s+(?:UNIQUE\s+)?|DROP\s+)INDEX\s+)CONCURRENTLY\b/i;

/** What pg_dump writes about the server it ran on, with the SQLSTATEs that another server answers. */
const HARMLESS: readonly (readonly [RegExp, RegExp])[] = [
  [/^(ALTER\b.*\bOWNER\s+TO\s+\S+$|GRANT\b|REVOKE\b|ALTER\s+DEFAULT\s+PRIVILEGES\b)/is, /42704|42501/],
  [/^SET\s+(transaction_timeout|default_table_access_method|default_with_oids)\b/i, /42704|0A000/],
  [/^SET\s+(standard_conforming_strings|escape_string_warning)\b/i, /42704|0A000/],
  [/^COMMENT\s+ON\s+(EXTENSION|SCHEMA)\b/i, /42501/],
  [/^CREATE\s+SCHEMA\s+\S+(\s+AUTHORIZATION\s+\S+)?$/i, /42P06/],
];

/** The statement cannot run in any transaction, as CREATE INDEX CONCURRENTLY and a procedure that commits cannot. */
const NEEDS_NO_TRANSACTION = ["25001", "2D000"];
/** It needs a commit before it: it uses a new value of an enum, or alters a table that has checks pending. */
const NEEDS_COMMIT = ["55P04", "55006"];

interface Failure extends Objection {
  readonly code?: string;
}

/** Runs the statements of scripts, one at a time. */
export class ScriptRunner {
  readonly #client: pg.ClientBase;
  readonly #transactions: ScriptTransactions;
  readonly #mayWrite: (database: string) => boolean;
  #hasForeignTables: boolean;

  constructor(
    client: pg.ClientBase,
    transactions: ScriptTransactions,
    hasForeignTables: boolean,
    mayWrite: (database: string) => boolean,
  ) {
    this.#client = client;
    this.#transactions = transactions;
    this.#hasForeignTables = hasForeignTables;
    this.#mayWrite = mayWrite;
  }

  async run(statement: Statement): Promise<Objection | undefined> {
    const { sql } = statement;
    if (ABOUT_DATABASES.test(sql)) return ABOUT_DATABASE;
    if (ABOUT_PSQL.test(sql)) return undefined;
    if (sql.startsWith("\\")) {
      const help = "List each file in schema, or run psql itself as schema-command.";
      return { isHarmless: false, message: `${sql.split(/\s/)[0]} is a command of psql, not SQL`, help };
    }
    this.#hasForeignTables ||= MAKES_FOREIGN_TABLE.test(sql);
    try {
      if (ABOUT_TRANSACTION.test(sql)) return await this.#control(statement);
      return dblinkWrite(sql, this.#mayWrite) ?? (await this.#apply(statement));
    } catch (error) {
      return failureOf(error, sql);
    }
  }

  async #control(statement: Statement): Promise<Objection | undefined> {
    const { sql } = statement;
    const transactions = this.#transactions;
    const ending = ENDS.exec(sql);
    if (BEGINS.test(sql)) {
      // A ROLLBACK of the script's must not undo what came before its BEGIN.
      if (transactions.owner === "fixload") await transactions.commit();
      await transactions.begin(sql, "script");
    } else if (ending) {
      await (ending[1] ? transactions.commit() : transactions.rollBack());
    } else {
      return this.#send(statement);
    }
    return undefined;
  }

  async #apply(given: Statement): Promise<Objection | undefined> {
    const transactions = this.#transactions;
    const { isPooled } = transactions;
    // Behind a pooler the index must be made in a transaction, to find its table. A new table has no users to wait.
    const statement = isPooled
      ? { ...given, sql: given.sql.replace(CONCURRENTLY, (word) => " ".repeat(word.length)) }
      : given;
    const attempt = async (): Promise<Failure | undefined> => {
      if (isPooled || this.#hasForeignTables) await transactions.begin();
      return transactions.attempt(async () => (await this.#send(statement)) ?? this.#foreignWrite(statement));
    };
    const failure = await attempt();
    const code = String(failure?.code);
    if (transactions.owner !== "fixload" || ![...NEEDS_NO_TRANSACTION, ...NEEDS_COMMIT].includes(code)) return failure;
    await transactions.commit();
    return NEEDS_COMMIT.includes(code) ? attempt() : this.#send(statement);
  }

  async #foreignWrite({ sql }: Statement): Promise<Objection | undefined> {
    return this.#hasForeignTables ? foreignWrite(this.#client, sql, this.#mayWrite) : undefined;
  }

  async #send({ sql, rows }: Statement): Promise<Failure | undefined> {
    try {
      if (rows === undefined) await this.#client.query(sql);
      else await pipeline(Readable.from([Buffer.from(rows)]), this.#client.query(copyFrom(sql)));
      return undefined;
    } catch (error) {
      return failureOf(error, sql);
    }
  }
}

export function failureOf(error: unknown, sql: string): Failure {
  const { code, position, detail, hint } = error as pg.DatabaseError;
  return {
    code,
    isHarmless: HARMLESS.some(([statement, codes]) => statement.test(sql) && codes.test(String(code))),
    message: messageOf(error),
    help: [detail, hint].filter(Boolean).join("\n") || undefined,
    // PostgreSQL counts characters, from 1.
    offset: position ? [...sql].slice(0, Number(position) - 1).join("").length : undefined,
  };
}
