import type { Table } from "../engines/catalog.ts";
import { Collector } from "../findings/collector.ts";
import { finding, type Place } from "../findings/finding.ts";
import type { Fixture } from "../fixtures/fixture.ts";
import { groupBy } from "../group-by.ts";
import { type Binding, bindSet, likelyTable, unknownTable } from "./bind.ts";
import type { Resolution, ResolveContext } from "./context.ts";
import { type Deferred, Filler } from "./fill.ts";
import type { Load } from "./load.ts";
import { Loads } from "./loads.ts";
import { Linker, type LooseEnd } from "./references.ts";

export interface Resolved {
  readonly loads: Loads;
  readonly looseEnds: readonly LooseEnd[];
  /** Tables without fixtures in which a label was looked for. Undefined stands for any table. */
  readonly searched: ReadonlySet<Table | undefined>;
}

interface Bound {
  readonly fixture: Fixture;
  readonly binding: Binding;
}

/** Fixtures to rows of tables. The `consulted` ones are not loaded, and their mistakes are not reported. */
export function resolve(fixtures: readonly Fixture[], consulted: readonly Fixture[], given: ResolveContext): Resolved {
  const loads = new Loads();
  const context: Resolution = { ...given, warnedPlain: new Set() };
  const silent: Resolution = { ...given, findings: new Collector({}), warnedPlain: new Set() };
  const deferred = bind(fixtures, loads, context).flatMap((set) =>
    fillSet(set, loads.selected(set[0].binding.table), context),
  );
  for (const set of bind(consulted, new Loads(), silent)) fillSet(set, loads.consulted(set[0].binding.table), silent);
  const linker = new Linker(loads, context);
  linker.link(deferred);
  return { loads, looseEnds: linker.looseEnds, searched: linker.searched };
}

/** Gives the fixtures of each set together. */
function bind(fixtures: readonly Fixture[], loads: Loads, context: Resolution): [Bound, ...Bound[]][] {
  const bound = fixtures.flatMap((fixture): Bound[] => {
    const binding = bindSet(fixture.set, fixture.modelClass, context);
    if (binding && binding.table.kind !== "view") return [{ fixture, binding }];
    // A file that cannot be read may be one of several tables, whose name does not matter.
    if (fixture.isIncomplete && fixture.rows.count === 0) loads.hasUnreadFile = true;
    else if (context.findings.add(unknownTable(fixture, binding, context))) {
      const likely = binding ? undefined : likelyTable(fixture.set, context.schema);
      if (likely) loads.misnamed.add(likely);
    }
    return [];
  });
  return [...groupBy(bound, ({ binding }) => `${binding.set}\0${binding.table.name}`).values()];
}

function fillSet(set: readonly [Bound, ...Bound[]], load: Load, context: Resolution): Deferred[] {
  const ignored = new Set(set.flatMap(({ fixture }) => [...(fixture.ignoredLabels ?? [])]));
  const labels = new Map<string, number>();
  const replaced = replacedRows(
    set.map(({ fixture }) => fixture),
    ignored,
    labels,
    context.findings,
  );
  load.labels.set(set[0].binding.set, labels);
  let position = 0;
  return set.map(({ fixture, binding }) => {
    const filler = new Filler(fixture, binding, load, context);
    load.parts.push(filler);
    load.isIncomplete ||= fixture.isIncomplete;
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
