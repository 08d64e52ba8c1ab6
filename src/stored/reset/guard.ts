import { at } from "../../base/certain.ts";
import { mayHaveTriggers } from "../../checks/triggers.ts";
import type { Engine, Tuple } from "../../engines/engine.ts";
import type { ForeignKey, Table } from "../../model/catalog.ts";
import { wouldChange, wouldOrphan } from "./obstacle.ts";
import type { Watched } from "./watched.ts";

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

  /** Notes the state of all that a write to these tables could reach. */
  async beforeWriting(tables: readonly Table[], isUnchecked: boolean): Promise<void> {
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
    if (changed) throw wouldChange(changed);
    const keys = [...this.#orphans.keys()];
    const orphans = await this.#engine.orphans(keys);
    const broken = keys.find((key, index) =>
      at(orphans, index).some((tuple) => !this.#orphans.get(key)?.has(tupleText(tuple))),
    );
    if (broken) throw wouldOrphan(broken.table, broken.parent);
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
