import { keyReader, loosely, tupleText } from "../checks/keys.ts";
import { causeOf, missingParent } from "../checks/parents.ts";
import { placeOfTable } from "../checks/safety.ts";
import type { Verdicts } from "../checks/verdicts.ts";
import type { Engine } from "../engines/engine.ts";
import { type Finding, finding } from "../findings/finding.ts";
import { type Link, UNKNOWN_PARENT } from "../order/row-space.ts";
import type { FixtureTables } from "../resolve/fixture-tables.ts";

export interface Orphan {
  /** In the RowSpace. Undefined when no fixture can be shown to have given the row. */
  readonly row: number | undefined;
  readonly found: Finding;
  readonly cause: string;
}

/** Asks the database for written rows without a parent, and traces each to its fixture. */
export async function findOrphans(
  engine: Engine,
  links: readonly Link[],
  loads: FixtureTables,
  { space }: Verdicts,
): Promise<Orphan[]> {
  const unproven = links.filter(({ isProven, key }) => !isProven && !key.parent.lacks.includes("SELECT"));
  const results = await engine.orphans(unproven.map(({ key }) => key));
  return unproven.flatMap(({ key, child, parents }, index): Orphan[] => {
    const texts = new Set(results[index]?.map((tuple) => loosely(tupleText(tuple, key.columns) ?? "")));
    if (texts.size === 0) return [];
    const read = keyReader(child, key.columns);
    const all = [...parents.keys()];
    const matching = all.filter((row) => {
      const text = read(row);
      return typeof text === "string" && texts.has(loosely(text));
    });
    const unknown = all.filter((row) => parents[row] === UNKNOWN_PARENT && read(row) === undefined);
    const rows = matching.length === 0 && unknown.length === 1 ? unknown : matching;
    const cause = causeOf(key);
    if (rows.length > 0)
      return rows.map((row) => ({ row: space.base(child) + row, found: missingParent(child, row, key, loads), cause }));
    const message = `a row of ${child.table.name} has ${cause} = ${[...texts][0]?.replaceAll("\0", ", ")}, which matches no row of ${key.parent.name}`;
    const help =
      "The value comes from a default, a trigger or SQL, or the row was there before. Add its parent to the fixtures.";
    return [
      {
        row: undefined,
        found: finding("missing-parent", message, placeOfTable(child.table, [child]), { help }),
        cause,
      },
    ];
  });
}
