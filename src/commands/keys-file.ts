import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { cannotRun, messageOf } from "../findings/error.ts";
import type { Column } from "../model/catalog.ts";
import { type Cell, hexOf } from "../model/cell.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import type { Session } from "../write/session.ts";

/** `{ set: { label: { column: value } } }` for each labelled row's primary key. Integers keep all their digits. */
function keysDocument(tables: readonly TableRows[]): string {
  const sets = tables.flatMap((tableRows) =>
    [...tableRows.labels]
      .filter(([, labels]) => labels.size > 0)
      .map(([set, labels]) => {
        const rows = Array.from(labels, ([label, row]) => {
          const key = tableRows.table.primaryKey.map(
            (column) => `${JSON.stringify(column.name)}: ${jsonOf(tableRows.cell(row, column), column)}`,
          );
          return `    ${JSON.stringify(label)}: { ${key.join(", ")} }`;
        });
        return `  ${JSON.stringify(set)}: {\n${rows.join(",\n")}\n  }`;
      }),
  );
  return `{\n${sets.sort().join(",\n")}\n}\n`;
}

/** A key that the database computes is not known here, and is null. */
function jsonOf(cell: Cell, { type }: Column): string {
  if (cell instanceof Uint8Array) return `"0x${hexOf(cell)}"`;
  if (typeof cell !== "string") return "null";
  return type.kind === "integer" ? cell : JSON.stringify(cell);
}

export function writeKeysFile({ settings, host }: Session, tables: readonly TableRows[]): void {
  if (settings.keysFile === undefined) return;
  const path = resolve(host.cwd, settings.keysFile);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, keysDocument(tables));
  } catch (thrown) {
    throw cannotRun(
      `the keys file cannot be written: ${messageOf(thrown)}`,
      "Give keys-file a path that this user may write.",
    );
  }
}
