import { at } from "../base/certain.ts";
import type { Host } from "../base/host.ts";
import { missingPrivilege } from "../checks/privileges.ts";
import type { Collector } from "../findings/collector.ts";
import { cannotRun } from "../findings/error.ts";
import type { Report, TableReport } from "../findings/report.ts";
import type { Settings } from "../options/settings.ts";
import { type ExpectedText, prepareExpected } from "../prepare/expected.ts";
import type { Database } from "../provision/database.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { reportOnStoredRows } from "../stored/reading-command.ts";
import { sourceOf } from "../stored/sources.ts";
import { compareTables } from "../stored/verify/compare-tables.ts";
import { computeCells } from "../stored/verify/computed-cells.ts";
import { rowDiffers } from "../stored/verify/row-differs.ts";
import { TableComparison } from "../stored/verify/table-comparison.ts";
import type { Session } from "../write/session.ts";
import { reading } from "../write/transaction.ts";

/** Compares the database with the expected rows that `settings.fixtures` names. It writes nothing. */
export function verify(settings: Settings, host: Host, database: Database): Promise<Report> {
  return reportOnStoredRows(settings, host, database, (session, findings) =>
    verifyRows(settings.fixtures, session, findings),
  );
}

export async function verifyRows(
  sources: readonly (string | ExpectedText)[],
  session: Session,
  findings: Collector,
): Promise<TableReport[]> {
  const { engine, settings } = session;
  const expected = await prepareExpected(session, sources);
  for (const found of expected.findings) findings.add(found);
  for (const { table, top } of expected.tables.filter(({ table }) => table.lacks.includes("SELECT")))
    findings.add(missingPrivilege(`this role lacks SELECT on ${table.name}`, engine.grant(["SELECT"], table), top));
  if (findings.hasErrors) return [];
  // To compare nothing would pass, whatever the database holds.
  if (expected.tables.length === 0)
    throw cannotRun("there are no expected rows to compare", "Name the files or folders that hold them.");

  const comparisons = await readBeside(expected.tables, session);
  for (const comparison of comparisons)
    for (const found of await computeCells(session, comparison)) findings.insist(found);
  if (findings.hasErrors) return [];

  const isExact = settings.match === "exact";
  for (const [comparison, difference] of compareTables(comparisons, isExact))
    for (const found of rowDiffers(comparison, difference, isExact)) findings.add(found);
  return expected.tables.map(({ table, count }) => ({ name: table.name, rows: count, after: [] }));
}

/** Reads the tables at one moment. A table includes those that inherit from it, unless they have expected rows too. */
async function readBeside(tables: readonly TableRows[], { engine, host }: Session): Promise<TableComparison[]> {
  const listed = new Set(tables.map(({ table }) => table));
  const selections = tables.map(({ table }) => ({ source: sourceOf(table, (each) => listed.has(each)) }));
  const stored = await reading(engine, () => engine.stored.select(selections), host.signal);
  const linked = new Set(
    tables.flatMap(({ awaited }) => awaited.flatMap(({ column, parentColumn }) => [column, parentColumn])),
  );
  return tables.map((expected, index) => new TableComparison(expected, at(stored, index), linked));
}
