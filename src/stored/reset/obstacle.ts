import { certain } from "../../base/certain.ts";
import type { Table } from "../../model/catalog.ts";
import { describeRow } from "../describe-row.ts";
import type { TableDifference } from "../snapshot.ts";

const LEADS_THERE = "Make the table that leads there read-only, or have the test undo its own change.";

/** Why one way of restoring the rows did not do. Another may. */
export class Obstacle extends Error {
  readonly help: string;
  /** No other way is tried, because it could do harm or because no rollback undoes what this one has done. */
  readonly isFinal: boolean;

  constructor(message: string, help: string, isFinal = false) {
    super(message);
    this.help = help;
    this.isFinal = isFinal;
  }
}

export function keepsChanging({ source: { table }, changed, missing, added }: TableDifference): Obstacle {
  const [first] = changed;
  const [row] = [...missing, ...added];
  const problem = first
    ? `${first.columns.map(({ name }) => name).join(", ")} of the row ${describeRow(table, first.wanted)} cannot be set back`
    : `the row ${describeRow(table, certain(row, "a row that differs"))} cannot be ${missing.length > 0 ? "put back" : "removed"}`;
  return new Obstacle(
    `in ${table.name}, ${problem}, because a trigger or a rule changes it again`,
    `Connect as a role that may switch the trigger off, such as the table's owner on PostgreSQL. Or make ${table.name} read-only, or call load() in place of reset().`,
  );
}

export function wouldChange({ name, kind }: Pick<Table, "name" | "kind">): Obstacle {
  const why = kind === "elsewhere" ? "in another database" : "read-only";
  return new Obstacle(`a cascade or a trigger would change ${name}, which is ${why}`, LEADS_THERE);
}

export function hasChanged({ name }: Table): Obstacle {
  return new Obstacle(`a trigger has changed ${name}, which is not reset and has no transactions`, LEADS_THERE, true);
}

export function wouldOrphan(child: Table, parent: Table): Obstacle {
  return new Obstacle(
    `a row of ${child.name} would refer to no row of ${parent.name}, and only one of the two is reset`,
    "Have the test undo its change to the table that is not reset, or let both be reset.",
  );
}

export function referredToUnseen({ name }: Table): Obstacle {
  return new Obstacle(
    `a table that this role cannot see refers to a row that was added to ${name}`,
    "Have the test undo its change to that table.",
    true,
  );
}

export function indexDiffers(table: Table): Obstacle {
  return new Obstacle(
    `the search index ${table.name} holds no text from which its entries could be made again`,
    `Keep it up to date with triggers, or make ${table.name} read-only.`,
  );
}
