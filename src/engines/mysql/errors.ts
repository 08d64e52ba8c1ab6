import { messageOf } from "../../findings/error.ts";
import { databaseFailed, lockTimedOut } from "../failures.ts";
import { Rejection, type RejectionKind } from "../rejection.ts";
import type { MysqlCatalog } from "./catalog.ts";

const LOCK_WAIT_TIMEOUT = 1205;
const CASCADE_TOO_DEEP = 3008;
const COMMAND_DENIED = [1142, 1143];
/**
 * A row that changed since the snapshot; full disk, memory or table; shutdown; deadlock; a read-only server; a killed
 * query or connection; a lost savepoint; a mix of tables that GTIDs forbid.
 */
const FATAL = [1020, 1021, 1030, 1037, 1038, 1041, 1053, 1114, 1213, 1290, 1305, 1317, 1785, 1792, 1836, 1927, 1969];
const KINDS: readonly (readonly [RejectionKind, readonly number[]])[] = [
  ["not-null", [1048, 1364]],
  ["check", [3819, 4025]],
  ["unique", [1062, 1586, 1859]],
  ["foreign-key", [1216, 1217, 1451, 1452]],
  ["value", [1264, 1265, 1292, 1366, 1367, 1406, 1416, 3140]],
];

export function translate(thrown: unknown, catalog: MysqlCatalog | undefined, lockTimeoutSeconds: number): Error {
  const number =
    thrown instanceof Error && "sqlState" in thrown && "errno" in thrown ? Number(thrown.errno) : undefined;
  if (number === LOCK_WAIT_TIMEOUT) return lockTimedOut(lockTimeoutSeconds);
  if (
    number === undefined ||
    FATAL.includes(number) ||
    String(Reflect.get(Object(thrown), "sqlState")).startsWith("08")
  )
    return databaseFailed(thrown);
  const message = messageOf(thrown);
  // MariaDB passes on only InnoDB's own number for this.
  if (number === CASCADE_TOO_DEEP || message.startsWith("Got error 193 "))
    return new Rejection(`a cascade would go deeper than the server allows (${message})`, { kind: "other" });
  if (COMMAND_DENIED.includes(number)) {
    const table = /['`]([^'`]+)['`]$/.exec(message)?.[1];
    return new Rejection(message, {
      kind: "privilege",
      table,
      grant:
        catalog && `GRANT ${message.split(" ")[0]} ON \`${catalog.databaseName}\`.\`${table}\` TO ${catalog.account};`,
    });
  }
  const kind = KINDS.find(([, numbers]) => numbers.includes(number))?.[0] ?? "other";
  const constraint = /(?:for key|constraint) ['`](?:[^'`.]*\.)?([^'`]+)['`]/i.exec(message)?.[1];
  return new Rejection(message, {
    kind,
    columns: /(?:column|field) (?:['`][^'`]*['`]\.)*['`](?:[^'`.]*\.)?([^'`]+)['`]/i.exec(message)?.slice(1),
    constraint,
    hidesKey: kind === "foreign-key" && constraint === undefined,
    // MariaDB does not name the table.
    repeatedIn: /for key '([^'.]+)\.[^']+'$/.exec(message)?.[1],
  });
}
