import { messageOf } from "../../findings/error.ts";
import { databaseFailed, lockTimedOut } from "../failures.ts";
import { Rejection, type RejectionDetails, type RejectionKind } from "../rejection.ts";

const BUSY_OR_LOCKED = [5, 6];
/** Primary codes that are about the statement or its rows: ERROR, TOOBIG, CONSTRAINT, MISMATCH. */
const REJECTIONS = [1, 18, 19, 20];
const KINDS = new Map<number, RejectionKind>([
  [20, "value"],
  [275, "check"],
  [787, "foreign-key"],
  [1299, "not-null"],
  [1555, "unique"],
  [2067, "unique"],
  [3091, "value"],
]);

export function translate(thrown: unknown, lockTimeoutSeconds: number, details: Partial<RejectionDetails> = {}): Error {
  const code = thrown instanceof Error && "errcode" in thrown ? Number(thrown.errcode) : 0;
  if (BUSY_OR_LOCKED.includes(code & 0xff)) return lockTimedOut(lockTimeoutSeconds);
  const message = messageOf(thrown);
  if (!REJECTIONS.includes(code & 0xff) || message.startsWith("no such savepoint")) return databaseFailed(thrown);
  const kind = KINDS.get(code) ?? "other";
  const constraint = /^CHECK constraint failed: (.*)|^UNIQUE constraint failed: index '(.*)'$/s.exec(message);
  const hasColumns = kind !== "other" && constraint === null;
  return new Rejection(message, {
    kind,
    constraint: constraint?.[1] ?? constraint?.[2],
    repeatedIn: /^UNIQUE constraint failed: (?!index ')([^.]+)\./.exec(message)?.[1],
    columns: hasColumns ? (message.match(/(?<=\.)[^.]+?(?=, |$)/g) ?? undefined) : undefined,
    ...details,
  });
}
