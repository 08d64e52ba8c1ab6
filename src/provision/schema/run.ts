import { ABOUT_DATABASE, type Objection, type ScriptSession } from "../../engines/script/script-session.ts";
import { type Finding, finding } from "../../findings/finding.ts";
import type { PlacedStatement, Script } from "./scripts.ts";

const HALF_APPLIED =
  "Statements that were committed before this one stay applied: drop what they made before the next run.";

/** Runs the scripts in order, and stops at the first error. A throwaway database will not be there for another run. */
export async function runScripts(
  scripts: readonly Script[],
  session: ScriptSession,
  isThrowaway: boolean,
  signal: AbortSignal | undefined,
): Promise<Finding[]> {
  const refused = session.review?.(scripts.flatMap(({ statements }) => statements));
  if (refused) return [failure(...refused, false)];
  // A dump repeats one cause, such as an owner that has no role here, for every table.
  const notices = new Map<string, Finding>();
  let hasRun = false;
  const runScript = async ({ statements, manner }: Script): Promise<Finding | undefined> => {
    await session.begin(manner.isTransaction);
    for (const statement of statements) {
      signal?.throwIfAborted();
      const objection = await session.run(statement);
      if (objection?.isHarmless === false) return failure(statement, objection, hasRun && !isThrowaway);
      if (objection === undefined) hasRun = true;
      // The USE in a clone's script is of Fixload's own asking.
      else if (objection === ABOUT_DATABASE && statement.place(undefined) === undefined) continue;
      else if (!notices.has(objection.message)) notices.set(objection.message, notice(statement, objection));
    }
    const objection = await session.commit();
    const last = statements.at(-1);
    return objection && last && failure(last, objection, !isThrowaway);
  };
  try {
    for (const [index, script] of scripts.entries()) {
      const previous = scripts[index - 1];
      if (previous && !(previous.manner.keepsSettings && previous.item === script.item)) await session.resetSettings();
      const error = await runScript(script);
      if (error) return [...notices.values(), error];
    }
    return [...notices.values()];
  } finally {
    // It fails only on a lost connection or in the user's failed transaction, and the statement has said so.
    await session.resetSettings().catch(() => {});
  }
}

function failure(statement: PlacedStatement, objection: Objection, isHalfApplied: boolean): Finding {
  const place = statement.place(objection.offset);
  const quoted = place === undefined && `in the cloned statement ${statement.sql.replace(/\n.*/s, "").slice(0, 200)}`;
  const help = [quoted, objection.help, isHalfApplied && HALF_APPLIED].filter(Boolean).join("\n");
  const rule = objection.otherDatabase === undefined ? "schema-error" : "unsafe-database";
  return finding(rule, `the schema cannot be applied: ${objection.message}`, place, help ? { help } : {});
}

function notice(statement: PlacedStatement, objection: Objection): Finding {
  const message = `this statement and any like it were left out: ${objection.message}`;
  return finding("schema-adapted", message, statement.place(undefined));
}
