import { type Finding, finding } from "../findings/finding.ts";
import type { ForeignKey, Table } from "../model/catalog.ts";
import { keysOf, type Link } from "../order/link.ts";
import type { Row } from "../order/row-space.ts";
import { sharesRows } from "../resolve/catalog-index.ts";
import type { FixtureTables } from "../resolve/fixture-tables.ts";
import { unknownLabel } from "../resolve/unknown-label.ts";
import type { Check } from "./check.ts";
import { describeKey, keyReader } from "./keys.ts";

/** A foreign key that matches no row, whether it was given as a label or as a value. */
export const parents: Check = {
  *inspect({ parentless, fixtures, tolerates }) {
    const lostKeys = new Map<Link, Finding | undefined>();
    for (const { link, row, certainty, hasLookalike } of parentless) {
      const { key, child: tableRows } = link;
      if (!lostKeys.has(link)) lostKeys.set(link, whyKeyIsLost(link));
      const label = tableRows.labelGiving(row, key.columns);
      const earlier =
        key.columns.map((column) => tableRows.whyLost(row, column)).find((why) => why !== undefined) ??
        fixtures.whyLacking(key.parent, label) ??
        (label === undefined ? lostKeys.get(link) : undefined);
      if (earlier) {
        yield { tableRows, row, of: earlier };
        continue;
      }
      yield {
        tableRows,
        row,
        kind: "foreign-key",
        constraint: key.name,
        certainty,
        cause: causeOf(key),
        isAllowedOrphan: !hasLookalike && tolerates(label === undefined ? "missing-parent" : "unknown-label"),
        explain: () => missingParent({ tableRows, row }, key, fixtures),
      };
    }
  },

  explain(refused, { details }, { fixtures }) {
    const keys = keysOf(refused.tableRows.table);
    const key = keys.find(({ name }) => name === details.constraint || keys.length === 1);
    if (details.kind !== "foreign-key" || key === undefined) return undefined;
    return { found: missingParent(refused, key, fixtures), cause: causeOf(key) };
  },
};

/** Why some parent's own key is not known, if one is not. That row may be the one that is meant. */
function whyKeyIsLost({ key, parentTables }: Link): Finding | undefined {
  const faults = parentTables.flatMap(({ faults, standIns }) => [...faults.values(), ...standIns.values()]);
  return faults.find(({ lost }) => key.parentColumns.some((column) => lost.has(column)))?.finding;
}

export function causeOf(key: ForeignKey): string {
  return key.columns.map(({ name }) => name).join();
}

export function missingParent({ tableRows, row }: Row, key: ForeignKey, fixtures: FixtureTables): Finding {
  const label = tableRows.labelGiving(row, key.columns);
  const parents = fixtures.known(key.parent);
  if (label !== undefined && parents.every((parent) => parent.rowLabelled(label) === undefined))
    return unknownLabel(tableRows, row, key.columns, label, key.parent, parents);
  const text = keyReader(tableRows, key.columns)(row);
  const wanted = typeof text === "string" ? `with ${describeKey(key.parentColumns, text)}` : `for its ${causeOf(key)}`;
  const message = `${tableRows.describe(row)}: ${key.parent.name} has no row ${wanted}`;
  return finding("missing-parent", message, tableRows.place(row, key.columns), {
    help: parentHelp(key.parent, label, fixtures),
    ...tableRows.about(row, key.columns[0]),
  });
}

function parentHelp(parent: Table, label: string | undefined, fixtures: FixtureTables): string {
  if (label === undefined) return `Add that row to the fixtures of ${parent.name}, or refer to one that exists.`;
  const isLoaded = fixtures.all.some(({ table }) => sharesRows(table, parent));
  return isLoaded
    ? `Give the row ${label} its own key, so that its label can stand for it.`
    : `Load the fixtures of ${parent.name} too.`;
}
