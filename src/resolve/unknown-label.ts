import type { Edit } from "../findings/edit.ts";
import { type Finding, finding } from "../findings/finding.ts";
import type { Column, Table } from "../model/catalog.ts";
import type { RowNumber } from "../model/row-number.ts";
import { type Guess, guessName } from "../values/guess.ts";
import { type Correction, NIL_HELP, NIL_TO_NULL } from "../values/objection.ts";
import { editsOfValue } from "./edits.ts";
import { LabelIndex } from "./link/label-index.ts";
import type { TableRows } from "./table-rows.ts";

/** Up to this many labels, each is compared with a misspelt one. Among more, only those one slip away are found. */
const MOST_COMPARED = 64;
const indexes = new WeakMap<ReadonlyMap<string, unknown>, LabelIndex>();

/** `parents` are the rows of the table that the label should be in. */
export function unknownLabel(
  rows: TableRows,
  row: RowNumber,
  columns: readonly Column[],
  label: string,
  parent: Table | undefined,
  parents: readonly TableRows[],
): Finding {
  const report = (problem: string, help: string, correction: Correction | false | undefined): Finding => {
    const edits = correction ? editsOfLabel(rows, row, columns, correction) : [];
    const details = { help, ...rows.about(row, columns[0]), ...(edits.length > 0 && { edits }) };
    return finding("unknown-label", `${rows.describe(row)}: ${problem}`, rows.place(row, columns), details);
  };
  if (label === "nil") {
    const help = `nil is Ruby, and to YAML it is a word. ${NIL_HELP}`;
    return report("nil is taken for a label", help, !rows.isListItem(row) && NIL_TO_NULL);
  }
  const problem = `${parent ? `${parent.name} has no row` : "no row is"} labelled ${label}`;
  const guess = guessLabel(label, parents);
  if (guess)
    return report(problem, `Did you mean ${guess.name}?`, guess.isCertain && { before: label, after: guess.name });
  const help = `Add a row ${label}${parent ? ` to the fixtures of ${parent.name}` : ""}, or refer to one that exists.`;
  return report(problem, help, undefined);
}

export function guessLabel(label: string, parents: readonly TableRows[]): Guess | undefined {
  const candidates = parents
    .flatMap(({ labels }) => [...labels.values()])
    .flatMap((labels) => {
      if (labels.size <= MOST_COMPARED) return [...labels.keys()];
      const index = indexes.get(labels) ?? new LabelIndex([...labels.keys()]);
      indexes.set(labels, index);
      return index.near(label);
    });
  return guessName(label, [...new Set(candidates)]);
}

function editsOfLabel(rows: TableRows, row: RowNumber, columns: readonly Column[], correction: Correction): Edit[] {
  const written = rows.written(row, columns);
  // A label that its list has already cannot have been meant a second time.
  if (written?.node.kind !== "scalar" || rows.listItem(row)?.labelsOfList.includes(correction.after)) return [];
  return editsOfValue(written.fixture, written.node, correction);
}
