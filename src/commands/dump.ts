import { createWriteStream, existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { pipeline } from "node:stream/promises";
import type { Host } from "../base/host.ts";
import { isOrdinary, missingPrivilege } from "../checks/safety.ts";
import { Collector } from "../findings/collector.ts";
import { cannotRun, messageOf } from "../findings/error.ts";
import { finding } from "../findings/finding.ts";
import type { Report, TableReport } from "../findings/report.ts";
import { fileNameOfSet } from "../formats/discover.ts";
import type { Table } from "../model/catalog.ts";
import type { Settings } from "../options/settings.ts";
import { readBindingContext } from "../prepare/binding-context.ts";
import { isSelected } from "../prepare/selection.ts";
import type { Database } from "../provision/database.ts";
import { bindSet, likelyTable } from "../resolve/bind.ts";
import { documentOf } from "../stored/dump/document.ts";
import { labelRows, sortRows } from "../stored/dump/labels.ts";
import { openSession, type Session } from "../write/session.ts";
import { reading } from "../write/transaction.ts";

export interface DumpRequest {
  readonly out: string;
  /** None means all of the application's tables. */
  readonly tables: readonly string[];
  readonly overwrite: boolean;
}

/** Writes a database's rows as fixtures that load back the same. */
export async function dump(request: DumpRequest, settings: Settings, host: Host, database: Database): Promise<Report> {
  const started = performance.now();
  const findings = new Collector(settings.rules, database.findings);
  let tables: TableReport[] = [];
  if (!findings.hasErrors) {
    const session = await openSession(settings, host, database);
    try {
      const chosen = chooseTables(request.tables, session, findings);
      if (!findings.hasErrors) tables = await writeTables(chosen, request, session);
    } finally {
      await session.engine.close();
    }
  }
  return {
    ok: !findings.hasErrors,
    integrity: "kept",
    tables,
    findings: findings.all(),
    milliseconds: Math.round(performance.now() - started),
  };
}

function chooseTables(names: readonly string[], { schema, settings, engine }: Session, findings: Collector): Table[] {
  const named = names.flatMap((name) => {
    const table = schema.table(name);
    if (table && table.kind !== "view") return [table];
    const likely = table ? undefined : likelyTable(name, schema);
    const help = likely ? `Did you mean ${likely.name}?` : "Name tables of the database, or none to dump them all.";
    findings.insist(
      finding(
        "unknown-table",
        table ? `${name} is a view, not a table` : `the database has no table ${name}`,
        undefined,
        { help },
      ),
    );
    return [];
  });
  const tables = [...new Set(names.length > 0 ? named : schema.catalog.tables.filter(isOrdinary))].filter(({ name }) =>
    isSelected(settings, name, name),
  );
  for (const table of tables) {
    if (table.hidesRows) {
      const help = "Dump as the table's owner, or as a role with BYPASSRLS.";
      findings.add(
        finding("missing-privilege", `row-level security may hide rows of ${table.name} from this role`, undefined, {
          severity: "warning",
          help,
        }),
      );
    }
    if (table.lacks.includes("SELECT"))
      findings.add(missingPrivilege(`this role lacks SELECT on ${table.name}`, engine.grant(["SELECT"], table)));
  }
  return tables;
}

async function writeTables(
  tables: readonly Table[],
  { out, overwrite }: DumpRequest,
  session: Session,
): Promise<TableReport[]> {
  const { engine, schema, host } = session;
  const knowledge = await readBindingContext(session);
  // The configuration may give a table's name to a set of another table.
  const setOf = (table: Table): string =>
    bindSet(table.name, undefined, knowledge)?.table === table ? table.name : `${table.schema}.${table.bareName}`;
  const folder = resolve(host.cwd, out);
  const nameOf = (table: Table): string => `${fileNameOfSet(setOf(table))}.yml`;
  const existing = overwrite ? [] : tables.map(nameOf).filter((name) => existsSync(join(folder, name)));
  if (existing.length > 0) {
    const more = existing.length > 1 ? ` and ${existing.length - 1} more files exist` : " exists";
    throw cannotRun(
      `${join(out, existing[0] ?? "")}${more} already, so nothing was written`,
      "Add --overwrite to replace them, or choose another --out.",
    );
  }
  const stored = await reading(engine, () => engine.select(tables));
  const dumped = new Map(
    tables.map((table, index) => {
      const rows = sortRows(table, stored[index] ?? []);
      return [
        table,
        {
          table,
          rows,
          labels: labelRows(table, rows),
          facts: bindSet(setOf(table), undefined, knowledge)?.facts ?? {},
        },
      ];
    }),
  );
  // Each file takes its name only when all are whole, so a failure costs none of the old ones.
  const draftOf = (table: Table): string => join(folder, `.${nameOf(table)}.draft`);
  try {
    mkdirSync(folder, { recursive: true });
    for (const each of dumped.values())
      await pipeline(documentOf(each, dumped, schema, engine), createWriteStream(draftOf(each.table)));
    for (const table of tables) renameSync(draftOf(table), join(folder, nameOf(table)));
  } catch (thrown) {
    for (const draft of tables.map(draftOf).filter(existsSync)) rmSync(draft);
    throw cannotRun(
      `the dump cannot be written: ${messageOf(thrown)}`,
      "Give --out a folder that this user may write.",
    );
  }
  return Array.from(dumped.values(), ({ table, rows }) => ({ name: table.name, rows: rows.length, after: [] }));
}
