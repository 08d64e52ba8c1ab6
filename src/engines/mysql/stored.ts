import type { Column, Table } from "../../model/catalog.ts";
import { hasKey, StoredRows } from "../sql/stored-rows.ts";
import type { Digest, RowSource, SourceRanges } from "../sql/stored-selection.ts";

/** Types that sort as they compare, and whose literals are exact. */
const ORDERED_KINDS = new Set(["integer", "decimal", "text", "uuid", "bytes", "date", "timestamp"]);
/** Types whose text is never empty and has no comma. */
const SIMPLE_KINDS = new Set(["integer", "decimal", "float", "boolean", "date", "timestamp", "time"]);
const LONGEST_RANGE_BYTES = 64 * 1024 * 1024;

export class MysqlStoredRows extends StoredRows {
  positionOf({ table }: RowSource): readonly Column[] {
    return hasKey(table) && table.primaryKey.every(({ type }) => ORDERED_KINDS.has(type.kind)) ? table.primaryKey : [];
  }

  async fingerprints(tables: readonly Table[]): Promise<string[]> {
    const statements = tables.map(
      (table) => `SELECT count(*), SUM(CAST(CONV(LEFT(${this.addressOf(table)}, 16), 16, 10) AS UNSIGNED))
        FROM ${this.syntax.table(table)}`,
    );
    return (await this.engine.sql.run(statements)).map(String);
  }

  /** MySQL has no way to switch a trigger off. */
  withoutTriggers(_tables: readonly Table[], work: () => Promise<void>): Promise<void> {
    return work();
  }

  override async digests(requests: readonly SourceRanges[]): Promise<Digest[][]> {
    if (requests.length === 0) return [];
    const { sql } = this.engine;
    await sql.run([`SET @fixload_length = @@group_concat_max_len, group_concat_max_len = ${LONGEST_RANGE_BYTES}`]);
    try {
      return await super.digests(requests);
    } finally {
      await sql.run(["SET group_concat_max_len = @fixload_length, @fixload_length = NULL"]);
    }
  }

  /**
   * GROUP_CONCAT cuts a long result without an error. INSERT puts a new UUID into a text of about that length and
   * leaves a shorter one alone, so the digest of a text that was cut never equals another. A row that is too long
   * for a packet is NULL, and gets a UUID too. CONCAT makes text of it, since in MariaDB it has a type of its own.
   */
  protected digestOf({ table }: RowSource): string {
    const rows = `IFNULL(GROUP_CONCAT(IFNULL(${this.#textOfRow(table)}, CONCAT(UUID()))), '')`;
    return `SHA2(INSERT(${rows}, LEAST(@@group_concat_max_len, @@max_allowed_packet) - 8, 1, UUID()), 256)`;
  }

  /** Rows that are the same in every column share it. */
  protected addressOf(table: Table): string {
    return `SHA2(${this.#textOfRow(table)}, 256)`;
  }

  /** CONCAT_WS leaves NULL out, and a value that may be empty or hold a comma has its length before it. */
  #textOfRow(table: Table): string {
    const columns = table.columns.filter(({ isGenerated }) => !isGenerated);
    const parts = columns.map((column) => {
      const name = this.syntax.name(column.name);
      if (SIMPLE_KINDS.has(column.type.kind)) return this.syntax.readable(column, name);
      return `LENGTH(${name}), ':', CAST(${name} AS BINARY)`;
    });
    return `CONCAT_WS('', ${[...parts, "''"].join(", ',', ")})`;
  }
}
