import type { Rejection } from "../../engines/rejection.ts";
import type { Fallbacks, Order } from "../plan.ts";
import type { Transaction } from "../transact.ts";

interface Fallback {
  readonly changes: Fallbacks;
  mayHelp(rejection: Rejection, order: Order, transaction: Transaction): boolean;
  /** If the database refuses the new order too: whether that is the one in which to look for the rows at fault. */
  isWorthKeeping(rejection: Rejection, earlier: Rejection): boolean;
}

/** The other orders to try, one after the other, when the database refuses the rows. */
export const FALLBACKS: readonly Fallback[] = [
  // A trigger may want to add a row that a fixture has put there first, or be one that the catalog did not show.
  {
    changes: { expectsTriggerRows: true },
    mayHelp: ({ details }, { groups }) =>
      (details.kindInTrigger ?? details.kind) === "unique" &&
      groups.flat().some(({ table }) => table.triggers !== "none"),
    isWorthKeeping: ({ message, details }, earlier) => details.kind !== "other" && message !== earlier.message,
  },
  // A CHECK or a trigger may refuse the NULL that holds a reference's place in a cycle.
  {
    changes: { avoidsNulls: true },
    mayHelp: (_, { steps }, { settings }) =>
      settings.integrity !== "keep" && steps.some(({ kind }) => kind === "update"),
    isWorthKeeping: () => true,
  },
];
