// What a dump must say about the rows that it writes: that some are hidden, or would not load back the same.

import type { Tuple } from "../../engines/engine.ts";
import type { RowSource } from "../../engines/sql/stored-selection.ts";
import { type Finding, type FindingDetails, finding } from "../../findings/finding.ts";
import type { Rule } from "../../findings/rules.ts";
import type { Column, ForeignKey, Table } from "../../model/catalog.ts";
import { LIMITS, megabytes } from "../../text/limits.ts";
import { loosely } from "../../values/loosely.ts";
import { comparableOf } from "../comparable.ts";
import { describeCell, describeRow } from "../describe-row.ts";
import { routeToParent } from "../follow-keys.ts";
import { sourcesByTable } from "../sources.ts";
import { columnsSetByTriggers } from "../triggers.ts";

type Slice = ReadonlyMap<RowSource, readonly Tuple[]>;

export function warningsAbout(slice: Slice, withParents: boolean): Finding[] {
  const sources = sourcesByTable([...slice.keys()]);
  return [...slice].flatMap(([{ table }, rows]) => [
    ...hiddenRows(table),
    ...(rows.length > 0 ? triggerEffects(table) : []),
    ...table.foreignKeys.flatMap((key) => parentsLeftOut(key, rows, slice, sources, withParents)),
    ...table.columns.flatMap((column) => valuesOutsideEnum(table, column, rows)),
  ]);
}

export function tooLargeToLoad(path: string, bytes: number): Finding[] {
  if (bytes <= LIMITS.fileBytes) return [];
  const message = `${path} has ${megabytes(bytes)}, and a load reads no file above ${megabytes(LIMITS.fileBytes)}`;
  return [warning("limit-exceeded", message, { help: "Dump fewer rows with --where, or split the file." })];
}

function hiddenRows({ hidesRows, name }: Table): Finding[] {
  const help = "Dump as the table's owner, or as a role with BYPASSRLS.";
  const message = `row-level security may hide rows of ${name} from this role`;
  return hidesRows ? [warning("missing-privilege", message, { help, table: name })] : [];
}

/** A trigger that only passes rows on to their partition changes nothing. */
function triggerEffects(table: Table): Finding[] {
  const writers = table.allTriggers.filter(
    ({ events, writes, timing }) =>
      events.includes("INSERT") && writes !== "no" && !(table.routesRows && timing !== "after"),
  );
  const effects = [
    ...writers.map(({ name, writes }) => `${name} ${writes === "yes" ? "writes" : "may write"} rows`),
    ...columnsSetByTriggers(table).map(({ name }) => `a trigger sets ${name}`),
  ];
  if (effects.length === 0) return [];
  const message = `loading ${table.name} runs its triggers again, so the rows may not come back as they were dumped: ${effects.join(", ")}`;
  const help = "Take what the triggers make out of the files, or on PostgreSQL load with `integrity: disable`.";
  return [warning("trigger-effect", message, { help, table: table.name })];
}

function parentsLeftOut(
  key: ForeignKey,
  rows: readonly Tuple[],
  slice: Slice,
  sources: ReadonlyMap<Table, RowSource>,
  withParents: boolean,
): Finding[] {
  const { table, parent, columns } = key;
  const to = routeToParent(key, sources)?.to;
  const parents = new Set(to && slice.get(to.source)?.map(keyReader(to.columns)));
  const keyOf = keyReader(columns);
  const lacking = rows.filter((row) => columns.every(({ index }) => row[index] !== null) && !parents.has(keyOf(row)));
  const [first] = lacking;
  if (first === undefined) return [];
  const field = columns.map(({ name }) => name).join(", ");
  const who =
    lacking.length === 1
      ? `the row ${describeRow(table, first)} of ${table.name} refers`
      : `${lacking.length} rows of ${table.name} refer`;
  const message = `${who} to rows of ${parent.name} that the dump leaves out (${field}), so it will not load into an empty database`;
  const help = withParents
    ? `${parent.name} is excluded or in another database, or the database itself lacks those rows.`
    : "Add --parents to dump those rows too. If that does not help, the database itself lacks them.";
  return [warning("missing-parent", message, { help, table: table.name, field })];
}

/** Where a collation may take other text for equal, such text counts as equal. */
function keyReader(columns: readonly Column[]): (row: Tuple) => string {
  const readers = columns.map((column) => {
    const comparable = comparableOf(column);
    const isLoose = column.type.kind === "text" && !column.comparesByText;
    return (row: Tuple) => (isLoose ? loosely(String(comparable(row[column.index]))) : comparable(row[column.index]));
  });
  return (row) => readers.map((read) => read(row)).join("\0");
}

/** Without strict mode, MySQL stores an empty text in place of a value that its enum lacks. */
function valuesOutsideEnum(table: Table, column: Column, rows: readonly Tuple[]): Finding[] {
  const { type, index } = column;
  if (type.kind !== "enum") return [];
  const values = new Set<unknown>([null, ...type.values]);
  const row = rows.find((each) => !values.has(each[index]));
  if (row === undefined) return [];
  const message = `the row ${describeRow(table, row)} of ${table.name} has ${column.name} = ${describeCell(row[index], column)}, which its enum lacks, so it will not load`;
  return [
    warning("invalid-value", message, { help: "Mend the value in the file.", table: table.name, field: column.name }),
  ];
}

function warning(rule: Rule, message: string, details: FindingDetails): Finding {
  return finding(rule, message, undefined, { ...details, severity: "warning" });
}
