import type pg from "pg";
import { at } from "../../base/certain.ts";
import { cannotRun, messageOf } from "../../findings/error.ts";
import type { ScriptOptions, ScriptSession } from "../script/script-session.ts";
import { splitScript } from "../script/splitter.ts";
import { type Borrowed, borrowClient } from "./borrow.ts";
import { cancelStatement } from "./cancel.ts";
import { failureOf, ScriptRunner } from "./script-runner.ts";
import { READ_SETTINGS } from "./script-settings.ts";
import { POSTGRES_SYNTAX } from "./script-syntax.ts";
import { EXISTING_TABLES, type ExistingTable, hasApplicationTable, touchesAny } from "./script-tables.ts";
import { ScriptTransactions } from "./script-transactions.ts";

interface SessionRow {
  readonly settings: string;
  readonly isInTransaction: boolean;
  readonly pid: number;
  readonly isEmbedded: boolean;
  readonly hasForeignTables: boolean;
}

const ABOUT_SESSION = `
  SELECT (${READ_SETTINGS}) AS settings, now() <> statement_timestamp() AS "isInTransaction", pg_backend_pid() AS pid,
    version() ~* 'emscripten|wasm|pglite' AS "isEmbedded",
    EXISTS (SELECT FROM pg_catalog.pg_foreign_table) AS "hasForeignTables"`;

const ONE_SCHEMA = /^(\w+|"([^"$]|"")+")$/;

export async function openPostgresScript(source: string | object, options: ScriptOptions): Promise<ScriptSession> {
  const borrowed = await borrowClient(source, options);
  try {
    return await openSession(borrowed, options);
  } catch (error) {
    await borrowed.release();
    throw cannotRun(`cannot read the database's tables: ${messageOf(error)}`);
  }
}

async function openSession({ client, searchPath, release }: Borrowed, options: ScriptOptions): Promise<ScriptSession> {
  const about = at((await client.query<SessionRow>(ABOUT_SESSION)).rows, 0);
  // A pooler makes up the process number that it tells its clients. So does the embedded server, which is none.
  const isPooled = about.pid !== Reflect.get(client, "processID") && !about.isEmbedded;
  // The user's own copy of the driver may be too old to say.
  const status = client.getTransactionStatus?.();
  const isInTransaction = status ? status !== "I" : about.isInTransaction;
  const start = { settings: JSON.parse(about.settings), isInTransaction, isPooled };
  const transactions = new ScriptTransactions(client, start, searchPath);
  const runner = new ScriptRunner(client, transactions, about.hasForeignTables, options.mayWrite ?? (() => false));
  const tables = await existingTables(client, transactions);
  let schemaToMake = searchPath !== undefined && ONE_SCHEMA.test(searchPath) ? searchPath : undefined;
  return {
    product: "postgres",
    hadTables: tables.some(({ isOnSearchPath }) => isOnSearchPath),
    hadTablesElsewhere: (statements, hasCommand) =>
      touchesAny(statements, tables) || (hasCommand && searchPath === undefined && hasApplicationTable(tables)),
    split: (script) => splitScript(script, POSTGRES_SYNTAX),
    async begin(wantsTransaction) {
      if (wantsTransaction) await transactions.begin();
    },
    async run(statement) {
      const schema = schemaToMake;
      schemaToMake = undefined;
      // Prisma and Flyway make the schema that they are told to use.
      const isMissing = schema !== undefined && !(await hasSchema(client, schema));
      const failure = isMissing ? await runner.run({ sql: `CREATE SCHEMA ${schema}`, start: 0 }) : undefined;
      return failure ?? runner.run(statement);
    },
    commit: () =>
      transactions.commit().then(
        () => undefined,
        (error) => failureOf(error, "COMMIT"),
      ),
    resetSettings: () => transactions.reset(),
    // The embedded database runs in one thread, and so hears nothing while it works.
    cancel: about.isEmbedded ? undefined : () => cancelStatement(client as object),
    close: release,
  };
}

async function existingTables(client: pg.ClientBase, transactions: ScriptTransactions): Promise<ExistingTable[]> {
  // Behind a pooler, only a transaction has the search path.
  await (transactions.isPooled ? transactions.begin() : transactions.reset());
  const { rows } = await client.query<ExistingTable>(EXISTING_TABLES);
  await transactions.rollBack();
  return rows;
}

async function hasSchema(client: pg.ClientBase, name: string): Promise<boolean> {
  return (await client.query("SELECT WHERE to_regnamespace($1) IS NOT NULL", [name])).rows.length > 0;
}
