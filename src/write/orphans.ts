import { at } from "../base/certain.ts";
import type { Evidence, Explanation } from "../checks/check.ts";
import { keyReader, tupleText } from "../checks/keys.ts";
import { causeOf, missingParent } from "../checks/parents.ts";
import type { Engine, Tuple } from "../engines/engine.ts";
import { finding } from "../findings/finding.ts";
import type { ForeignKey } from "../model/catalog.ts";
import { keysOf, type Link, UNKNOWN_PARENT } from "../order/link.ts";
import type { RowId } from "../order/row-space.ts";
import { wholeTable } from "../order/step.ts";
import { loosely } from "../values/loosely.ts";

export interface Orphan extends Explanation {
  /** Undefined when no fixture can be shown to have given the row. */
  readonly id: RowId | undefined;
}

/** Asks the database for written rows without a parent, and traces each to its fixture. */
export async function findOrphans(engine: Engine, links: readonly Link[], evidence: Evidence): Promise<Orphan[]> {
  const asked = links
    .filter(({ isProven, key }) => !isProven && !key.parent.lacks.includes("SELECT"))
    .flatMap((link) => declaredKeys(link.key).map((key) => ({ link, key })));
  const results = await engine.orphans(asked.map(({ key }) => key));
  return asked.flatMap(({ link }, index) => traceOrphans(link, at(results, index), evidence));
}

/** A key that was lifted from partitions holds only in those that declare it. */
function declaredKeys(key: ForeignKey): ForeignKey[] {
  if (!key.isLifted) return [key];
  const partitions = key.table.routesRows ? key.table.descendants : [];
  return partitions
    .flatMap(keysOf)
    .filter((each) => !each.isLifted && each.parent === key.parent && causeOf(each) === causeOf(key));
}

function traceOrphans(
  { key, child, parents }: Link,
  values: readonly Tuple[],
  { space, fixtures }: Evidence,
): Orphan[] {
  if (values.length === 0) return [];
  const texts = values.flatMap((tuple) => tupleText(tuple, key.columns) ?? []);
  const alike = new Set(texts.map(loosely));
  const read = keyReader(child, key.columns);
  const { rows: all } = wholeTable(child);
  const matching = all.filter((row) => {
    const text = read(row);
    return typeof text === "string" && alike.has(loosely(text));
  });
  const unknown = all.filter((row) => parents[row] === UNKNOWN_PARENT && read(row) === undefined);
  const rows = matching.length === 0 && unknown.length === 1 ? unknown : matching;
  const cause = causeOf(key);
  if (rows.length > 0) {
    return rows.map((row) => ({
      id: space.idOf(child, row),
      found: missingParent({ tableRows: child, row }, key, fixtures),
      cause,
    }));
  }
  const value = texts[0] === undefined ? "" : ` = ${texts[0].replaceAll("\0", ", ")}`;
  const message = `a row of ${child.table.name} has ${cause}${value}, which matches no row of ${key.parent.name}`;
  const help =
    "The value comes from a default, a trigger or SQL, or the row was there before. Add its parent to the fixtures.";
  return [
    { id: undefined, found: finding("missing-parent", message, child.top, { help, table: child.table.name }), cause },
  ];
}
