import { at } from "../../base/certain.ts";
import { missingPrivilege } from "../../checks/privileges.ts";
import type { Tuple } from "../../engines/engine.ts";
import { Rejection } from "../../engines/rejection.ts";
import type { RowSource } from "../../engines/sql/stored-selection.ts";
import { cannotRun, FixloadError } from "../../findings/error.ts";
import type { Table } from "../../model/catalog.ts";
import type { SetFacts } from "../../model/set-facts.ts";
import { answersTo } from "../../prepare/selection.ts";
import type { CatalogIndex } from "../../resolve/catalog-index.ts";
import { roleOf } from "../../resolve/key-role.ts";
import type { Session } from "../../write/session.ts";
import { reading } from "../../write/transaction.ts";
import { followRoutes, type Reference, type Route, routeToParent } from "../follow-keys.ts";
import { isPartOfRoot, sourceOf, sourcesByTable } from "../sources.ts";

export interface SliceRequest {
  /** With the conditions on their rows. */
  readonly tables: ReadonlyMap<Table, readonly string[]>;
  readonly withParents: boolean;
  factsOf(table: Table): SetFacts;
}

/** The rows that are asked for, and perhaps all that they refer to, as they were at one moment. */
export async function readSlice(session: Session, request: SliceRequest): Promise<Map<RowSource, readonly Tuple[]>> {
  const { engine, host } = session;
  const { tables, withParents } = request;
  const toSource = (table: Table): RowSource => sourceOf(table, (each) => !isPartOfRoot(each) || tables.has(each));
  const selections = Array.from(tables, ([table, where]) => ({ source: toSource(table), where }));
  const read = async (): Promise<Map<RowSource, readonly Tuple[]>> => {
    const slice = new Map<RowSource, readonly Tuple[]>();
    for (const selection of selections) {
      const rows = await engine.stored
        .select([selection])
        .catch((thrown) => refuse(thrown, selection.source.table, selection.where));
      slice.set(selection.source, at(rows, 0));
    }
    if (!withParents) return slice;
    const others = followable(session)
      .filter((table) => !tables.has(table))
      .map(toSource);
    const routes = routesToParents([...others, ...slice.keys()], request, session.schema);
    const reached = await followRoutes(engine, slice, routes).catch((thrown) => refuse(thrown));
    // A file without rows would empty a table that nobody asked for.
    return new Map([...reached].filter(([source, rows]) => slice.has(source) || rows.length > 0));
  };
  return reading(engine, read, host.signal);
}

function followable({ schema, settings }: Session): Table[] {
  return schema.catalog.tables.filter(
    (table) =>
      table.kind === "table" &&
      !isPartOfRoot(table) &&
      !settings.exclude.some((name) => answersTo(name, table.name, table.name)),
  );
}

/** A table that is dumped whole has its rows already. */
function routesToParents(sources: readonly RowSource[], request: SliceRequest, schema: CatalogIndex): Route[] {
  const byTable = sourcesByTable(sources);
  const references = [...byTable.keys()].flatMap((table) => [
    ...table.foreignKeys,
    ...declaredReferences(table, request.factsOf(table), schema),
  ]);
  return references
    .flatMap((reference) => routeToParent(reference, byTable) ?? [])
    .filter(({ to }) => request.tables.get(to.source.table)?.length !== 0);
}

/** What `sets` or a model says a column refers to, where no foreign key does. */
function declaredReferences(table: Table, facts: SetFacts, schema: CatalogIndex): Reference[] {
  return Object.keys(facts.references ?? {}).flatMap((name) => {
    const role = roleOf(name, table, facts, schema);
    if (role.kind !== "reference" || role.key || role.typeColumn || role.parent === undefined) return [];
    const { columns, parent, parentColumns = parent.primaryKey } = role;
    return columns.length === parentColumns.length ? [{ table, columns, parent, parentColumns }] : [];
  });
}

function refuse(thrown: unknown, table?: Table, where: readonly string[] = []): never {
  if (!(thrown instanceof Rejection)) throw thrown;
  const { kind, grant } = thrown.details;
  if (kind === "privilege") throw new FixloadError([missingPrivilege(thrown.message, grant)]);
  if (table === undefined || where.length === 0) throw cannotRun(`the rows cannot be read: ${thrown.message}`);
  throw cannotRun(
    `the database refuses the condition on ${table.name}: ${thrown.message}`,
    "Write what would follow WHERE, in the database's own SQL. It may only read.",
  );
}
