import type { Column, Table } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import { names } from "../sql/statements.ts";
import { whereClause } from "../sql/stored-conditions.ts";
import { StoredRows, systemColumn } from "../sql/stored-rows.ts";
import type { RowSource, RowTransfer, RowUpdate, RowWrite } from "../sql/stored-selection.ts";
import { quoteName, quoteText } from "./values.ts";

/** Where a version of a row lies in its table's file. */
const CTID = systemColumn("ctid");

/** A little short of 2^32, where transaction ids begin to be used a second time. */
const FIRST_WRAPAROUND = 4_000_000_000;

export class PostgresStoredRows extends StoredRows {
  positionOf({ table }: RowSource): readonly Column[] | undefined {
    return table.storedIn.length === 0 ? [CTID] : undefined;
  }

  override countsWrites(table: Table): boolean {
    return table.storedIn.length === 0;
  }

  /** The transaction's own statistics count every write, also to rows that the role cannot see. */
  async fingerprints(tables: readonly Table[]): Promise<string[]> {
    const statements = tables.map((table) => {
      const contents = table.lacks.includes("SELECT")
        ? "''"
        : `(SELECT sha256(textsend(string_agg((t.*)::text, '' ORDER BY (t.*)::text)))::text FROM ${this.syntax.table(table)} t)`;
      if (!this.countsWrites(table)) return `SELECT ${contents}`;
      const counts = ["inserted", "updated", "deleted"].map((kind) => `pg_stat_get_xact_tuples_${kind}(c.oid)`);
      return `SELECT CASE WHEN current_setting('track_counts')::boolean THEN concat_ws(' ', c.relfilenode, ${counts})
          ELSE ${contents} END
        FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
        WHERE n.nspname = ${quoteText(table.schema)} AND c.relname = ${quoteText(table.bareName)}`;
    });
    return (await this.engine.sql.run(statements)).map(String);
  }

  /** A table's owner may switch its triggers off. No other session sees that, since it is undone before the commit. */
  async withoutTriggers(tables: readonly Table[], work: () => Promise<void>): Promise<void> {
    const owned = [...new Set(tables.flatMap((table) => [table, ...table.descendants]))].filter(
      ({ isOwned, allTriggers }) => isOwned && allTriggers.length > 0,
    );
    const enabled = await this.engine.sql.run(
      owned.map(
        (table) => `SELECT tgrelid::regclass, quote_ident(tgname) FROM pg_catalog.pg_trigger
          WHERE tgrelid = ${this.#idOf(table)} AND tgenabled = 'O' AND NOT tgisinternal
            AND current_setting('session_replication_role') <> 'replica'`,
      ),
    );
    const switchTo = (state: string): string[] =>
      enabled.flat().map(([table, trigger]) => `ALTER TABLE ONLY ${table} ${state} TRIGGER ${trigger}`);
    await this.engine.sql.run(switchTo("DISABLE"));
    await work();
    await this.engine.sql.run(switchTo("ENABLE"));
  }

  /** Foreign keys are checked at the end of a statement. Counting each part's rows makes the parts run in order. */
  override async writeAtOnce(writes: readonly RowWrite[]): Promise<void> {
    const statements = writes.flatMap((write) => {
      if (write.kind === "update") return this.updateStatements(write);
      return write.kind === "delete" ? this.deleteStatements(write) : [this.#insertStatement(write)];
    });
    const parts = statements.map((statement, index) => `part${index} AS (${statement} RETURNING 1)`);
    const counts = statements.map((_, index) => `SELECT count(*) FROM part${index}`);
    await this.engine.sql.run(
      parts.length > 1 ? [`WITH ${parts.join(", ")} ${counts.join(" UNION ALL ")}`] : statements,
    );
  }

  /**
   * A version of a row never changes, and its file, its place in that file and the transaction that wrote it name
   * it for good. So no value needs to be read. VACUUM FULL moves rows, but to a new file. There is no digest once
   * transaction ids may have been used twice, nor for a table that others inherit from, whose files are not listed.
   */
  protected digestOf({ table }: RowSource): string {
    const id = this.#idOf(table);
    const parts = table.descendants.length > 0 ? ["tableoid", "ctid", "xmin"] : ["ctid", "xmin"];
    const versions = parts.map((part) => `array_send(array_agg(${part}))`).join(" || ");
    const isPartitioned = `(SELECT relkind = 'p' FROM pg_catalog.pg_class WHERE oid = ${id})`;
    const hasNoHeirs = `NOT EXISTS (SELECT FROM pg_catalog.pg_inherits WHERE inhparent = ${id})`;
    const [isKnown, files] =
      table.descendants.length > 0
        ? [isPartitioned, `(SELECT array_agg(pg_relation_filenode(relid)) FROM pg_partition_tree(${id}))`]
        : [hasNoHeirs, `pg_relation_filenode(${id})`];
    return `CASE WHEN ${isKnown} AND txid_snapshot_xmax(txid_current_snapshot()) < ${FIRST_WRAPAROUND}
      THEN concat(${files}, sha256(${versions})) END`;
  }

  protected addressOf(): string {
    return "(tableoid::text || ctid::text)";
  }

  protected override target({ table, without }: RowSource): { name: string; conditions: string[] } {
    const name = this.syntax.table(table);
    if (without.length === 0) return { name, conditions: [] };
    if (without.length === table.descendants.length) return { name: `ONLY ${name}`, conditions: [] };
    return { name, conditions: [`tableoid NOT IN (${without.map((each) => this.#idOf(each))})`] };
  }

  /** Before PostgreSQL 14, reading one range of places would read the whole table. */
  protected override rangeRequirements(): string[] {
    return ["current_setting('server_version_num')::integer >= 140000"];
  }

  protected override typed(cell: Cell, column: Column): string {
    return `CAST(${this.syntax.literal(cell, column)} AS ${column.typeName})`;
  }

  protected override updateStatements({ source, rows, key, columns }: RowUpdate): string[] {
    const { name, conditions } = this.target(source);
    const given = [...columns, ...key];
    const values = rows.map((row) => `(${given.map((column) => this.typed(row[column.index], column))})`);
    const wanted = (column: Column): string => `fixload.column${given.indexOf(column) + 1}`;
    const assignments = columns.map((column) => `${quoteName(column.name)} = ${wanted(column)}`);
    const matches = key.map((column) => `${this.reference(source.table, column)} = ${wanted(column)}`);
    return [
      `UPDATE ${name} SET ${assignments} FROM (VALUES ${values}) fixload${whereClause([...conditions, ...matches])}`,
    ];
  }

  #insertStatement({ source: { table }, rows }: RowTransfer): string {
    const columns = table.columns.filter(({ isGenerated }) => !isGenerated);
    const values = rows.map((row) => `(${columns.map((column) => this.syntax.literal(row[column.index], column))})`);
    return `INSERT INTO ${this.syntax.table(table)} (${names(this.syntax, columns)}) OVERRIDING SYSTEM VALUE VALUES ${values}`;
  }

  #idOf(table: Table): string {
    return `${quoteText(this.syntax.table(table))}::regclass`;
  }
}
