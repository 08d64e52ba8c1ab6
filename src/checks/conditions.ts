import { finding } from "../findings/finding.ts";
import type { Check } from "./check.ts";

/** A CHECK constraint, which only the database evaluates. */
export const conditions: Check = {
  explain({ tableRows, row }, { message, details }) {
    const { table } = tableRows;
    const matching = [table, ...table.descendants]
      .flatMap(({ checks }) => checks)
      .filter(({ name }) => name === details.constraint);
    const [check] = matching;
    if (details.kind !== "check" || check === undefined) return undefined;
    // A domain gives its check to every column of its type.
    const names = new Set(matching.flatMap(({ columns }) => columns.map(({ name }) => name)));
    const columns = table.columns.filter(({ name }) => names.has(name));
    const only = columns.length === 1 ? columns[0] : undefined;
    const problem = `the database refused ${tableRows.describe(row)}: ${message}`;
    const found = finding("rejected-row", problem, tableRows.place(row, only ? [only] : []), {
      help: `Change ${only?.name ?? "the row"} so that this holds: ${check.condition}`,
      ...tableRows.about(row, only),
    });
    return { found, cause: check.name };
  },
};
