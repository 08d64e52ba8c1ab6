import { batchOf, type Engine } from "../engines/engine.ts";
import { Rejection } from "../engines/rejection.ts";
import type { Table } from "../model/catalog.ts";
import type { Step } from "../order/step.ts";
import type { Sender } from "./sender.ts";
import { MOST_TRACED_ROWS, type Tracer } from "./tracer.ts";

/**
 * A rollback does not reach tables such as MyISAM's. So they are written last, when all else has succeeded, and
 * get their old rows back if one of the new is refused.
 */
export async function writeWithoutTransactions(
  engine: Engine,
  deleted: readonly Table[],
  steps: readonly Step[],
  sender: Sender,
  tracer: Tracer,
): Promise<void> {
  const portions = steps.flatMap((step) => step.portions);
  const tables = [...new Set([...deleted, ...portions.map(({ load }) => load.table)])];
  const empty = (some: readonly Table[]): Promise<unknown> =>
    engine.empty(
      some.map((table) => ({ tables: [table], keys: [] })),
      { maySwitchChecksOff: false, watched: [] },
    );
  const before = await engine.select(tables);
  const putBack = async (some: readonly Table[]): Promise<void> => {
    await empty(tables);
    const batches = tables.flatMap((table, index) =>
      some.includes(table) && before[index]?.length ? [batchOf(table, before[index])] : [],
    );
    await engine.apply([{ kind: "insert", batches, isCycle: false }]);
  };
  const rejectionOf = (work: Promise<unknown>): Promise<Rejection | undefined> =>
    work.then(
      () => undefined,
      (thrown) => (thrown instanceof Rejection ? thrown : Promise.reject(thrown)),
    );
  const rejection = await rejectionOf(empty(deleted).then(() => sender.send(steps, true)));
  if (rejection === undefined) return;
  let refused = 0;
  try {
    await putBack(tables.filter((table) => !deleted.includes(table)));
    for (const { load, rows } of rejection.details.kind === "privilege" ? [] : portions) {
      for (const row of rows) {
        const own =
          refused < MOST_TRACED_ROWS
            ? await rejectionOf(sender.send([{ portions: [{ load, rows: [row] }] }]))
            : undefined;
        if (own) tracer.blame(load, row, own);
        if (own) refused++;
      }
    }
  } finally {
    await putBack(tables);
  }
  if (refused === 0) throw rejection;
}
