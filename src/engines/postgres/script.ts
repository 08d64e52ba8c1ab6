import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { cannotRun, messageOf } from "../../findings/error.ts";
import type { ConnectOptions } from "../connection/connection.ts";
import {
  type DumpCommand,
  type Objection,
  OTHER_DATABASE,
  type ScriptSession,
  type Statement,
} from "../script/script.ts";
import { splitScript } from "../script/splitter.ts";
import { borrowClient } from "./borrow.ts";
import { postgresAddress } from "./connect.ts";
import { READ_SETTINGS, restoreSettings } from "./script-settings.ts";
import { POSTGRES_SYNTAX } from "./script-syntax.ts";

const ANY_TABLE = `
  SELECT FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
  WHERE c.relkind IN ('r', 'p') AND n.nspname !~ '^(pg_|information_schema$)' AND NOT EXISTS (
    SELECT FROM pg_catalog.pg_depend d
    WHERE d.classid = 'pg_catalog.pg_class'::regclass AND d.objid = c.oid AND d.deptype = 'e')
  LIMIT 1`;

const ABOUT_DATABASES = /^(\\c(onnect)?\b|(CREATE|DROP|ALTER|COMMENT\s+ON)\s+DATABASE\b)/i;
const ABOUT_PSQL = /^\\(restrict|unrestrict|set|unset|echo|encoding|timing|pset)\b/;

/** What pg_dump writes about the server it ran on, with the SQLSTATEs that another server answers. */
const HARMLESS: readonly (readonly [RegExp, RegExp])[] = [
  [/^(ALTER\b.*\bOWNER\s+TO\s+\S+$|GRANT\b|REVOKE\b|ALTER\s+DEFAULT\s+PRIVILEGES\b)/is, /42704|42501/],
  [/^SET\s+(transaction_timeout|default_table_access_method|default_with_oids)\b/i, /42704|0A000/],
  [/^SET\s+(standard_conforming_strings|escape_string_warning)\b/i, /42704|0A000/],
  [/^COMMENT\s+ON\s+(EXTENSION|SCHEMA)\b/i, /42501/],
  [/^CREATE\s+SCHEMA\s+"?public"?$/i, /42P06/],
];

export async function openPostgresScript(source: string | object, options: ConnectOptions): Promise<ScriptSession> {
  const { client, release } = await borrowClient(source, options);
  try {
    const hadTables = (await client.query(ANY_TABLE)).rows.length > 0;
    const settings = JSON.parse((await client.query(READ_SETTINGS)).rows[0].settings);
    const wasIdle = isIdle(client);
    return {
      product: "postgres",
      isMariaDb: false,
      hadTables,
      split: (script) => splitScript(script, POSTGRES_SYNTAX),
      run: (statement) => run(client, statement),
      async resetSettings() {
        // A script may fail inside a transaction of its own.
        if (wasIdle) await client.query("ROLLBACK");
        await client.query(restoreSettings(settings).join("; "));
      },
      close: release,
    };
  } catch (error) {
    await release();
    throw cannotRun(`cannot read the database's tables: ${messageOf(error)}`);
  }
}

export function pgDumpCommand(url: string, options: ConnectOptions): DumpCommand {
  const { host, port, user, password, database, tls } = postgresAddress(url, options.env);
  const variables = {
    PGHOST: host,
    PGPORT: String(port),
    PGUSER: user,
    PGPASSWORD: password,
    PGDATABASE: database,
    PGSSLMODE: tls.mode,
    PGSSLROOTCERT: tls.caFile,
    PGSSLCERT: tls.certificateFile,
    PGSSLKEY: tls.keyFile,
    PGCONNECT_TIMEOUT: String(Math.ceil(options.timeoutSeconds)),
  };
  const leftOut = [
    "password",
    "owner",
    "privileges",
    "publications",
    "subscriptions",
    "security-labels",
    "tablespaces",
  ];
  return {
    programs: ["pg_dump"],
    args: ["--schema-only", "--encoding=UTF8", ...leftOut.map((part) => `--no-${part}`)],
    env: Object.fromEntries(Object.entries(variables).filter((pair): pair is [string, string] => Boolean(pair[1]))),
  };
}

/** A user's older copy of the driver cannot say. */
function isIdle(client: pg.ClientBase): boolean {
  return !("getTransactionStatus" in client) || client.getTransactionStatus() !== "T";
}

async function run(client: pg.ClientBase, { sql, rows }: Statement): Promise<Objection | undefined> {
  if (ABOUT_DATABASES.test(sql)) return OTHER_DATABASE;
  if (ABOUT_PSQL.test(sql)) return undefined;
  if (sql.startsWith("\\")) {
    const help = "List each file in schema, or run psql itself as schema-command.";
    return { isHarmless: false, message: `${sql.split(/\s/)[0]} is a command of psql, not SQL`, help };
  }
  // In a transaction even a harmless error would lose the rest.
  const canGoOn = isIdle(client);
  try {
    if (rows === undefined) await client.query(sql);
    else await pipeline(Readable.from([Buffer.from(rows)]), client.query(copyFrom(sql)));
    return undefined;
  } catch (error) {
    const { code = "", position, detail, hint } = error as pg.DatabaseError;
    return {
      isHarmless: canGoOn && HARMLESS.some(([statement, codes]) => statement.test(sql) && codes.test(code)),
      message: messageOf(error),
      help: [detail, hint].filter(Boolean).join("\n") || undefined,
      // PostgreSQL counts characters, from 1.
      offset: position ? [...sql].slice(0, Number(position) - 1).join("").length : undefined,
    };
  }
}
