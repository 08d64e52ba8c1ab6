import type { Run } from "./session.ts";
import { quoteName } from "./values.ts";

/** The next AUTO_INCREMENT value, by table. */
export type Counters = ReadonlyMap<string, string>;

/** MySQL 8 would answer from a cache. Only it runs what is inside the comments. */
export async function readCounters(run: Run): Promise<Counters> {
  const [, rows = []] = await run([
    "SET @fixload_expiry = NULL /*!80003 , @fixload_expiry = @@session.information_schema_stats_expiry, information_schema_stats_expiry = 0 */",
    "SELECT TABLE_NAME, AUTO_INCREMENT FROM information_schema.TABLES WHERE TABLE_SCHEMA = DATABASE() AND AUTO_INCREMENT IS NOT NULL",
    "SET /*!80003 information_schema_stats_expiry = @fixload_expiry, */ @fixload_expiry = NULL",
  ]);
  return new Map(rows.map(([table, next]) => [String(table), String(next)]));
}

/**
 * A rollback does not move AUTO_INCREMENT back. Only ALTER TABLE does, and it never goes below a stored id. That
 * takes a right which a load does not need, so a refusal leaves the counter as it is.
 */
export async function restoreCounters(run: Run, before: Counters): Promise<void> {
  for (const [table, next] of await readCounters(run)) {
    // MySQL 8 shows no value for a counter that has never been used.
    const old = before.get(table) ?? "1";
    if (old === next) continue;
    try {
      await run(["SET lock_wait_timeout = 1", `ALTER TABLE ${quoteName(table)} AUTO_INCREMENT = ${BigInt(old)}`]);
    } catch {
      return;
    }
  }
}
