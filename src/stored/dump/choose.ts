// Which tables and rows a dump is asked for.

import { isOrdinary } from "../../checks/ordinary-tables.ts";
import type { Collector } from "../../findings/collector.ts";
import { cannotRun } from "../../findings/error.ts";
import { finding } from "../../findings/finding.ts";
import type { Table } from "../../model/catalog.ts";
import { isSelected } from "../../prepare/selection.ts";
import { likelyTable } from "../../resolve/bind.ts";
import type { CatalogIndex } from "../../resolve/catalog-index.ts";
import type { Session } from "../../write/session.ts";
import { isPartOfRoot } from "../sources.ts";

const QUOTED = /'[^']*'|"[^"]*"|`[^`]*`/g;
const WHERE_HELP = 'Write it as --where "TABLE: CONDITION", such as --where "posts: id < 100".';

/** Each table to dump, with the conditions that its rows must meet. No names means all of the application's tables. */
export function chooseTables(
  names: readonly string[],
  where: readonly string[],
  { schema, settings }: Session,
  findings: Collector,
): Map<Table, string[]> {
  const named = names.flatMap((name) => findTable(name, schema, findings) ?? []);
  const asked = names.length > 0 ? named : schema.catalog.tables.filter(isOrdinary);
  // Loading a table empties those that it routes rows to, so one with columns of its own needs a file of its own.
  const wider = asked.flatMap(({ descendants }) =>
    descendants.filter((each) => each.partitionOf && !isPartOfRoot(each)),
  );
  const chosen = new Map<Table, string[]>(
    [...asked, ...wider].filter(({ name }) => isSelected(settings, name, name)).map((table) => [table, []]),
  );
  for (const { name, condition } of where.map(splitCondition)) {
    const table = findTable(name, schema, findings);
    if (table && !chosen.has(table))
      throw cannotRun(`--where names ${name}, which is not being dumped`, `Add ${name} to the tables to dump.`);
    if (table) chosen.get(table)?.push(condition);
  }
  return chosen;
}

function splitCondition(text: string): { name: string; condition: string } {
  const [, name, condition] = /^\s*([^:]*[^:\s])\s*:(?!:)\s*(\S.*?)[\s;]*$/s.exec(text) ?? [];
  if (name === undefined || condition === undefined)
    throw cannotRun(`--where "${text}" is not a table and a condition`, WHERE_HELP);
  if (condition.replace(QUOTED, "").includes(";"))
    throw cannotRun(`--where "${text}" holds more than one statement`, WHERE_HELP);
  return { name, condition };
}

function findTable(name: string, schema: CatalogIndex, findings: Collector): Table | undefined {
  const table = schema.table(name);
  if (table && table.kind !== "view") return table;
  const likely = table ? undefined : likelyTable(name, schema);
  const message = table ? `${name} is a view, not a table` : `the database has no table ${name}`;
  const help = likely ? `Did you mean ${likely.name}?` : "Name tables of the database, or none to dump them all.";
  findings.insist(finding("unknown-table", message, undefined, { help }));
  return undefined;
}
