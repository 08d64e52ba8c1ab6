import { at } from "../base/certain.ts";
import type { Evidence } from "../checks/check.ts";
import { checkRows } from "../checks/checks.ts";
import { KeyIndexes } from "../checks/keys.ts";
import { completeLink, type FixtureLink, linkFixtures, lookupOf } from "../checks/links.ts";
import type { RowStatuses } from "../checks/row-statuses.ts";
import { writesOnInsert } from "../checks/triggers.ts";
import type { Tuple } from "../engines/engine.ts";
import type { Table } from "../model/catalog.ts";
import type { Link } from "../order/link.ts";
import { withRoomMade } from "../order/make-room.ts";
import { RowSpace } from "../order/row-space.ts";
import { orderRows, type RowOrder } from "../order/rows.ts";
import { orderTables, type TableOrder } from "../order/tables.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { completeKeys } from "./complete-keys.ts";
import { isHidden, type Scope, withPartitions } from "./scope.ts";
import type { Transaction } from "./transact.ts";

/** Slower or less careful ways to order the rows, for when the database refuses the usual one. */
export interface Fallbacks {
  /** No reference of a cycle goes in as NULL. */
  readonly avoidsNulls?: boolean;
  /** Any trigger, even one that the role cannot see, may add rows. So tables with triggers go first where keys allow. */
  readonly expectsTriggerRows?: boolean;
  /** Tables to which a trigger seems to add rows. They go last, in this order. */
  readonly filledByTriggers?: readonly TableRows[];
}

export interface Order extends TableOrder, RowOrder {
  readonly fallbacks: Fallbacks;
}

/** The rows of one run, checked and ordered. */
export interface Plan {
  /** The rows to write, with the ids that were drawn for them. */
  readonly tables: readonly TableRows[];
  readonly links: readonly Link[];
  readonly evidence: Evidence;
  readonly statuses: RowStatuses;
  readonly order: Order;
  orderWith(fallbacks: Fallbacks): Order;
}

/** Checks the rows and orders them. It reads from the database, and writes nothing. */
export async function makePlan(transaction: Transaction, scope: Scope): Promise<Plan> {
  const { findings, host } = transaction;
  host.onProgress?.({ phase: "checking" });
  const tables = await completeKeys(transaction, scope);
  const { links, evidence } = await gatherEvidence(transaction, scope, tables);
  const statuses = checkRows(evidence, links, findings);
  const wanted = scope.prepared.wanted.flatMap(({ table }) => tables.find((each) => each.table === table) ?? []);
  const orderWith = (fallbacks: Fallbacks): Order => orderOf(transaction, statuses, links, wanted, fallbacks);
  const order = orderWith({});
  if (order.mistake) findings.add(order.mistake);
  for (const { rows, found } of order.unloadable) {
    findings.add(found);
    for (const { tableRows, row } of rows) statuses.leaveOut(evidence.space.idOf(tableRows, row), "faulty", found);
  }
  return { tables, links, evidence, statuses, order, orderWith };
}

/** Reports the likely mistakes in rows that the database did not get to judge. */
export function reportUnjudged({ findings }: Transaction, { statuses }: Plan): void {
  for (const { explain, cause } of statuses.unjudgedSuspicions()) findings.add(explain(), cause);
}

/**
 * For a command that writes no row. Where the role cannot see whether a table has triggers, no mistake in its rows is
 * certain. It is still far likelier than a trigger that mends it.
 */
export function warnOfUnjudged({ findings }: Transaction, { statuses }: Plan): void {
  for (const { tableRows, explain, cause } of statuses.unjudgedSuspicions()) {
    if (tableRows.table.triggers !== "unknown") continue;
    const found = explain();
    const doubt = "This role cannot see triggers, and one may mend this. `check` tells for certain.";
    findings.add({ ...found, severity: "warning", help: [found.help, doubt].filter(Boolean).join(" ") }, cause);
  }
}

async function gatherEvidence(
  transaction: Transaction,
  scope: Scope,
  tables: readonly TableRows[],
): Promise<Pick<Plan, "links" | "evidence">> {
  const space = new RowSpace(tables);
  const indexes = new KeyIndexes();
  const fixtureLinks = linkFixtures(space, indexes);
  const stored = await findStoredParents(transaction, scope, fixtureLinks);
  const completed = fixtureLinks.map((each) => completeLink(each, stored.get(each), space, indexes));
  return {
    links: completed.map(({ link }) => link),
    evidence: {
      space,
      indexes,
      parentless: completed.flatMap(({ parentless }) => parentless),
      fixtures: scope.prepared.tables,
      tolerates: (rule) => transaction.findings.tolerates(rule),
    },
  };
}

/** The unmatched keys that rows which stay in the database have. A parent that cannot be read gets no entry. */
async function findStoredParents(
  { engine }: Transaction,
  scope: Scope,
  links: readonly FixtureLink[],
): Promise<Map<FixtureLink, readonly Tuple[]>> {
  const emptied = withPartitions(scope.emptied);
  const readable = links.filter(({ link, unmatched }) => unmatched.size > 0 && !isHidden(link.key.parent));
  const stored = new Map<FixtureLink, readonly Tuple[]>();
  for (const each of readable) if (emptied.has(each.link.key.parent)) stored.set(each, []);
  const staying = readable.filter((each) => !stored.has(each));
  if (staying.length === 0) return stored;
  // If a key is no valid value, the lookup is refused. Then the insert is too, and shows which row has it.
  await engine.attempt(async () => {
    const found = await engine.existing(staying.map(lookupOf));
    for (const [index, each] of staying.entries()) stored.set(each, at(found, index));
  });
  return stored;
}

function orderOf(
  { engine, settings, areChecksOff }: Transaction,
  { space, allowedOrphans }: RowStatuses,
  links: readonly Link[],
  wanted: readonly TableRows[],
  fallbacks: Fallbacks,
): Order {
  const { avoidsNulls = false, expectsTriggerRows = false, filledByTriggers } = fallbacks;
  const mayAddRows = (table: Table): boolean =>
    expectsTriggerRows ? table.triggers !== "none" : writesOnInsert(table);
  const first = expectsTriggerRows ? space.tables.filter(({ table }) => mayAddRows(table)) : [];
  const tables = [...new Set([...first, ...space.tables])];
  const { groups, mistake } = orderTables(tables, links, wanted, areChecksOff, filledByTriggers);
  const { steps, unloadable } = orderRows(groups, links, space, {
    loadsCycles: engine.loadsCycles,
    areChecksOff,
    maySwitchChecksOff: settings.integrity !== "keep",
    avoidsNulls,
    allowedOrphans,
  });
  return { groups, mistake, steps: withRoomMade(steps, mayAddRows), unloadable, fallbacks };
}
