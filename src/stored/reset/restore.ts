import { at } from "../../base/certain.ts";
import { missingPrivilege } from "../../checks/privileges.ts";
import { Rejection } from "../../engines/rejection.ts";
import { FixloadError } from "../../findings/error.ts";
import { type Finding, finding } from "../../findings/finding.ts";
import type { Table } from "../../model/catalog.ts";
import { unsafeWrites } from "../../write/containment.ts";
import type { Session } from "../../write/session.ts";
import { inTransaction } from "../../write/transaction.ts";
import type { Snapshot, TableDifference } from "../snapshot.ts";
import { Guard } from "./guard.ts";
import { Obstacle } from "./obstacle.ts";
import { type Method, Rounds } from "./rounds.ts";
import type { SearchIndexes } from "./search-indexes.ts";
import { refuseUnseenReferrers } from "./unseen-referrers.ts";
import type { Watched } from "./watched.ts";

/** The database as a load left it. */
export interface LoadedState {
  readonly watched: Watched;
  readonly snapshot: Snapshot;
  readonly indexes: SearchIndexes;
}

interface Way extends Method {
  /** Triggers, cascades and foreign-key checks are off, as far as the role may switch them. */
  readonly isSilent?: boolean;
}

/** From the quickest and gentlest, which serves most tests, to the most drastic. */
const WAYS: readonly Way[] = [
  { order: "in-turn" },
  { order: "at-once" },
  { order: "in-stages" },
  { order: "at-once", replacesFirst: true },
  { order: "in-stages", replacesFirst: true },
  { order: "at-once", isSilent: true },
  { order: "at-once", replacesFirst: true, isSilent: true },
];

/**
 * Brings the watched tables back to the snapshot, or throws. Each way has a transaction of its own, which is
 * committed only once the tables have been compared again and found the same.
 */
export async function restore(session: Session, state: LoadedState): Promise<void> {
  const { engine, settings } = session;
  const failures: (Obstacle | Rejection)[] = [];
  for (const way of WAYS.filter(({ isSilent }) => !isSilent || settings.integrity !== "keep")) {
    const options = { purpose: "write", wantsChecksOff: way.isSilent || settings.integrity === "disable" } as const;
    const work = async (areChecksOff: boolean): Promise<void> => {
      const last = failures.at(-1);
      // The tables are compared again after this trial, since what it deletes from a MyISAM table stays deleted.
      if (last instanceof Rejection && last.details.hidesKey)
        await refuseUnseenReferrers(engine, state.watched, await state.snapshot.compare(engine, state.watched.sources));
      await restoreBy(way, session, state, areChecksOff);
    };
    try {
      return await inTransaction(engine, options, work, () => true);
    } catch (thrown) {
      if (!(thrown instanceof Obstacle || thrown instanceof Rejection)) throw thrown;
      if (isFinal(thrown, state.watched)) throw new FixloadError([explain(thrown)]);
      failures.push(thrown);
    }
  }
  throw new FixloadError([explain(mostTelling(failures))]);
}

async function restoreBy(way: Way, session: Session, state: LoadedState, areChecksOff: boolean): Promise<void> {
  const { engine } = session;
  const { watched, snapshot, indexes } = state;
  const differences = await snapshot.compare(engine, watched.sources);
  if (differences.length > 0) {
    requireTestDatabase(session, differences.map(tableOf));
    const guard = new Guard(engine, watched);
    const rounds = new Rounds(engine, watched, snapshot, guard, areChecksOff);
    const undo = (): Promise<void> => rounds.undo(differences, way);
    const silenced = watched.sources.map(({ table }) => table);
    await (way.isSilent ? engine.stored.withoutTriggers(silenced, undo) : undo());
    await guard.verify();
    // A test may have restarted a sequence along with its table.
    await engine.advanceCounters([...rounds.refilled]);
  }
  const stale = await indexes.changed(engine);
  if (stale.length === 0) return;
  requireTestDatabase(session, stale);
  await indexes.refill(engine, stale);
}

function tableOf({ source }: TableDifference): Table {
  return source.table;
}

function requireTestDatabase(session: Session, changed: readonly Table[]): void {
  const findings = unsafeWrites(session, changed);
  if (findings.length > 0) throw new FixloadError(findings);
}

/** A key that the catalog lacks belongs to a table that the role cannot see, and the later ways might not check it. */
function isFinal(failure: Obstacle | Rejection, { catalog, keys }: Watched): boolean {
  if (failure instanceof Obstacle) return failure.isFinal;
  const { kind, constraint } = failure.details;
  // The keys that PostgreSQL derives for partitions, and PERIOD keys, are not listed either.
  const listsEveryKey = catalog.tables.every(
    ({ routesRows, orderingKeys }) => !routesRows && orderingKeys.length === 0,
  );
  return (
    kind === "foreign-key" && constraint !== undefined && listsEveryKey && !keys.some(({ name }) => name === constraint)
  );
}

/** The first ways may fail only for their order, which says little of the cause. */
function mostTelling(failures: readonly (Obstacle | Rejection)[]): Obstacle | Rejection {
  const isOfOrder = (failure: Obstacle | Rejection): boolean =>
    failure instanceof Rejection && ["foreign-key", "unique"].includes(failure.details.kind);
  const obstacle = failures.find((failure) => failure instanceof Obstacle);
  return obstacle ?? failures.find((failure) => !isOfOrder(failure)) ?? at(failures, failures.length - 1);
}

function explain(failure: Obstacle | Rejection): Finding {
  const message = `the database could not be reset: ${failure.message}`;
  if (failure instanceof Obstacle) return finding("rejected-row", message, undefined, { help: failure.help });
  if (failure.details.kind === "privilege") return missingPrivilege(message, failure.details.grant);
  const help = "Have the test undo that change itself, or make the table read-only.";
  return finding("rejected-row", message, undefined, { help });
}
