import { missingPrivilege } from "../checks/privileges.ts";
import { type Finding, finding } from "../findings/finding.ts";
import type { ForeignKey, Right, Table } from "../model/catalog.ts";
import { rowsOutside, unsafeWrites } from "./containment.ts";
import { placeOfTable, type Scope } from "./scope.ts";
import type { Transaction } from "./transact.ts";

/** Reports what forbids the write before a row is touched. Resolves to whether nothing does. */
export async function guardScope(transaction: Transaction, scope: Scope): Promise<boolean> {
  const { findings } = transaction;
  const inserted = scope.written.filter(({ count }) => count > 0).map(({ table }) => table);
  const obstacles = [
    ...lackingRights(transaction, scope, inserted),
    ...unsafeWrites(transaction, [...scope.deleted], inserted),
  ];
  for (const found of obstacles) findings.add(found);
  const inUse = await outsideKeysInUse(transaction, scope);
  reportOutsideRows(transaction, scope, inUse);
  return obstacles.length + inUse.length === 0;
}

/** A table whose file is misnamed or unreadable only seems to have no fixtures. That file's error says enough. */
export function reportOutsideRows({ findings }: Transaction, scope: Scope, keys: readonly ForeignKey[]): void {
  const { misnamed, unreadFile } = scope.prepared.tables;
  const isExplained = ({ table }: ForeignKey): boolean =>
    findings.hasErrors && (misnamed.has(table) || unreadFile !== undefined);
  const unexplained = keys.filter((key) => !isExplained(key));
  for (const found of rowsOutside(unexplained, scope)) findings.add(found);
}

function lackingRights({ engine, areChecksOff }: Transaction, scope: Scope, inserted: readonly Table[]): Finding[] {
  const needs = new Map<Table, Right[]>([...scope.emptied].map((table) => [table, ["SELECT", "DELETE"]]));
  for (const table of inserted)
    needs.set(table, scope.emptied.has(table) ? ["SELECT", "INSERT", "DELETE"] : ["SELECT", "INSERT"]);
  // With checks off, only reading these tables can show that their rows keep their parents.
  const verified = new Set(areChecksOff ? scope.outsideKeys.map(({ table }) => table) : []);
  for (const table of verified) needs.set(table, needs.get(table) ?? ["SELECT"]);
  const lacking = [...needs].flatMap(([table, rights]) => {
    const missing = rights.filter((right) => table.lacks.includes(right));
    if (missing.length === 0) return [];
    const problem = `this role lacks ${missing.join(", ")} on ${table.name}`;
    return missingPrivilege(problem, engine.grant(missing, table), placeOfTable(scope, table));
  });
  return [...lacking, ...[...verified].filter(({ hidesRows }) => hidesRows).map(unverifiable)];
}

function unverifiable({ name }: Table): Finding {
  const message = `row-level security may hide rows of ${name}, so with checks off nothing can show that they keep their parents`;
  return finding("missing-privilege", message, undefined, { help: "Use `integrity: auto`, or a role with BYPASSRLS." });
}

async function outsideKeysInUse({ engine, areChecksOff }: Transaction, scope: Scope): Promise<ForeignKey[]> {
  // With checks off nothing cascades, so rows outside are safe if their parents come back. The commit gate sees to that.
  if (areChecksOff && scope.written.length > 0) return [];
  return engine.inUse(scope.outsideKeys.filter(({ table }) => !table.lacks.includes("SELECT")));
}
