import { type Finding, finding, type Place } from "../findings/finding.ts";
import type { Catalog, ForeignKey, Table } from "../model/catalog.ts";
import type { Settings } from "../options/settings.ts";
import type { TableRows } from "../resolve/table-rows.ts";

/** Where migration tools keep their records. */
const MIGRATION_TABLE =
  /^(_*(prisma_|sqlx_|drizzle_|django_|knex_|kysely_|mikro_orm_|gorp_|seaql_|diesel_schema_|schema_|data_|pg|ef)?migrations?(_?(lock|history|versions))?|ar_internal_metadata|flyway_schema_history|databasechangelog(lock)?|alembic_version|goose_db_version|sequelize(meta|data)|schema_(version|info|lock)|atlas_schema_revisions|doctrine_migration_versions|phinxlog|typeorm_metadata|_yoyo_\w+)$/i;
/** Schemas that migration tools and managed services keep for themselves. */
const TOOL_SCHEMA = /^(graphile_migrate|sqitch|supabase_migrations|hdb_catalog|_timescaledb_\w+)$/;
const MOST_TABLES_NAMED = 5;

/** An application's own table, as opposed to one of a migration tool, an extension or the engine. */
export function isOrdinary(table: Table): boolean {
  return (
    table.kind === "table" &&
    !table.partitionOf &&
    !MIGRATION_TABLE.test(table.bareName) &&
    !TOOL_SCHEMA.test(table.schema)
  );
}

/** A word begins after anything but a letter, or where camel case starts one. */
export function isTestName(name: string): boolean {
  return /(?<!\p{L})test/iu.test(name) || /\p{Ll}Test/u.test(name);
}

export function tablesToEmpty(
  clean: Settings["clean"],
  loaded: readonly Table[],
  readOnly: ReadonlySet<Table>,
  catalog: Catalog,
): Set<Table> {
  const mayEmpty = (table: Table): boolean =>
    !readOnly.has(table) && !catalog.tables.some((each) => each.partitionOf === table && readOnly.has(each));
  const filter = (tables: readonly Table[]): Table[] => (readOnly.size === 0 ? [...tables] : tables.filter(mayEmpty));
  if (clean === "none") return new Set();
  const others = clean === "all" ? catalog.tables.filter(isOrdinary) : [];
  const emptied = new Set(filter([...loaded, ...others]));
  if (clean !== "dependents") return emptied;
  // A table that refers to the application's own is one of them, whatever its name.
  const candidates = filter(catalog.tables.filter(({ kind, partitionOf }) => kind === "table" && !partitionOf));
  for (const parent of emptied) {
    for (const table of candidates)
      if (table.foreignKeys.some((key) => key.parent === parent || key.parent === parent.partitionOf))
        emptied.add(table);
  }
  return emptied;
}

export function isAmong(table: Table, tables: ReadonlySet<Table>): boolean {
  return tables.has(table) || (table.partitionOf !== undefined && tables.has(table.partitionOf));
}

/** The keys by which rows that stay may refer to rows that go. */
export function keysFromOutside(
  deleted: ReadonlySet<Table>,
  emptied: ReadonlySet<Table>,
  catalog: Catalog,
): ForeignKey[] {
  const roots = new Set([...deleted].flatMap((table) => table.partitionOf ?? []));
  // Where only some partitions are emptied, each of the others answers for itself.
  const split = new Set([...emptied].map((table) => table.partitionOf));
  return catalog.tables
    .filter((table) => !isAmong(table, emptied) && !split.has(table))
    .flatMap((table) => table.foreignKeys.filter(({ parent }) => isAmong(parent, deleted) || roots.has(parent)));
}

/** The start of the table's first fixture. */
export function placeOfTable(table: Table, loads: readonly TableRows[]): Place | undefined {
  const fixture = loads.find((load) => load.table === table)?.parts[0]?.fixture;
  return fixture && (fixture.namePlace ?? fixture.top);
}

export function unsafeDatabase(name: string, occupied: readonly Table[]): Finding {
  const named = occupied.slice(0, MOST_TABLES_NAMED).map((table) => table.name);
  const more = occupied.length > named.length ? ` and ${occupied.length - named.length} more tables` : "";
  const help = `If they may go, set confirm-database to ${name}. A name with a word that begins with "test" needs no confirming.`;
  return finding(
    "unsafe-database",
    `${name} is not a test database, and the rows of ${named.join(", ")}${more} would be deleted`,
    undefined,
    { help },
  );
}

export function rowsOutside(key: ForeignKey, isReadOnly: boolean, loads: readonly TableRows[]): Finding {
  const { table, parent, columns } = key;
  const message = `${table.name} is not being loaded, but its rows refer to rows of ${parent.name} that would be deleted (${columns.map(({ name }) => name).join(", ")})`;
  const help = isReadOnly
    ? `${table.name} is read-only, so make ${parent.name} read-only too.`
    : `Use \`clean: dependents\` to empty ${table.name} too, give it fixtures, or make ${parent.name} \`read-only\`.`;
  return finding("rows-outside-fixtures", message, placeOfTable(parent, loads), { help });
}

export function missingPrivilege(problem: string, grant: string | undefined, place?: Place): Finding {
  return finding("missing-privilege", problem, place, { help: `Have its owner run: ${grant}` });
}
