import { isNull, type Node, type Scalar } from "../model/node.ts";
import type { Resolution } from "./context.ts";
import { notALabel } from "./explain.ts";
import type { LabelCell } from "./fill.ts";
import type { FixtureTables } from "./fixture-tables.ts";
import type { ListMeaning } from "./key-role.ts";
import type { LabelFinder } from "./label-finder.ts";
import { keyFromLabel } from "./label-key.ts";
import { labelIn } from "./table-rows.ts";
import { timestampsOf } from "./timestamps.ts";

/** Turns a list of labels into rows of its join table. */
export function addJoinRows(
  { load, part, row, source, cell }: LabelCell,
  { through, own, other }: ListMeaning,
  loads: FixtureTables,
  finder: LabelFinder,
  context: Resolution,
): void {
  const { rows } = part.fixture;
  const node = rows.node(cell);
  const [column] = other.columns;
  if (isNull(node) || column === undefined || context.isExcluded(through)) return;
  const join = loads.selected(through);
  if (!join.parts.includes(part)) join.parts.push(part);
  const ownKey = through.foreignKeys.find(({ columns }) => columns.length === 1 && columns[0] === own);
  const keyColumn =
    load.table.columns.find((each) => each === ownKey?.parentColumns[0]) ?? load.table.primaryKey.at(-1);
  const ownLabel = rows.labels[source] ?? "";
  const timestamps = timestampsOf(through, true, context);
  for (const item of itemsOf(node)) {
    if (item.kind !== "scalar") {
      context.findings.add(notALabel(load, row, item, part.fixture), "");
      load.markBroken(row);
      continue;
    }
    const joinRow = join.addRow(part, source);
    const label = labelIn(item.text, item.isPlain, ownLabel);
    join.listItems.set(joinRow, { node: item, label, column });
    join.set(joinRow, own, (keyColumn && load.cell(row, keyColumn)) ?? keyFromLabel(ownLabel, own, 0));
    if (keyColumn && load.lost.get(row)?.has(keyColumn)) join.markBroken(joinRow, [own]);
    for (const [timestamp, now] of timestamps) join.set(joinRow, timestamp, now);
    finder.point(join, joinRow, other, label);
  }
}

function itemsOf(node: Node): readonly Node[] {
  if (node.kind === "list") return node.items;
  return node.kind === "scalar" ? splitAtCommas(node) : [node];
}

function splitAtCommas(scalar: Scalar): Scalar[] {
  const isInPlace = scalar.isPlain && scalar.isVerbatim && scalar.tag === undefined;
  return Array.from(scalar.text.matchAll(/[^,\s](?:[^,]*[^,\s])?/g), ({ 0: text, index }) => {
    const start = scalar.start + index;
    return isInPlace ? { ...scalar, text, start, end: start + text.length } : { ...scalar, text };
  });
}
