import { createHash } from "node:crypto";
import type { Column, Table } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import { slices } from "../sql/statements.ts";
import { hasKey, StoredRows, systemColumn } from "../sql/stored-rows.ts";
import type { IndexState, RowSource } from "../sql/stored-selection.ts";
import { quoteName, quoteText } from "./values.ts";

const ROWID = systemColumn("_rowid_");
/** Older versions of SQLite let a function have 127 arguments. */
const COLUMNS_PER_CALL = 100;

export class SqliteStoredRows extends StoredRows {
  positionOf({ table }: RowSource): readonly Column[] {
    if (table.virtual) return [];
    return hasKey(table) ? table.primaryKey : [ROWID];
  }

  async fingerprints(tables: readonly Table[]): Promise<string[]> {
    const digests = await this.digests(tables.map((table) => ({ source: { table, without: [] }, ranges: [{}] })));
    return digests.map(String);
  }

  /** SQLite has no switch for triggers, but a transaction can drop them and make them again. */
  async withoutTriggers(tables: readonly Table[], work: () => Promise<void>): Promise<void> {
    const { sql } = this.engine;
    const owners = tables.map(({ bareName }) => quoteText(bareName));
    const found = await sql.run([
      `SELECT name, sql FROM main.sqlite_master WHERE type = 'trigger' AND tbl_name COLLATE NOCASE IN (${owners}) ORDER BY rowid`,
    ]);
    const triggers = found.flat();
    await sql.run(triggers.map(([name]) => `DROP TRIGGER main.${quoteName(String(name))}`));
    await work();
    await sql.run(triggers.map(([, definition]) => String(definition)));
  }

  override async indexState(table: Table, known?: IndexState): Promise<IndexState | undefined> {
    const { virtual } = table;
    if (virtual?.module !== "fts5" || virtual.storesRows) return undefined;
    const { sql } = this.engine;
    // FTS5 keeps new entries in memory until a savepoint or the commit.
    await sql.run(["SAVEPOINT fixload_flush", "RELEASE fixload_flush"]);
    const pages = (await this.fingerprints(virtual.shadowTables)).join();
    if (pages === known?.pages) return known;
    const results = await sql.run([
      `CREATE VIRTUAL TABLE temp.fixload_entries USING fts5vocab(main, ${quoteName(table.bareName)}, instance)`,
      `SELECT CAST(group_concat(json_array(term, doc, col, "offset")) AS BLOB) FROM temp.fixload_entries`,
      "DROP TABLE temp.fixload_entries",
    ]);
    return { pages, entries: this.toDigest(results.flat(2)[0]) };
  }

  override async refillIndex(table: Table, how: "empty" | "rebuild"): Promise<void> {
    const command = how === "empty" ? "delete-all" : "rebuild";
    await this.engine.sql.run([
      `INSERT INTO ${this.syntax.table(table)} (${quoteName(table.bareName)}) VALUES ('${command}')`,
    ]);
  }

  /**
   * SQLite has no hash function, so a range comes out as one text, which costs far less than its cells one by one.
   * JSON keeps text, integers and NULL apart, but holds no bytes and may round a float. Those two are quoted.
   */
  protected digestOf({ table }: RowSource): string {
    const values = table.columns.map((column) => {
      const name = this.reference(table, column);
      return `CASE WHEN typeof(${name}) IN ('real', 'blob') THEN json_array(quote(${name})) ELSE ${name} END`;
    });
    const row = slices(values, COLUMNS_PER_CALL).map((some) => `json_array(${some})`);
    return `CAST(group_concat(${row.join(" || ")}) AS BLOB)`;
  }

  protected override toDigest(cell: Cell): string {
    return cell instanceof Uint8Array ? createHash("sha256").update(cell).digest("hex") : "";
  }

  protected addressOf(): string {
    return ROWID.name;
  }
}
