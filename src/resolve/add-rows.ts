import { groupBy } from "../base/group-by.ts";
import { type Finding, finding, type Place } from "../findings/finding.ts";
import type { Fixture } from "../model/fixture.ts";
import { type RowNumber, rowNumber } from "../model/row-number.ts";
import { bindSet } from "./bind.ts";
import type { ResolveContext } from "./context.ts";
import type { Drafts } from "./fixture-tables.ts";
import { Part } from "./part.ts";
import type { PartRows, TableDraft } from "./table-draft.ts";
import { reportUnbound } from "./unknown-table.ts";

interface SourceRow {
  readonly part: Part;
  readonly source: number;
}

/** Binds each fixture to its table, and gives each of its rows a number there. Afterwards every label is known. */
export function addRows(
  fixtures: readonly Fixture[],
  isSelected: boolean,
  drafts: Drafts,
  context: ResolveContext,
): PartRows[] {
  const parts = fixtures.flatMap((fixture) => {
    const binding = bindSet(fixture.set, fixture.modelClass, context);
    if (binding && binding.table.kind !== "view") return [new Part(fixture, binding, context.schema)];
    if (isSelected) reportUnbound(fixture, binding, drafts, context);
    return [];
  });
  const sets = groupBy(parts, ({ set, table }) => `${set}\0${table.name}`).values();
  return [...sets].flatMap((set) => addSet(set, drafts.draftOf(set[0].table, isSelected)));
}

/** A set may be spread over several files. */
function addSet(parts: readonly [Part, ...Part[]], draft: TableDraft): PartRows[] {
  const ignored = new Set(parts.flatMap(({ fixture }) => [...(fixture.ignoredLabels ?? [])]));
  const everyRow = parts.map((part) => {
    const sources: number[] = [];
    part.fixture.rows.labels.forEach((label, source) => {
      if (label === undefined || !ignored.has(label)) sources.push(source);
    });
    return { part, sources };
  });
  let kept = everyRow;
  let { labels, repeats } = numberLabels(kept, draft.count);
  if (repeats > 0) {
    kept = withoutReplacedRows(everyRow, draft);
    ({ labels } = numberLabels(kept, draft.count));
  }
  if (!draft.labels.get(parts[0].set)?.size) draft.records.labels.set(parts[0].set, labels);
  return kept.map(({ part, sources }) => {
    const first = rowNumber(draft.count);
    draft.addPart(part);
    for (const source of sources) draft.addRow(part, source);
    return { draft, part, first, sources };
  });
}

type Sources = readonly Pick<PartRows, "part" | "sources">[];

function numberLabels(set: Sources, first: number): { labels: Map<string, RowNumber>; repeats: number } {
  const labels = new Map<string, RowNumber>();
  let [row, labelled] = [first, 0];
  for (const { part, sources } of set) {
    for (const source of sources) {
      const label = part.fixture.rows.labels[source];
      if (label !== undefined) {
        labels.set(label, rowNumber(row));
        labelled++;
      }
      row++;
    }
  }
  return { labels, repeats: labelled - labels.size };
}

/** The last row with a label wins. Where labels are mere names, as for go-testfixtures, each file has its own. */
function withoutReplacedRows(set: Sources, draft: TableDraft): { part: Part; sources: number[] }[] {
  const latest = new Map<string, SourceRow>();
  const replaced = new Map(set.map(({ part }) => [part, new Set<number>()]));
  for (const { part, sources } of set) {
    for (const source of sources) {
      const label = part.fixture.rows.labels[source];
      if (label === undefined) continue;
      const earlier = latest.get(label);
      latest.set(label, { part, source });
      if (earlier === undefined || (earlier.part !== part && !part.fixture.conventions.usesLabels)) continue;
      replaced.get(earlier.part)?.add(earlier.source);
      draft.findings.add(duplicateLabel(label, { part, source }, earlier), "");
    }
  }
  return set.map(({ part, sources }) => ({ part, sources: sources.filter((each) => !replaced.get(part)?.has(each)) }));
}

function duplicateLabel(label: string, later: SourceRow, earlier: SourceRow): Finding {
  const placeOf = ({ part: { fixture }, source }: SourceRow): Place =>
    fixture.place(fixture.rows.start(source), fixture.rows.start(source) + label.length);
  return finding("duplicate-label", `the label ${label} is used twice, and only this row is loaded`, placeOf(later), {
    help: "Give one of the two another label, or remove it.",
    related: { ...placeOf(earlier), message: "the row that is dropped" },
    table: later.part.table.name,
    row: label,
  });
}
