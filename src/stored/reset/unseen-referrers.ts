import type { Engine } from "../../engines/engine.ts";
import { danglingKeys } from "../../write/gate/keys.ts";
import type { TableDifference } from "../snapshot.ts";
import { referredToUnseen } from "./obstacle.ts";
import type { Watched } from "./watched.ts";
import { deletesOf } from "./writes.ts";

/**
 * For when the database has refused without saying by which key. The later ways of a reset switch checks off, so they
 * must not be tried if the key is that of a table which the role cannot see. This deletes the added rows as a trial,
 * and throws if the database refuses although no known key refers to them.
 */
export async function refuseUnseenReferrers(
  engine: Engine,
  watched: Watched,
  differences: readonly TableDifference[],
): Promise<void> {
  const childrenFirst = watched.groups.flat().toReversed();
  const inTurn = childrenFirst.flatMap((source) => differences.filter((each) => each.source === source));
  // Any other objection is met again, and reported, when the rows are deleted for good.
  await engine.attempt(async () => {
    for (const difference of inTurn) {
      const deletes = deletesOf(difference);
      const rejection = await engine.attempt(() => engine.stored.write(deletes));
      if (rejection === undefined) continue;
      await engine.stored.writeAtOnce(deletes);
      const { table } = difference.source;
      const keys = watched.keysTo(table);
      // Rows that refer to each other may be refused for their order alone.
      if (!rejection.details.hidesKey || keys.some((key) => key.table === table)) continue;
      const readable = keys.filter((key) => !key.table.lacks.includes("SELECT"));
      if ((await danglingKeys(engine, readable)).length === 0) throw referredToUnseen(table);
    }
  }, false);
}
