import { setTimeout } from "node:timers/promises";
import type pg from "pg";
import { cannotRun, codeOf, messageOf, unlessDefect } from "../../findings/error.ts";
import { type Copier, type MarkedDatabase, mayNotCopy, nameIsTaken, withDatabase } from "../copier.ts";
import type { CopierOptions } from "../hosting.ts";
import { connectPostgres, postgresAddress } from "./connect.ts";
import type { Dump } from "./copies-by-dump.ts";
import { embeddedCopier } from "./copies-embedded.ts";
import { quoteName, quoteText } from "./values.ts";

/**
 * The mark is this limit on connections, which spells "fixl". Unlike a comment it is part of CREATE DATABASE, so a
 * process that is killed cannot leave a copy without it.
 */
const MARK = 0x6669786c;
const LONGEST_NAME_BYTES = 63;
const FIRST_VERSION_WITH_FORCE = 130000;
const LEAVING = { patienceMilliseconds: 1000, pauseMilliseconds: 10 };

const ABOUT_SERVER = `
  SELECT current_user AS role, rolcreatedb OR rolsuper AS "mayCreate", version() ~ 'PGlite' AS "isEmbedded",
    current_setting('server_version_num')::int AS version
  FROM pg_catalog.pg_roles WHERE rolname = current_user`;

/** CREATE DATABASE waits a while for sessions to end, which is enough for a short look by another Fixload. */
const ABOUT_DATABASE = `
  SELECT datistemplate OR pg_has_role(datdba, 'USAGE') AS "mayBeTemplate",
    format('ENCODING %L LC_COLLATE %L LC_CTYPE %L', pg_encoding_to_char(encoding), datcollate, datctype) AS locale,
    EXISTS (
      SELECT FROM pg_catalog.pg_stat_activity a WHERE a.datid = d.oid AND a.usesysid IS NOT NULL
        AND a.pid <> pg_backend_pid() AND (a.application_name = 'fixload' AND a.backend_start > now() - interval '1 s') IS NOT TRUE
    ) AS "hasClients",
    ARRAY(
      SELECT unnest(setconfig) FROM (
        SELECT setconfig FROM pg_catalog.pg_db_role_setting
        WHERE setdatabase = d.oid AND (setrole = 0 OR pg_get_userbyid(setrole) = session_user) ORDER BY setrole) s
    ) AS settings
  FROM pg_catalog.pg_database d WHERE datname = $1`;

/** A copier that holds a database has its name as application_name, which every role can see. */
const LIST_MARKED = `
  SELECT datname AS name, EXISTS (
    SELECT FROM pg_catalog.pg_stat_activity a
    WHERE a.application_name = d.datname OR a.datid = d.oid AND a.usesysid IS NOT NULL) AS "isInUse"
  FROM pg_catalog.pg_database d WHERE datconnlimit = ${MARK} AND pg_has_role(datdba, 'USAGE')`;

const ANY_CLIENT = `
  SELECT 1 FROM pg_catalog.pg_stat_activity WHERE datname = $1 AND usesysid IS NOT NULL LIMIT 1`;

interface Server {
  readonly role: string;
  readonly mayCreate: boolean;
  readonly isEmbedded: boolean;
  readonly version: number;
}

interface Original {
  readonly mayBeTemplate: boolean;
  readonly hasClients: boolean;
  readonly locale: string;
  /** Those of ALTER DATABASE … SET, as `name=value`. A template does not pass them on. */
  readonly settings: readonly string[];
}

export async function openPostgresCopier(url: string, options: CopierOptions): Promise<Copier> {
  const source = postgresAddress(url, options.env).database;
  const client = await connectBeside(url, source, options);
  try {
    const server: Server = (await client.query(ABOUT_SERVER)).rows[0];
    if (server.isEmbedded) return embeddedCopier(client, url, source);
    if (server.mayCreate) return new PostgresCopier(client, server, url, source, options);
    const grant = `ALTER ROLE ${quoteName(server.role)} CREATEDB`;
    throw mayNotCopy(`${server.role} may not create databases, so ${source} cannot be copied`, grant);
  } catch (error) {
    await client.end();
    throw error;
  }
}

/** A database cannot be a template while anyone else is connected to it, so the source itself is the last choice. */
async function connectBeside(url: string, source: string, options: CopierOptions): Promise<pg.Client> {
  for (const name of ["postgres", "template1"].filter((name) => name !== source)) {
    const client = await connectPostgres(withDatabase(url, name), options).catch(unlessDefect);
    if (client !== undefined) return client;
    // The first attempt has waited for a server that starts.
    options = { ...options, timeoutSeconds: 0 };
  }
  // If the source is out of reach too, its failure is the one to report.
  return connectPostgres(url, options);
}

class PostgresCopier implements Copier {
  readonly source: string;
  readonly #client: pg.Client;
  readonly #server: Server;
  readonly #url: string;
  readonly #options: CopierOptions;
  readonly #originals = new Map<string, Original>();
  readonly #dumps = new Map<string, Dump | undefined>();

  constructor(client: pg.Client, server: Server, url: string, source: string, options: CopierOptions) {
    this.source = source;
    this.#client = client;
    this.#server = server;
    this.#url = url;
    this.#options = options;
  }

