import type { Connection } from "mysql2/promise";
import { at } from "../../base/certain.ts";
import { cannotRun, codeOf, FixloadError, messageOf } from "../../findings/error.ts";
import type { ConnectOptions } from "../connection/connection.ts";
import { type Copier, type MarkedDatabase, nameIsTaken, withDatabase } from "../copier.ts";
import { connectMysql, mysqlAddress } from "./connect.ts";
import { copyContents, MARK, rowsOf } from "./copies-contents.ts";
import { checkPrivileges } from "./copies-privileges.ts";
import { quoteName, quoteText } from "./values.ts";

const LOCK = "fixload copies";
/** MariaDB has no value for "without end". */
const LOCK_SECONDS = 86_400;

const LIST_MARKED = `
  SELECT routine_schema AS name, IS_USED_LOCK(routine_schema) IS NOT NULL
    OR EXISTS (SELECT 1 FROM information_schema.processlist WHERE BINARY db = BINARY routine_schema) AS used
  FROM information_schema.routines WHERE routine_name = '${MARK}' AND BINARY routine_comment = BINARY routine_schema`;

export async function openMysqlCopier(url: string, options: ConnectOptions): Promise<Copier> {
  const connection = await connectMysql(url, options);
  const source = mysqlAddress(url, options.env).database;
  return {
    source,
    urlOf: (name) => withDatabase(url, name),
    listMarked: () => listMarked(connection),
    async copy(from, name) {
      try {
        await copy(connection, from, name);
      } catch (error) {
        throw error instanceof FixloadError ? error : cannotRun(`${from} could not be copied: ${messageOf(error)}`);
      } finally {
        // A session that stayed in the copy would count as one of its clients.
        await connection.query(`USE ${quoteName(source)}`);
      }
    },
    async drop(name) {
      if ((await listMarked(connection)).some((marked) => marked.name === name)) await drop(connection, name);
    },
    hold: (name) => lock(connection, name),
    async exclusively(work) {
      await lock(connection, LOCK);
      try {
        return await work();
      } finally {
        await connection.query(`DO RELEASE_LOCK(${quoteText(LOCK)})`);
      }
    },
    close: () => connection.end(),
  };
}

async function listMarked(connection: Connection): Promise<MarkedDatabase[]> {
  return (await rowsOf(connection, LIST_MARKED)).map(({ name, used }) => ({ name, isInUse: Number(used) === 1 }));
}

async function lock(connection: Connection, name: string): Promise<void> {
  const { taken } = at(await rowsOf(connection, `SELECT GET_LOCK(${quoteText(name)}, ${LOCK_SECONDS}) AS taken`), 0);
  if (Number(taken) !== 1) throw cannotRun(`the server did not give the lock "${name}"`);
}

async function copy(connection: Connection, from: string, name: string): Promise<void> {
  const about = `SELECT default_collation_name AS name FROM information_schema.schemata WHERE schema_name = `;
  const collation = at(await rowsOf(connection, about + quoteText(from)), 0).name;
  await checkPrivileges(connection, from, name);
  const mark = `CREATE PROCEDURE ${quoteName(name)}.${MARK}() COMMENT ${quoteText(name)} DO 0`;
  try {
    // The two go as one message, so that the mark is made even if this process is killed now.
    await connection.query(`CREATE DATABASE ${quoteName(name)} COLLATE ${quoteName(collation)}; ${mark}`);
  } catch (error) {
    throw codeOf(error) === "ER_DB_CREATE_EXISTS" ? nameIsTaken(name) : error;
  }
  try {
    await copyContents(connection, from, name);
  } catch (error) {
    await drop(connection, name);
    throw error;
  }
}

async function drop(connection: Connection, name: string): Promise<void> {
  const clients = `SELECT id AS id FROM information_schema.processlist WHERE BINARY db = ${quoteText(name)}`;
  // A client's open transaction would make DROP wait for good.
  for (const { id } of await rowsOf(connection, `${clients} AND id <> CONNECTION_ID()`)) {
    await connection.query(`KILL ${Number(id)}`).catch((error) => {
      if (codeOf(error) !== "ER_NO_SUCH_THREAD") throw error;
    });
  }
  await connection.query(`SET foreign_key_checks = 0; DROP DATABASE IF EXISTS ${quoteName(name)}`);
}
