import type { Tuple } from "../../engines/engine.ts";
import type { Table } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import { singular } from "../../resolve/names.ts";

const NAMING_COLUMNS = ["slug", "login", "username", "name", "title", "label", "code", "key", "email"];
const LONGEST_LABEL = 40;
/** Other YAML readers would not take these for text. */
const RESERVED = /^(y|n|yes|no|on|off|true|false|null|\d.*)$/;

function slug(cell: Cell): string {
  if (typeof cell !== "string") return "";
  const ascii = cell.slice(0, 200).normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return ascii
    .replace(/[^a-z0-9]+/g, "_")
    .slice(0, LONGEST_LABEL)
    .replace(/^_|_$/g, "");
}

/** A label for each row: from a column that names it, or else from the table and the row's key. */
export function labelRows(table: Table, rows: readonly Tuple[]): string[] {
  const naming = NAMING_COLUMNS.flatMap((name) => table.columns.filter((column) => column.name.toLowerCase() === name));
  const kind = slug(singular(table.bareName)).replace(/^(?=\d|$)/, "row");
  const hasShortKey =
    table.primaryKey.length > 0 &&
    table.primaryKey.every(({ type }) => type.kind === "integer" || type.kind === "text");
  const taken = new Set<string>();
  return rows.map((row, position) => {
    const key =
      (hasShortKey && table.primaryKey.map(({ index }) => slug(row[index])).join("_")) || String(position + 1);
    const name = naming.map(({ index }) => slug(row[index])).find(Boolean);
    let label = name === undefined ? `${kind}_${key}` : RESERVED.test(name) ? `${kind}_${name}` : name;
    if (taken.has(label)) label += `_${key}`;
    while (taken.has(label)) label += `_${position + 1}`;
    taken.add(label);
    return label;
  });
}
