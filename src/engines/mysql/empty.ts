import type { Emptying, EmptyOptions, Engine } from "../engine.ts";
import { Rejection } from "../rejection.ts";
import { clearReferences } from "../sql/statements.ts";

type Access = Pick<Engine, "sql" | "attempt" | "withoutChecks" | "countRows">;

/**
 * For a role that may not see every table. A table that it cannot see may refer to these with ON DELETE CASCADE, and
 * nothing would show that its rows went too. So the rows are deleted with checks on only as a trial, in which such a
 * table can still refuse, and then for good with checks off, when nothing cascades.
 */
export async function emptyWithoutCascades(
  engine: Access,
  groups: readonly Emptying[],
  options: EmptyOptions,
): Promise<void> {
  const rejection = await engine.attempt(() => emptyTables(engine, groups, options, false), false);
  if (rejection) throw rejection;
  await engine.withoutChecks(() => emptyTables(engine, groups, options, true));
}

export async function emptyTables(
  engine: Access,
  groups: readonly Emptying[],
  options: EmptyOptions,
  areChecksOff: boolean,
): Promise<void> {
  const waiting: string[] = [];
  for (const group of groups) {
    if (group.keys.length === 0 || areChecksOff) waiting.push(...deletesOf(engine, group));
    else {
      await engine.sql.run(waiting.splice(0));
      await emptyCycle(engine, group, options);
    }
  }
  await engine.sql.run(waiting);
}

function deletesOf({ sql }: Access, { tables }: Emptying, verb = "DELETE"): string[] {
  return tables.map((table) => `${verb} FROM ${sql.syntax.table(table)}`);
}

/** MySQL checks row by row, so the references of a cycle are first set to NULL. */
async function emptyCycle(engine: Access, group: Emptying, { maySwitchChecksOff }: EmptyOptions): Promise<void> {
  const { run, syntax } = engine.sql;
  const deletes = deletesOf(engine, group);
  const rejection = await engine.attempt(() => run([...clearReferences(syntax, group.keys), ...deletes]));
  if (rejection === undefined) return;
  if (maySwitchChecksOff) await engine.withoutChecks(async () => void (await run(deletes)));
  else if (!(await emptyFromTheLeaves(engine, group))) throw namingTheKey(rejection, group);
}

/** Where MySQL withholds which key objects, it is taken to be one of the cycle that cannot be set to NULL. */
function namingTheKey(rejection: Rejection, { keys }: Emptying): Rejection {
  const key = keys.find(({ columns }) => columns.every(({ isNullable }) => !isNullable));
  const { message, details } = rejection;
  return details.hidesKey && key ? new Rejection(message, { ...details, constraint: key.name }) : rejection;
}

/** For NOT NULL keys with checks kept: deletes rows that nothing refers to, until none is left or a cycle is. */
async function emptyFromTheLeaves(engine: Access, group: Emptying): Promise<boolean> {
  const { run, syntax } = engine.sql;
  const areNullsSet = (await engine.attempt(() => run(clearReferences(syntax, group.keys)))) === undefined;
  for (let left = Number.POSITIVE_INFINITY, pass = 0; ; pass++) {
    const total = [...(await engine.countRows(group.tables)).values()].reduce((sum, count) => sum + count, 0);
    // Once only NOT NULL keys are left, rows that outlast a pass for each table lead into a cycle.
    if (total === 0 || total === left || (areNullsSet && pass > group.tables.length)) return total === 0;
    left = total;
    // IGNORE passes over each row that a foreign key still holds.
    await run(deletesOf(engine, group, "DELETE IGNORE"));
  }
}
