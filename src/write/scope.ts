import { isOrdinary } from "../checks/ordinary-tables.ts";
import type { Place } from "../findings/finding.ts";
import type { Catalog, ForeignKey, Table } from "../model/catalog.ts";
import type { Settings } from "../options/settings.ts";
import { keysOf } from "../order/link.ts";
import type { Prepared } from "../prepare/prepare.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import type { Session } from "./session.ts";

/** What a command touches, given the rows that are in the database now. */
export interface Scope {
  readonly prepared: Prepared;
  /** The fixtures to insert: all but those of read-only tables that have rows. */
  readonly written: readonly TableRows[];
  readonly emptied: ReadonlySet<Table>;
  /** Those of the tables looked at that have rows. */
  readonly occupied: ReadonlySet<Table>;
  /** The emptied tables that have rows. */
  readonly deleted: ReadonlySet<Table>;
  /** The keys by which rows that stay may refer to rows that go. */
  readonly outsideKeys: readonly ForeignKey[];
}

export async function findScope({ engine, settings, schema }: Session, prepared: Prepared): Promise<Scope> {
  const { readOnly, looseEnds } = prepared;
  const loaded = prepared.tables.all.map(({ table }) => table);
  const emptied = tablesToEmpty(settings.clean, loaded, readOnly, schema.catalog);
  const looked = new Set([...loaded, ...emptied, ...looseEnds.flatMap(({ parent }) => parent ?? [])]);
  const occupied = new Set(await engine.occupied([...looked].filter((table) => !table.lacks.includes("SELECT"))));
  const deleted = new Set([...emptied].filter((table) => occupied.has(table)));
  const written = prepared.tables.all.filter(({ table }) => !readOnly.has(table) || !occupied.has(table));
  const outsideKeys = keysFromOutside(deleted, emptied, schema.catalog);
  return { prepared, written, emptied, occupied, deleted, outsideKeys };
}

function tablesToEmpty(
  clean: Settings["clean"],
  loaded: readonly Table[],
  readOnly: ReadonlySet<Table>,
  catalog: Catalog,
): Set<Table> {
  if (clean === "none") return new Set();
  const kept = withPartitions(readOnly);
  const mayEmpty = (table: Table): boolean => !partsOf(table).some((each) => kept.has(each));
  const others = clean === "all" ? catalog.tables.filter(isOrdinary) : [];
  const emptied = new Set([...loaded, ...others].filter(mayEmpty));
  if (clean !== "dependents") return emptied;
  // A table that refers to the application's own is one of them, whatever its name.
  const candidates = catalog.tables.filter((table) => table.kind === "table" && !table.partitionOf && mayEmpty(table));
  const keysFrom = (table: Table): ForeignKey[] => keysOf(table).filter((key) => table.routesRows || !key.isLifted);
  for (const parent of emptied) {
    const parts = new Set([...partsOf(parent), parent.partitionOf]);
    for (const table of candidates) if (keysFrom(table).some((key) => parts.has(key.parent))) emptied.add(table);
  }
  return emptied;
}

/** The table and the partitions in which its rows are stored. */
function partsOf(table: Table): Table[] {
  return table.routesRows ? [table, ...table.descendants] : [table];
}

export function withPartitions(tables: Iterable<Table>): Set<Table> {
  return new Set([...tables].flatMap(partsOf));
}

function keysFromOutside(deleted: ReadonlySet<Table>, emptied: ReadonlySet<Table>, catalog: Catalog): ForeignKey[] {
  const [going, inside] = [withPartitions(deleted), withPartitions(emptied)];
  // Where only some partitions are emptied, each of the others answers for itself.
  return catalog.tables
    .filter((table) => !partsOf(table).some((each) => inside.has(each)))
    .flatMap(keysOf)
    .filter(({ parent, isLifted }) => !isLifted && partsOf(parent).some((each) => going.has(each)));
}

/** Whether the table may have rows that this role cannot see. */
export function isHidden(table: Table): boolean {
  return table.hidesRows || table.lacks.includes("SELECT");
}

/** Where the table's fixtures begin, if it has any. */
export function placeOfTable({ prepared }: Scope, table: Table): Place | undefined {
  return prepared.tables.all.find((tableRows) => tableRows.table === table)?.top;
}
