import {
  isTestName,
  keysFromOutside,
  missingPrivilege,
  placeOfTable,
  rowsOutside,
  tablesToEmpty,
  unsafeDatabase,
} from "../checks/safety.ts";
import type { Finding } from "../findings/finding.ts";
import type { ForeignKey, Right, Table } from "../model/catalog.ts";
import type { Prepared } from "../prepare/prepare.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import type { Session } from "./session.ts";

/** What a run touches, given the rows that are in the database now. */
export interface Scope {
  /** All but the read-only tables that have rows. */
  readonly written: readonly TableRows[];
  readonly emptied: ReadonlySet<Table>;
  /** Those of the tables looked at that have rows. */
  readonly occupied: ReadonlySet<Table>;
  /** The emptied tables that have rows. */
  readonly deleted: ReadonlySet<Table>;
  readonly outsideKeys: readonly ForeignKey[];
}

export async function findScope(
  { engine, settings, schema }: Session,
  prepared: Prepared,
  alsoEmptied: readonly Table[],
): Promise<Scope> {
  const { readOnly, looseEnds } = prepared;
  const loads = prepared.loads.all;
  const loaded = loads.map(({ table }) => table);
  const emptied = new Set([...tablesToEmpty(settings.clean, loaded, readOnly, schema.catalog), ...alsoEmptied]);
  const looked = new Set([...loaded, ...emptied, ...looseEnds.flatMap(({ parent }) => parent ?? [])]);
  const occupied = new Set(await engine.occupied([...looked].filter((table) => !table.lacks.includes("SELECT"))));
  const deleted = new Set([...emptied].filter((table) => occupied.has(table)));
  const written = loads.filter(({ table }) => !readOnly.has(table) || !occupied.has(table));
  return { written, emptied, occupied, deleted, outsideKeys: keysFromOutside(deleted, emptied, schema.catalog) };
}

export function mayDelete({ schema, settings, isThrowaway }: Session): boolean {
  const name = schema.catalog.databaseName;
  return isThrowaway || isTestName(name) || settings.confirmDatabase === name;
}

export function isHidden(table: Table): boolean {
  return table.hidesRows || table.lacks.includes("SELECT");
}

/** What forbids the run before a row is touched. */
export async function findObstacles(
  session: Session,
  prepared: Prepared,
  scope: Scope,
  isInserting: boolean,
  areChecksOff: boolean,
): Promise<Finding[]> {
  const { engine, schema } = session;
  const { written, emptied, deleted, outsideKeys } = scope;
  const findings: Finding[] = [];
  const needs = new Map<Table, Right[]>([...emptied].map((table) => [table, ["SELECT", "DELETE"]]));
  for (const { table, count } of written)
    if (isInserting && count > 0)
      needs.set(table, emptied.has(table) ? ["SELECT", "INSERT", "DELETE"] : ["SELECT", "INSERT"]);
  // With checks off, only reading these tables can show that their rows keep their parents.
  if (areChecksOff) for (const { table } of outsideKeys) needs.set(table, needs.get(table) ?? ["SELECT"]);
  for (const [table, rights] of needs) {
    const lacking = rights.filter((right) => table.lacks.includes(right));
    if (lacking.length === 0) continue;
    findings.push(
      missingPrivilege(
        `this role lacks ${lacking.join(", ")} on ${table.name}`,
        engine.grant(lacking, table),
        placeOfTable(table, written),
      ),
    );
  }
  if (deleted.size > 0 && !mayDelete(session)) findings.push(unsafeDatabase(schema.catalog.databaseName, [...deleted]));
  // With checks off nothing cascades, so rows outside are safe if their parents come back. That is verified afterwards.
  const inUse =
    areChecksOff && isInserting
      ? []
      : await engine.inUse(outsideKeys.filter(({ table }) => !table.lacks.includes("SELECT")));
  return [...findings, ...outsideFindings(inUse, prepared)];
}

/** One for each table, whatever the number of its keys and partitions. */
export function outsideFindings(keys: readonly ForeignKey[], { readOnly, loads }: Prepared): Finding[] {
  const byTable = new Map(keys.toReversed().map((key) => [key.table.partitionOf ?? key.table, key]));
  return [...byTable.values()]
    .filter(({ table }) => !loads.misnamed.has(table) && !loads.hasUnreadFile)
    .map((key) => rowsOutside(key, readOnly.has(key.table), loads.all));
}
