import type { Check } from "./check.ts";

/** Rows in which resolving has found an error. */
export const faultyRows: Check = {
  *inspect({ space }) {
    for (const tableRows of space.tables)
      for (const [row, { finding }] of tableRows.faults) yield { tableRows, row, of: finding };
  },
};