  urlOf(name: string): string {
    return withDatabase(this.#url, name);
  }

  async listMarked(): Promise<MarkedDatabase[]> {
    return (await this.#client.query(LIST_MARKED)).rows;
  }

  async hold(name: string): Promise<void> {
    await this.#client.query("SELECT set_config('application_name', $1, false)", [name]);
  }

  async exclusively<Result>(work: () => Promise<Result>): Promise<Result> {
    await this.#client.query(`SELECT pg_advisory_lock(${MARK})`);
    try {
      return await work();
    } finally {
      await this.#client.query(`SELECT pg_advisory_unlock(${MARK})`);
    }
  }

  async digestIfSlow(): Promise<string | undefined> {
    return (await this.#dumpIfNoTemplate(this.source))?.digest;
  }

  async copy(from: string, name: string): Promise<void> {
    if (Buffer.byteLength(name) > LONGEST_NAME_BYTES) {
      throw cannotRun(`the name ${name} is too long for PostgreSQL`, "Give the database a shorter name.");
    }
    const { locale, settings } = await this.#describe(from);
    let dump = await this.#dumpIfNoTemplate(from);
    if (dump === undefined) dump = await this.#copyTemplateOrDump(from, name);
    if (dump !== undefined) await this.#create(name, `TEMPLATE template0 ${locale}`);
    try {
      await dump?.restore(this.urlOf(name));
      for (const setting of settings) await this.#set(name, setting);
    } catch (error) {
      await this.drop(name);
      throw error;
    }
  }

  async drop(name: string): Promise<void> {
    if (!(await this.listMarked()).some((marked) => marked.name === name)) return;
    await this.#letClientsLeave(name);
    const hasForce = this.#server.version >= FIRST_VERSION_WITH_FORCE;
    const disconnect = "SELECT pg_terminate_backend(pid) FROM pg_catalog.pg_stat_activity WHERE datname = $1";
    if (!hasForce) await this.#client.query(`${disconnect} AND usesysid IS NOT NULL`, [name]);
    await this.#client.query(`DROP DATABASE IF EXISTS ${quoteName(name)}${hasForce ? " WITH (FORCE)" : ""}`);
  }

  close(): Promise<void> {
    return this.#client.end();
  }

  /**
   * The `end()` of a pg pool resolves before its connections have closed. One that is thrown out in that moment gets an
   * error that nobody listens to, which fails the user's tests.
   */
  async #letClientsLeave(name: string): Promise<void> {
    const deadline = Date.now() + LEAVING.patienceMilliseconds;
    while (Date.now() < deadline && (await this.#client.query(ANY_CLIENT, [name])).rowCount !== 0) {
      await setTimeout(LEAVING.pauseMilliseconds);
    }
  }

  async #describe(name: string): Promise<Original> {
    const original = this.#originals.get(name) ?? (await this.#client.query(ABOUT_DATABASE, [name])).rows[0];
    if (original === undefined) {
      throw cannotRun(
        `the database ${name} does not exist`,
        "Create the database first, or check its name in the URL.",
      );
    }
    this.#originals.set(name, original);
    return original;
  }

  async #dumpIfNoTemplate(name: string): Promise<Dump | undefined> {
    const { mayBeTemplate, hasClients } = await this.#describe(name);
    return mayBeTemplate && !hasClients ? undefined : this.#dump(name);
  }

  /** Undefined where no pg_dump is new enough for the server. */
  async #dump(name: string): Promise<Dump | undefined> {
    if (!this.#dumps.has(name)) {
      const { dumpDatabase } = await import("./copies-by-dump.ts");
      this.#dumps.set(name, await dumpDatabase(this.urlOf(name), this.#server.version, this.#options));
    }
    return this.#dumps.get(name);
  }

  /** Makes the copy and gives undefined, or gives a dump if clients have kept the original from being a template. */
  async #copyTemplateOrDump(from: string, name: string): Promise<Dump | undefined> {
    if (!(await this.#describe(from)).mayBeTemplate) {
      const problem = `${this.#server.role} does not own ${from}, and no pg_dump here is new enough to copy it`;
      throw mayNotCopy(problem, `ALTER DATABASE ${quoteName(from)} IS_TEMPLATE true`);
    }
    try {
      await this.#create(name, `TEMPLATE ${quoteName(from)}`);
      return undefined;
    } catch (error) {
      if (codeOf(error) !== "55006") throw error;
      const dump = await this.#dump(from);
      if (dump !== undefined) return dump;
      throw cannotRun(
        `${from} cannot be copied while other clients are connected to it`,
        "Close their connections, or install a pg_dump that is no older than the server.",
      );
    }
  }

  async #create(name: string, clauses: string): Promise<void> {
    try {
      await this.#client.query(`CREATE DATABASE ${quoteName(name)} ${clauses} CONNECTION LIMIT ${MARK}`);
    } catch (error) {
      throw codeOf(error) === "42P04" ? nameIsTaken(name) : error;
    }
  }

  /** FROM CURRENT takes a value as it is. Written out, a list such as search_path would become one name. */
  async #set(database: string, setting: string): Promise<void> {
    const name = setting.slice(0, setting.indexOf("="));
    const current = `SELECT set_config(${quoteText(name)}, ${quoteText(setting.slice(name.length + 1))}, true)`;
    try {
      await this.#client.query(`${current}; ALTER DATABASE ${quoteName(database)} SET ${quoteName(name)} FROM CURRENT`);
    } catch (error) {
      throw cannotRun(`the copy cannot be given the setting ${name} of its original: ${messageOf(error)}`);
    }
  }
}
