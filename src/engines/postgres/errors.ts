import { messageOf } from "../../findings/error.ts";
import type { Column } from "../../model/catalog.ts";
import type { Batch } from "../engine.ts";
import { databaseFailed, lockTimedOut } from "../failures.ts";
import { Rejection, type RejectionKind } from "../rejection.ts";

const KINDS: Readonly<Record<string, RejectionKind>> = {
  23502: "not-null",
  23503: "foreign-key",
  23001: "foreign-key",
  23505: "unique",
  23514: "check",
};
/** SQLSTATE classes that are about the server or the connection, not about the rows. */
const FATAL = /^(08|25|28|3B|40|53|57|58|XX)/;
const LOCK_NOT_AVAILABLE = "55P03";
const INSUFFICIENT_PRIVILEGE = "42501";

export function fieldOf(thrown: unknown, name: string): string | undefined {
  const value: unknown = thrown instanceof Error ? Reflect.get(thrown, name) : undefined;
  return typeof value === "string" ? value : undefined;
}

export function translate(thrown: unknown, role: string, lockTimeoutSeconds: number): Error {
  const code = fieldOf(thrown, "severity") === undefined ? undefined : fieldOf(thrown, "code");
  if (code === LOCK_NOT_AVAILABLE) return lockTimedOut(lockTimeoutSeconds);
  if (code === undefined || FATAL.test(code)) return databaseFailed(thrown);
  const message = messageOf(thrown);
  const denied = code === INSUFFICIENT_PRIVILEGE ? /^permission denied for (\w+) (.+)$/.exec(message) : null;
  if (denied) {
    const [, type = "", name] = denied;
    const rights =
      { table: "SELECT, INSERT, UPDATE, DELETE", sequence: "USAGE, UPDATE", function: "EXECUTE" }[type] ?? "USAGE";
    return new Rejection(message, {
      kind: "privilege",
      grant: `GRANT ${rights} ON ${type.toUpperCase()} ${name} TO ${role};`,
    });
  }
  // An error raised inside a trigger may be about any table, so its class says nothing of this row.
  const isFromTrigger = /PL\/\w+ function|SQL (statement|function)/.test(fieldOf(thrown, "where") ?? "");
  const detail = fieldOf(thrown, "detail");
  const kind = KINDS[code] ?? (code.startsWith("22") ? "value" : "other");
  const key = /^Key \((.*?)\)=\((.*)\) (?:already exists|is not present)/s.exec(detail ?? "");
  const column = fieldOf(thrown, "column");
  return new Rejection(detail === undefined || detail.startsWith("Failing row") ? message : `${message}: ${detail}`, {
    ...(isFromTrigger ? { kind: "other", kindInTrigger: kind } : { kind }),
    table: fieldOf(thrown, "table"),
    repeatedIn: kind === "unique" ? fieldOf(thrown, "table") : undefined,
    constraint: fieldOf(thrown, "constraint"),
    columns: column === undefined ? key?.[1]?.split(/[^\p{L}\d_]+/u) : [column],
    values: key?.[2],
  });
}

/** PostgreSQL names a refused value or its type, but not its column. For a single row, that is enough to find it. */
export function withRefusedColumn(thrown: unknown, { table, cells, rows: [row, ...others] }: Batch): unknown {
  if (!(thrown instanceof Rejection) || row === undefined || others.length > 0) return thrown;
  const { message, details } = thrown;
  if (details.kind !== "value" || details.columns) return thrown;
  const given = table.columns.filter(({ index }) => cells[index]?.[row] !== undefined);
  const isUnchecked = ({ type }: Column): boolean => type.kind === "other" || type.kind === "array";
  const quoted = given.filter(({ index }) => message.includes(`"${cells[index]?.[row]}"`));
  const typed = given.filter(({ typeName }) => ` ${message}`.includes(` ${typeName.replace(/\(.*/, "")}`));
  const candidates = [quoted.filter(isUnchecked), quoted, typed, given.filter(isUnchecked)];
  const columns = candidates.find(({ length }) => length === 1)?.map(({ name }) => name);
  return new Rejection(message, { ...details, columns });
}
