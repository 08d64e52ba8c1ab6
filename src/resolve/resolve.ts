import { groupBy } from "../base/group-by.ts";
import { Collector } from "../findings/collector.ts";
import { type Finding, finding, type Place } from "../findings/finding.ts";
import type { Table } from "../model/catalog.ts";
import type { Fixture } from "../model/fixture.ts";
import { type Binding, bindSet, likelyTable, unknownTable } from "./bind.ts";
import type { Resolution, ResolveContext } from "./context.ts";
import { type Deferred, Filler } from "./fill.ts";
import { FixtureTables } from "./fixture-tables.ts";
import type { LooseEnd } from "./label-finder.ts";
import { Linker } from "./linker.ts";
import type { Part, TableRows } from "./table-rows.ts";

export interface Resolved {
  readonly loads: FixtureTables;
  readonly findings: readonly Finding[];
  readonly looseEnds: readonly LooseEnd[];
  /** Tables without fixtures in which a label was looked for. Undefined stands for any table. */
  readonly searched: ReadonlySet<Table | undefined>;
}

interface Bound {
  readonly fixture: Fixture;
  readonly binding: Binding;
}

/** Fixtures to rows of tables. */
export class Resolver {
  readonly #loads = new FixtureTables();
  readonly #context: Resolution;
  readonly #linker: Linker;
  readonly #deferred = new Set<Deferred>();

  constructor(context: ResolveContext) {
    this.#context = { ...context, warnedPlain: new Set() };
    this.#linker = new Linker(this.#loads, this.#context);
  }

  /** All files of one set must come in one call. */
  add(fixtures: readonly Fixture[]): void {
    for (const set of bind(fixtures, this.#loads, this.#context)) {
      for (const deferred of fillSet(set, this.#loads.selected(set[0].binding.table), this.#context))
        this.#deferred.add(deferred);
    }
  }

  /** For sets that are not loaded, and whose mistakes are not reported. */
  consult(fixtures: readonly Fixture[]): void {
    const silent: Resolution = { ...this.#context, findings: new Collector({}), warnedPlain: new Set() };
    const deferred = bind(fixtures, new FixtureTables(), silent).flatMap((set) =>
      fillSet(set, this.#loads.consulted(set[0].binding.table), silent),
    );
    new Linker(this.#loads, silent).linkKeys(deferred);
  }

  /** Resolves one table's labels now. Gives its load if all were found, in rows whose keys are final. */
  settle(table: Table): TableRows | undefined {
    const load = this.#loads.all.find((each) => each.table === table);
    const own = [...this.#deferred].filter((deferred) => deferred.load === load);
    if (load === undefined || this.#context.findings.hasErrors || !this.#linker.linkEarly(load, own)) return undefined;
    for (const deferred of own) this.#deferred.delete(deferred);
    return this.#context.findings.hasErrors ? undefined : load;
  }

  /** `inOrder` has the fixtures as their files come, so that the result does not depend on how they were added. */
  finish(inOrder: readonly Fixture[]): Resolved {
    const positions = new Map(inOrder.map((fixture, position) => [fixture, position]));
    const positionOf = (part: Part | undefined): number => (part && positions.get(part.fixture)) ?? 0;
    this.#loads.sort((load) => positionOf(load.parts[0]));
    this.#linker.link([...this.#deferred].sort((one, other) => positionOf(one.part) - positionOf(other.part)));
    const { looseEnds, searched } = this.#linker.finder;
    return { loads: this.#loads, looseEnds, searched, findings: this.#context.findings.all() };
  }
}

/** Gives the fixtures of each set together. */
function bind(fixtures: readonly Fixture[], loads: FixtureTables, context: Resolution): [Bound, ...Bound[]][] {
  const bound = fixtures.flatMap((fixture): Bound[] => {
    const binding = bindSet(fixture.set, fixture.modelClass, context);
    if (binding && binding.table.kind !== "view") return [{ fixture, binding }];
    // A file that cannot be read may be one of several tables, whose name does not matter.
    if (fixture.isIncomplete && fixture.rows.count === 0) loads.hasUnreadFile = true;
    else if (context.findings.add(unknownTable(fixture, binding, context))) {
      const likely = binding
        ? undefined
        : (likelyTable(fixture.set, context.schema) ?? context.schema.table(fixture.file.set));
      if (likely) loads.misnamed.add(likely);
    }
    return [];
  });
  return [...groupBy(bound, ({ binding }) => `${binding.set}\0${binding.table.name}`).values()];
}

function fillSet(set: readonly [Bound, ...Bound[]], load: TableRows, context: Resolution): Deferred[] {
  const ignored = new Set(set.flatMap(({ fixture }) => [...(fixture.ignoredLabels ?? [])]));
  const labels = new Map<string, number>();
  const replaced = replacedRows(
    set.map(({ fixture }) => fixture),
    ignored,
    labels,
    context.findings,
  );
  if (!load.labels.get(set[0].binding.set)?.size) load.labels.set(set[0].binding.set, labels);
  let position = 0;
  return set.map(({ fixture, binding }) => {
    const filler = new Filler(fixture, binding, load, context);
    load.parts.push(filler);

    for (let source = 0; source < fixture.rows.count; source++, position++) {
      const label = fixture.rows.labels[source];
      if ((label !== undefined && ignored.has(label)) || replaced.has(position)) continue;
      const row = filler.fill(source);
      if (label !== undefined && row !== position) labels.set(label, row);
    }
    return filler.deferred;
  });
}

/** The last row with a label wins. Rows are counted through the set's files, and `positions` gets each label's. */
function replacedRows(
  fixtures: readonly Fixture[],
  ignored: ReadonlySet<string>,
  positions: Map<string, number>,
  findings: Collector,
): Set<number> {
  const placeAt = (position: number, label: string): Place | undefined => {
    let source = position;
    for (const { rows, place } of fixtures) {
      if (source < rows.count) return place(rows.start(source), rows.start(source) + label.length);
      source -= rows.count;
    }
    return undefined;
  };
  const replaced = new Set<number>();
  let position = -1;
  for (const { rows } of fixtures) {
    for (const label of rows.labels) {
      position++;
      if (label === undefined || ignored.has(label)) continue;
      const earlier = positions.get(label);
      positions.set(label, position);
      if (earlier === undefined) continue;
      replaced.add(earlier);
      const first = placeAt(earlier, label);
      const details = {
        help: "Give one of the two another label, or remove it.",
        related: first && { ...first, message: "the row that is dropped" },
      };
      findings.add(
        finding(
          "duplicate-label",
          `the label ${label} is used twice, and only this row is loaded`,
          placeAt(position, label),
          details,
        ),
        "",
      );
    }
  }
  return replaced;
}
