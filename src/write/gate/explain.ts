import { at } from "../../base/certain.ts";
import { keyReader } from "../../checks/keys.ts";
import { type Finding, finding, type Place } from "../../findings/finding.ts";
import type { Table } from "../../model/catalog.ts";
import type { RowNumber } from "../../model/row-number.ts";
import { wholeTable } from "../../order/step.ts";
import type { TableRows } from "../../resolve/table-rows.ts";

function rows(count: number): string {
  return `${count} ${count === 1 ? "row" : "rows"}`;
}

export function notEmptied(table: Table, count: number, place: Place | undefined): Finding {
  const help = table.hidesRows
    ? "A row-level security policy keeps them. Let this role delete them, or make the table `read-only`."
    : "A trigger or a rule keeps them, or another client is writing. Make the table `read-only` to keep them, or on PostgreSQL use `integrity: disable` to silence triggers.";
  const message = `${table.name} still has ${rows(count)} after it was emptied`;
  return finding("rejected-row", message, place, { help, table: table.name });
}

export function wrongCount({ table, top }: TableRows, sent: number, gained: number): Finding {
  return finding("rejected-row", `${table.name} was given ${rows(sent)}, but has gained ${gained}`, top, {
    help: "The database refused none, and no trigger explains it. See whether the table's storage keeps rows, and whether `!sql` or another client writes to it.",
    table: table.name,
  });
}

/** `first` is the first of them, where its key shows which it is. */
export function droppedRows(tableRows: TableRows, count: number, first: RowNumber | undefined): Finding {
  const { table, top } = tableRows;
  const help = `Change the fixtures so that ${table.name} keeps them, or switch this rule off if that is meant.`;
  const cause = "a trigger or an ON CONFLICT clause";
  if (first === undefined)
    return finding("trigger-effect", `${cause} dropped ${rows(count)} of ${table.name}`, top, {
      help,
      table: table.name,
    });
  const more = count > 1 ? ` (and ${count - 1} more)` : "";
  const message = `${tableRows.describe(first)} is not in ${table.name}: ${cause} dropped it or changed its key${more}`;
  return finding("trigger-effect", message, tableRows.place(first), { help, ...tableRows.about(first) });
}

export function replacedRows(tableRows: TableRows, replaced: readonly RowNumber[]): Finding {
  const first = at(replaced, 0);
  const more = replaced.length > 1 ? ` (and ${replaced.length - 1} more)` : "";
  const message = `${tableRows.describe(first)} took the place of a row that a trigger had added to ${tableRows.table.name}${more}`;
  return finding("trigger-effect", message, tableRows.place(first), {
    help: "If both rows are wanted, give the fixture another key. Otherwise nothing needs mending, and `rules` can switch this off.",
    ...tableRows.about(first),
  });
}

export function movedRows({ table, top }: TableRows, heirs: readonly Table[]): Finding {
  const names = heirs.map(({ name }) => name).join(", ");
  const message = `a trigger moved rows of ${table.name} to ${names}, where the next load would double them`;
  return finding("rejected-row", message, top, {
    help: `Give ${names} an empty fixture file, or use \`clean: all\`, so that the old rows are deleted there too.`,
    table: table.name,
  });
}

/** It is only a warning where a key would stop the next load from doubling the rows, or that is what was asked for. */
export function hiddenRows(tableRows: TableRows, count: number, isEmptied: boolean): Finding {
  const { table, top } = tableRows;
  const hasKeys = table.uniqueKeys.some(({ columns }) => {
    const read = keyReader(tableRows, columns);
    return wholeTable(tableRows).rows.every((row) => typeof read(row) === "string");
  });
  const message = `row-level security hides ${rows(count)} that went into ${table.name}, so this role can neither verify nor delete them`;
  return finding("missing-privilege", message, top, {
    severity: hasKeys || !isEmptied ? "warning" : "error",
    help: "Load as the table's owner, or as a role with BYPASSRLS, or add a policy that shows this role all rows.",
    table: table.name,
  });
}
