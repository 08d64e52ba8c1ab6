import type { Column } from "../../model/catalog.ts";
import { hexOf } from "../../model/cell.ts";
import type { Batch, Change } from "../engine.ts";
import { Rejection } from "../rejection.ts";
import type { Counted } from "../sql/send-in-turn.ts";
import { changeRows, givenColumns, names, valuesOf } from "../sql/statements.ts";
import { MYSQL_SYNTAX } from "./values.ts";

/** Room in a packet for the protocol's own bytes. */
const PACKET_MARGIN = 1024;
/** Larger messages gain nothing, and would keep the server idle while the first is built. */
const LONGEST_MESSAGE = 4 * 1024 * 1024;
/** After a table that leaves this much to send, the server is not kept waiting for the next. */
const ENOUGH_TO_SEND = 512 * 1024;

function messageBytes(packetBytes: number): number {
  return Math.min(packetBytes - PACKET_MARGIN, LONGEST_MESSAGE);
}

/** Statements in as few messages as will fit the server's packets. */
export function* inMessages(statements: readonly string[], packetBytes: number): Generator<string[]> {
  let message: string[] = [];
  let bytes = 0;
  for (const statement of statements) {
    const size = Buffer.byteLength(statement) + 2;
    if (bytes + size > messageBytes(packetBytes) && message.length > 0) {
      yield message;
      [message, bytes] = [[], 0];
    }
    message.push(statement);
    bytes += size;
  }
  yield message;
}

export function* messagesOf(changes: readonly Change[], packetBytes: number): Generator<Counted<string[]>> {
  let message: string[] = [];
  let [bytes, count] = [0, 0];
  for (const change of changes) {
    for (const statement of changeStatements(change, packetBytes)) {
      const size = Buffer.byteLength(statement) + 2;
      if (bytes + size > messageBytes(packetBytes)) {
        yield { message, count };
        [message, bytes] = [[], 0];
      }
      message.push(statement);
      bytes += size;
    }
    count++;
    if (bytes < ENOUGH_TO_SEND) continue;
    yield { message, count };
    [message, bytes] = [[], 0];
  }
  yield { message, count };
}

function* changeStatements(change: Change, packetBytes: number): Generator<string> {
  if (change.kind !== "insert") yield* changeRows(MYSQL_SYNTAX, change);
  else for (const batch of change.batches) yield* insertStatements(batch, packetBytes);
}

function* insertStatements(batch: Batch, packetBytes: number): Generator<string> {
  const columns = givenColumns(batch);
  const head = `INSERT INTO ${MYSQL_SYNTAX.table(batch.table)} (${names(MYSQL_SYNTAX, columns)}) VALUES `;
  const room = messageBytes(packetBytes) - Buffer.byteLength(head);
  let values: string[] = [];
  let bytes = 0;
  for (const row of batch.rows) {
    const value = valuesOf(MYSQL_SYNTAX, batch, columns, row);
    const size = Buffer.byteLength(value) + 1;
    if (bytes + size > room && values.length > 0) {
      yield head + values.join(",");
      [values, bytes] = [[], 0];
    }
    if (size > room) yield* insertInPieces(head, batch, columns, row, packetBytes);
    else {
      values.push(value);
      bytes += size;
    }
  }
  if (values.length > 0) yield head + values.join(",");
}

/** A row that is larger than a packet travels in pieces, which the server joins in variables. */
function* insertInPieces(
  head: string,
  batch: Batch,
  columns: readonly Column[],
  row: number,
  packetBytes: number,
): Generator<string> {
  const pieceBytes = Math.floor(messageBytes(packetBytes) / 3);
  const variables: string[] = [];
  const values: string[] = [];
  for (const column of columns) {
    const cell = batch.cells[column.index]?.[row];
    const bytes = typeof cell === "string" ? Buffer.from(cell) : cell;
    if (!(bytes instanceof Uint8Array) || bytes.length < pieceBytes / columns.length) {
      values.push(MYSQL_SYNTAX.literal(cell, column));
      continue;
    }
    if (bytes.length > packetBytes) {
      throw new Rejection(`its ${bytes.length} bytes are more than the server's max_allowed_packet of ${packetBytes}`, {
        kind: "value",
        columns: [column.name],
      });
    }
    const variable = `@fixload_${variables.length}`;
    variables.push(variable);
    for (let start = 0; start < bytes.length; start += pieceBytes) {
      yield `SET ${variable} = CONCAT(${start > 0 ? `${variable}, ` : ""}X'${hexOf(bytes.subarray(start, start + pieceBytes))}')`;
    }
    values.push(typeof cell === "string" ? `CONVERT(${variable} USING utf8mb4)` : variable);
  }
  yield `${head}(${values.join(",")})`;
  for (const variable of variables) yield `SET ${variable} = NULL`;
}
