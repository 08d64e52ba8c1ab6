import { groupBy } from "../../base/group-by.ts";
import { newTable, type Right, type Table, type Trigger, UNKNOWN_DATABASE } from "../../model/catalog.ts";
import { writesOf } from "../catalog-text.ts";
import type { RawCatalog, RawTable, RawTrigger } from "./catalog-rows.ts";
import { RESERVED_SCHEMA, SUPABASE_SCHEMA } from "./reserved-schemas.ts";

/** What is known of the database beside the catalog query's answer. */
export interface Surroundings {
  readonly namesSchemas: boolean;
  /** Each as `schema.name`. */
  readonly hypertables: ReadonlySet<string>;
}

const RIGHTS: readonly Right[] = ["SELECT", "INSERT", "UPDATE", "DELETE"];
const EVENT_BITS = [
  ["INSERT", 4],
  ["UPDATE", 16],
  ["DELETE", 8],
  ["TRUNCATE", 32],
] as const;
const BEFORE_BIT = 2;
const INSTEAD_BIT = 64;

/** Every table by its oid, with its triggers and descendants, but no columns or keys yet. */
export function buildTables(raw: RawCatalog, { namesSchemas, hypertables }: Surroundings): Map<string, Table> {
  const rows = new Map(raw.tables.map((row) => [row.id, row]));
  const triggers = groupBy(raw.triggers, ({ table }) => table);
  const children = groupBy(raw.inheritance, ([, parent]) => parent);
  const descendantsOf = (id: string): string[] => [
    ...new Set(children.get(id)?.flatMap(([child]) => [child, ...descendantsOf(child)])),
  ];
  const isSupabase = raw.hasSupabaseRoles || ["auth.users", "storage.objects"].every((name) => hasTable(raw, name));
  const tables = new Map<string, Table>();
  for (const row of raw.tables) {
    const { id, schema, name } = row;
    const own = triggers.get(id) ?? [];
    const heirs = descendantsOf(id).flatMap((each) => rows.get(each) ?? []);
    const foreign = [row, ...heirs].filter(({ kind }) => kind === "f");
    const table = newTable({
      name: row.isVisible ? name : `${schema}.${name}`,
      schema,
      bareName: name,
      kind: kindOf(row),
      storedIn: [...new Set(foreign.map(({ remoteDatabase }) => remoteDatabase ?? UNKNOWN_DATABASE))],
      isOutOfScope: namesSchemas
        ? !row.isOnSearchPath
        : RESERVED_SCHEMA.test(schema) || (isSupabase && SUPABASE_SCHEMA.test(schema)),
      ...triggerFacts(own, row.hasRules),
      routesRows: row.kind === "p" || hypertables.has(`${schema}.${name}`) || own.some((each) => routes(each, heirs)),
      hidesRows: row.hidesRows,
      lacks: RIGHTS.filter((_, index) => !row.isReachable || !row.rights[index]),
      mayTruncate: row.mayTruncate && row.isReachable,
      isOwned: row.isOwned,
    });
    tables.set(id, table);
  }
  for (const [id, table] of tables) {
    table.descendants.push(...descendantsOf(id).flatMap((each) => tables.get(each) ?? []));
  }
  // The table with the most descendants is the top of its tree.
  const routers = [...tables.values()].filter(({ routesRows }) => routesRows);
  for (const router of routers.sort((one, other) => other.descendants.length - one.descendants.length)) {
    for (const descendant of router.descendants) {
      descendant.partitionOf ??= router;
      if (descendant.triggers === "some") router.triggers = "some";
    }
  }
  return tables;
}

function hasTable(raw: RawCatalog, qualifiedName: string): boolean {
  return raw.tables.some(({ schema, name }) => `${schema}.${name}` === qualifiedName);
}

/** Whether it stores an inserted row in an inheriting table, in place of the table that it was given to. */
function routes(row: RawTrigger, heirs: readonly RawTable[]): boolean {
  const { events, timing, writes } = toTrigger(row);
  if (!events.includes("INSERT") || timing === "after" || writes === "no" || heirs.length === 0) return false;
  const code = row.code.toLowerCase();
  const words = new Set(code.split(/[^\p{L}\p{N}_$]+/u));
  const reachesHeir = words.has("execute") || heirs.some(({ name }) => words.has(name.toLowerCase()));
  return reachesHeir && (row.isRule || /\breturn\s+null\b/.test(code));
}

function kindOf({ kind, isSystem, schema }: RawTable): Table["kind"] {
  if (kind === "v" || kind === "m") return "view";
  // A hypertable's chunks are made after the extension, so the catalog does not count them as its own.
  if (isSystem || schema === "_timescaledb_internal") return "system";
  return kind === "f" ? "elsewhere" : "table";
}

function triggerFacts(rows: readonly RawTrigger[], hasRules: boolean): Partial<Table> {
  const onInsert = rows.filter((row) => eventsOf(row).includes("INSERT"));
  return {
    allTriggers: rows.map(toTrigger),
    triggers: onInsert.length > 0 || hasRules ? "some" : "none",
    triggerCode: onInsert.length === 0 || hasRules ? undefined : onInsert.map(({ code }) => code).join(" "),
  };
}

function toTrigger(row: RawTrigger): Trigger {
  const { name, type, isRule, code, isCompiled } = row;
  return {
    name,
    events: eventsOf(row),
    timing: type & INSTEAD_BIT ? "instead" : type & BEFORE_BIT ? "before" : "after",
    isRule,
    code: isCompiled ? undefined : code,
    writes: writesOf(isCompiled ? undefined : code),
  };
}

function eventsOf({ type }: RawTrigger): Trigger["events"] {
  return EVENT_BITS.filter(([, bit]) => type & bit).map(([event]) => event);
}
