import { isOrdinary, unsafeDatabase } from "../checks/safety.ts";
import { execute } from "../commands/execute.ts";
import { writeKeysFile } from "../commands/keys-file.ts";
import { FixloadError } from "../findings/error.ts";
import type { Report } from "../findings/report.ts";
import type { Table } from "../model/catalog.ts";
import type { Prepared } from "../prepare/prepare.ts";
import type { CatalogIndex } from "../resolve/catalog-index.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { LabelledRows } from "../stored/labelled-rows.ts";
import { findDifferences, repair } from "../stored/repair.ts";
import { type Snapshot, takeSnapshot } from "../stored/snapshot.ts";
import { mayDelete } from "../write/scope.ts";
import type { Session } from "../write/session.ts";
import { inTransaction, reading } from "../write/transaction.ts";

/** Remembers the database as a load left it, and brings it back there. */
export class Loaded {
  rows: LabelledRows | undefined;
  readonly #prepared: Prepared;
  readonly #loads: readonly TableRows[];
  /** The tables that a reset looks after. */
  readonly #watched: readonly Table[];
  #snapshot: Snapshot | undefined;
  /** Those that had no rows before the first load. */
  #wereEmpty: readonly Table[] | undefined;

  constructor(prepared: Prepared, schema: CatalogIndex) {
    const { readOnly, loads } = prepared;
    const tables = new Set([
      ...schema.catalog.tables.filter(isOrdinary),
      ...loads.all.map(({ table }) => table.partitionOf ?? table),
    ]);
    this.#prepared = prepared;
    this.#loads = loads.all;
    this.#watched = [...tables].filter((table) => !readOnly.has(table) && !table.lacks.includes("SELECT"));
  }

  async load(session: Session): Promise<Report> {
    const { engine } = session;
    if (this.#wereEmpty === undefined) {
      const occupied = await reading(engine, () => engine.occupied(this.#watched));
      this.#wereEmpty = this.#watched.filter((table) => !occupied.includes(table));
    }
    return this.#load(session, [], async () => {});
  }

  /** Most tests change a few rows, and undoing just those is far quicker than loading again. */
  async reset(session: Session): Promise<void> {
    const { engine, settings, schema } = session;
    const snapshot = this.#snapshot;
    if (snapshot === undefined) return void (await this.load(session));
    const mend = async (tables: readonly Table[]): Promise<boolean> => {
      const differences = await findDifferences(engine, snapshot, tables);
      if (differences.length === 0) return true;
      if (!mayDelete(session))
        throw new FixloadError([
          unsafeDatabase(
            schema.catalog.databaseName,
            differences.map(({ table }) => table),
          ),
        ]);
      return repair(engine, snapshot, tables, differences);
    };
    const options = { purpose: "write", wantsChecksOff: settings.integrity === "disable" } as const;
    if (await inTransaction(engine, options, () => mend(this.#watched), Boolean)) return;
    const loaded = new Set(this.#loads.map(({ table }) => table));
    const wereEmpty = this.#wereEmpty ?? [];
    const staying = this.#watched.filter((table) => !loaded.has(table) && !wereEmpty.includes(table));
    // Rows added to tables that stay may refer to fixtures, or be referred to by them: hence before and after.
    await inTransaction(engine, options, () => mend(staying), Boolean);
    await this.#load(
      session,
      wereEmpty.filter(({ lacks }) => !lacks.includes("DELETE")),
      () => mend(staying),
    );
  }

  async #load(session: Session, alsoEmptied: readonly Table[], finish: () => Promise<unknown>): Promise<Report> {
    const { engine } = session;
    const loads = this.#loads;
    let taken: { snapshot: Snapshot; rows: LabelledRows } | undefined;
    const afterLoad = async (): Promise<void> => {
      await finish();
      const snapshot = await takeSnapshot(engine, [...new Set([...this.#watched, ...loads.map(({ table }) => table)])]);
      taken = { snapshot, rows: new LabelledRows(loads, snapshot) };
      writeKeysFile(session, loads);
    };
    const report = await execute("load", session, this.#prepared, { alsoEmptied, afterLoad });
    if (!report.ok) throw new FixloadError(report.findings);
    this.#snapshot = taken?.snapshot;
    this.rows = taken?.rows;
    return report;
  }
}
