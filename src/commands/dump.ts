import type { Host } from "../base/host.ts";
import { missingPrivilege } from "../checks/privileges.ts";
import type { Collector } from "../findings/collector.ts";
import type { Report, TableReport } from "../findings/report.ts";
import type { Table } from "../model/catalog.ts";
import type { SetFacts } from "../model/set-facts.ts";
import type { Settings } from "../options/settings.ts";
import { readBindingContext } from "../prepare/binding-context.ts";
import type { Database } from "../provision/database.ts";
import { bindSet } from "../resolve/bind.ts";
import { chooseTables } from "../stored/dump/choose.ts";
import { type DumpContext, type DumpedTable, documentOf } from "../stored/dump/document.ts";
import { writeAll } from "../stored/dump/drafts.ts";
import { DumpFolder } from "../stored/dump/folder.ts";
import { labelRows } from "../stored/dump/labels.ts";
import { readSlice } from "../stored/dump/slice.ts";
import { tooLargeToLoad, warningsAbout } from "../stored/dump/warnings.ts";
import { reportOnStoredRows } from "../stored/reading-command.ts";
import { sortRows } from "../stored/sort-rows.ts";
import type { Session } from "../write/session.ts";

export interface DumpRequest {
  readonly out: string;
  /** None means all of the application's tables. */
  readonly tables: readonly string[];
  readonly overwrite: boolean;
  /** Each is `TABLE: CONDITION`. A table's rows must meet all of its conditions. */
  readonly where?: readonly string[];
  /** Also dump the rows that the chosen ones refer to, however indirectly. */
  readonly parents?: boolean;
}

/** Writes a database's rows as fixtures that load back the same. */
export function dump(request: DumpRequest, settings: Settings, host: Host, database: Database): Promise<Report> {
  return reportOnStoredRows(settings, host, database, (session, findings) =>
    dumpTables(request, session, database.isStarted, findings),
  );
}

async function dumpTables(
  { out, tables: names, overwrite, where = [], parents: withParents = false }: DumpRequest,
  session: Session,
  isStarted: boolean,
  findings: Collector,
): Promise<TableReport[]> {
  const { engine, host } = session;
  const chosen = chooseTables(names, where, session, findings);
  for (const table of [...chosen.keys()].filter(({ lacks }) => lacks.includes("SELECT")))
    findings.add(missingPrivilege(`this role lacks SELECT on ${table.name}`, engine.grant(["SELECT"], table)));
  if (findings.hasErrors) return [];

  const binding = await readBindingContext(session);
  const folder = new DumpFolder(out, host.cwd, binding);
  const factsOf = (table: Table): SetFacts => bindSet(folder.setOf(table), undefined, binding)?.facts ?? {};
  // This is asked before a long read, and again for the tables that the parents have added.
  if (!overwrite) folder.requireNoFiles([...chosen.keys()]);
  const slice = await readSlice(session, { tables: chosen, withParents, factsOf });
  const dumped = Array.from(slice, ([{ table }, stored]): DumpedTable => {
    const rows = sortRows(table, stored, (row) => row);
    return { table, rows, labels: labelRows(table, rows), facts: factsOf(table) };
  });

  const tables = dumped.map(({ table }) => table);
  if (!overwrite) folder.requireNoFiles(tables);
  const empty = dumped.filter(({ rows }) => rows.length === 0).map(({ table }) => table);
  // A database that was named may be just as new, as when the schema has only now been applied to it.
  const hasNoRows = names.length + where.length === 0 && empty.length === tables.length;
  if (isStarted || hasNoRows) folder.requireNoFixturesIn(empty);
  await folder.requireNoOtherFiles(tables);
  for (const found of warningsAbout(slice, withParents)) findings.add(found);
  // `rules` may have made an error of a warning.
  if (findings.hasErrors) return [];

  const sizes = await writeAll(documentsByPath(dumped, folder, session), host.signal);
  for (const found of [...sizes].flatMap(([path, bytes]) => tooLargeToLoad(folder.shown(path), bytes)))
    findings.add(found);
  return dumped.map(({ table, rows }) => ({ name: table.name, rows: rows.length, after: [] }));
}

function documentsByPath(
  dumped: readonly DumpedTable[],
  folder: DumpFolder,
  { engine, schema, settings }: Session,
): Map<string, Iterable<string>> {
  const context: DumpContext = {
    tables: new Map(dumped.map((each) => [each.table, each])),
    schema,
    refersByLabel: settings.conventions !== "testfixtures",
    literal: (cell, column) => engine.literal(cell, column),
  };
  return new Map(dumped.map((each) => [folder.pathOf(each.table), documentOf(each, context)]));
}
