import { at } from "../../base/certain.ts";
import { mayHaveTriggers } from "../../checks/triggers.ts";
import type { Engine, Tuple } from "../../engines/engine.ts";
import type { RowWrite } from "../../engines/sql/stored-selection.ts";
import type { ForeignKey, Table } from "../../model/catalog.ts";
import { writtenByTriggers } from "../triggers.ts";
import { hasChanged, wouldChange, wouldOrphan } from "./obstacle.ts";
import type { Watched } from "./watched.ts";

const EVENTS = { insert: "INSERT", update: "UPDATE", delete: "DELETE" } as const;

/** Sees to it that one transaction of a reset does no harm to the tables that are not reset. */
export class Guard {
  readonly #engine: Engine;
  readonly #watched: Watched;
  readonly #fingerprints = new Map<Table, string>();
  /** For keys between a table that is reset and one that is not: the values that had no parent to begin with. */
  readonly #orphans = new Map<ForeignKey, Set<string>>();

  constructor(engine: Engine, watched: Watched) {
    this.#engine = engine;
    this.#watched = watched;
  }

  /** Notes the state of all that the writes could reach. */
  async beforeWriting(writes: readonly RowWrite[], isUnchecked: boolean): Promise<void> {
    for (const write of writes) this.#refuseLastingHarm(write);
    const tables = writes.map(({ source }) => source.table);
    const suspects = this.#reachable(tables).filter((table) => !this.#fingerprints.has(table));
    const fingerprints = await this.#engine.stored.fingerprints(suspects);
    for (const [index, table] of suspects.entries()) this.#fingerprints.set(table, at(fingerprints, index));
    if (!isUnchecked) return;
    const keys = this.#crossingKeys(tables).filter((key) => !this.#orphans.has(key));
    const orphans = await this.#engine.orphans(keys);
    for (const [index, key] of keys.entries()) this.#orphans.set(key, new Set(at(orphans, index).map(tupleText)));
  }

  /** Throws an Obstacle if harm was done. */
  async verify(): Promise<void> {
    const tables = [...this.#fingerprints.keys()];
    const fingerprints = await this.#engine.stored.fingerprints(tables);
    const changed = tables.find((table, index) => fingerprints[index] !== this.#fingerprints.get(table));
    if (changed) throw changed.isTransactional ? wouldChange(changed) : hasChanged(changed);
    const keys = [...this.#orphans.keys()];
    const orphans = await this.#engine.orphans(keys);
    const broken = keys.find((key, index) =>
      at(orphans, index).some((tuple) => !this.#orphans.get(key)?.has(tupleText(tuple))),
    );
    if (broken) throw wouldOrphan(broken.table, broken.parent);
  }

  /** For what could not be seen afterwards, in an unknown database, or not be undone, in a table without transactions. */
  #refuseLastingHarm({ source, kind }: RowWrite): void {
    const { catalog, untouchable } = this.#watched;
    for (const target of writtenByTriggers(source.table, EVENTS[kind], catalog)) {
      if (typeof target === "string") throw wouldChange({ name: target, kind: "elsewhere" });
      if (!target.isTransactional && untouchable.includes(target)) throw wouldChange(target);
    }
  }

  /** The untouchable tables that a cascade or a trigger could change. A large one is costly to read, so few are. */
  #reachable(written: readonly Table[]): Table[] {
    const { untouchable, catalog } = this.#watched;
    if (untouchable.length === 0) return [];
    const cascaded = this.#watched.cascadeFrom(written);
    if (![...cascaded].some(mayHaveTriggers)) return untouchable.filter((table) => cascaded.has(table));
    const code = catalog.tables.flatMap((table) => table.allTriggers.map((trigger) => trigger.code?.toLowerCase()));
    const mayBeWritten = ({ hidesTriggers, bareName }: Table): boolean =>
      hidesTriggers || code.some((text) => text === undefined || text.includes(bareName.toLowerCase()));
    const triggered = this.#watched.cascadeFrom([...written, ...catalog.tables.filter(mayBeWritten)]);
    return untouchable.filter((table) => triggered.has(table) || this.#engine.stored.countsWrites(table));
  }

  #crossingKeys(written: readonly Table[]): ForeignKey[] {
    const { keys, sourceOf } = this.#watched;
    return keys.filter(({ table, parent }) => {
      const [one, other] = [table, parent].flatMap((each) => sourceOf.get(each) ?? []);
      const isReadable = [table, parent].every(({ lacks }) => !lacks.includes("SELECT"));
      return (
        one !== undefined &&
        other === undefined &&
        isReadable &&
        (written.includes(one.table) || written.some(mayHaveTriggers))
      );
    });
  }
}

function tupleText(tuple: Tuple): string {
  return JSON.stringify(tuple);
}
