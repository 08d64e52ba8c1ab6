import type { Column, ColumnType } from "../model/catalog.ts";
import { GENERATED_MARK } from "./mark.ts";
import { MOST_LABELS, type SetOutline } from "./set-outline.ts";

const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** A TypeScript file that tells the library's `row()` of each set's labels and columns. */
export function declarationsOf(sets: readonly SetOutline[]): string {
  const members = sets.flatMap(({ name, table, labels }) => [
    `    ${quoted(name)}: {`,
    `      labels: ${labels.length > MOST_LABELS ? "string" : unionOf(labels)};`,
    "      row: {",
    ...table.columns.map((column) => `        readonly ${quoted(column.name)}: ${typeOfColumn(column)};`),
    "      };",
    "    };",
  ]);
  const head = [`// ${GENERATED_MARK}`, 'import "fixload";', "", 'declare module "fixload" {'];
  return [...head, "  interface FixtureSets {", ...members, "  }", "}", ""].join("\n");
}

function typeOfColumn({ type, isNullable }: Column): string {
  return typeOfValue(type) + (isNullable ? " | null" : "");
}

/** What `row()` gives for a column of this type. */
function typeOfValue(type: ColumnType): string {
  switch (type.kind) {
    case "integer":
      return type.max > LARGEST_SAFE ? "number | bigint" : "number";
    case "float":
      return "number";
    case "boolean":
      return "boolean";
    case "bytes":
      return "Uint8Array";
    case "enum":
      return unionOf(type.values);
    case "array":
      return type.delimiter === "," ? `readonly (${typeOfValue(type.element)} | null)[]` : "string";
    case "json":
    case "untyped":
      return 'import("fixload").Value';
    default:
      return "string";
  }
}

function unionOf(texts: readonly string[]): string {
  return texts.length === 0 ? "never" : texts.map(quoted).join(" | ");
}

function quoted(text: string): string {
  return JSON.stringify(text);
}
