import type { Rejection } from "../../engines/rejection.ts";
import type { Fallbacks, Order } from "../plan.ts";
import type { Transaction } from "../transact.ts";

export interface Fallback {
  /** What to change in the order that was refused. Undefined if this fallback cannot help, or has done what it can. */
  changesFor(rejection: Rejection, order: Order, transaction: Transaction): Fallbacks | undefined;
  /** If the database refuses the new order too: whether that is the one in which to look for the rows at fault. */
  isWorthKeeping(rejection: Rejection, earlier: Rejection): boolean;
}

/** A trigger may want to add a row that a fixture has put there first, or be one that the catalog did not show. */
const triggersFirst: Fallback = {
  changesFor({ details }, { groups, fallbacks }) {
    const triggers = groups.flat().map(({ table }) => table.triggers);
    const mayCollide = (details.kindInTrigger ?? details.kind) === "unique" && triggers.some((each) => each !== "none");
    // The row may count on the other values of the trigger's row that it replaces.
    const mayInherit = details.kind === "not-null" && triggers.includes("unknown");
    return (mayCollide || mayInherit) && !fallbacks.expectsTriggerRows ? { expectsTriggerRows: true } : undefined;
  },
  isWorthKeeping: ({ message, details }, earlier) => details.kind !== "other" && message !== earlier.message,
};

/** That is no help where triggers are hidden, or one fires the next. But the database names the table that they fill. */
const filledTableLast: Fallback = {
  changesFor({ details }, { groups, fallbacks: { filledByTriggers = [] } }) {
    const tables = groups.flat();
    const filled = tables.find(({ table }) => table.bareName === details.repeatedIn);
    const later = filled ? tables.slice(tables.indexOf(filled) + 1) : [];
    if (filled === undefined || later.every(({ table }) => table.triggers === "none")) return undefined;
    const others = filledByTriggers.filter((each) => each !== filled);
    return { expectsTriggerRows: true, filledByTriggers: [...others, filled] };
  },
  isWorthKeeping: ({ message, details }, earlier) =>
    (details.kindInTrigger ?? details.kind) !== "other" && message !== earlier.message,
};

/** A CHECK or a trigger may refuse the NULL that holds a reference's place in a cycle. */
const withoutNulls: Fallback = {
  changesFor(_, { steps, fallbacks }, { settings }) {
    const mayHelp = settings.integrity !== "keep" && steps.some(({ kind }) => kind === "update");
    return mayHelp && !fallbacks.avoidsNulls ? { avoidsNulls: true } : undefined;
  },
  isWorthKeeping: () => true,
};

/** The other orders to try, one after the other, when the database refuses the rows. */
export const FALLBACKS: readonly Fallback[] = [triggersFirst, filledTableLast, withoutNulls];
