import type { Column } from "../../model/catalog.ts";
import { type Cell, Sql } from "../../model/cell.ts";
import type { Scalar } from "../../model/node.ts";
import { ReadError } from "../../text/read-error.ts";
import { parseYaml } from "../../text/yaml/parse.ts";
import { type ArrayItem, parseArray } from "../../values/array.ts";
import { Encoder } from "../../values/encoder.ts";
import { Objection } from "../../values/objection.ts";
import { isWord, quoted } from "../../values/ruby-yaml.ts";
import { withoutFile } from "../../values/value-context.ts";

const BARE_KINDS = new Set(["integer", "decimal", "float", "date", "timestamp", "uuid"]);
const LISTED_KINDS = new Set(["integer", "text", "enum", "uuid"]);

/** Text that some convention gives a meaning of its own: `$LABEL`, `RAW=`, `[null]`, `[DAY,NOW]`, `regex:`, `js:`. */
const SPECIAL_TEXT =
  /\$LABEL|^RAW=|^\s*(regex|js|groovy):|\[(null|now|unix_timestamp|(day|hour|min|sec),|(text|base64|file|url)\b)/i;

/** Quoted, and safe from ERB and Go templates, which look at the file before YAML does. */
export function yamlText(text: string): string {
  return quoted(text)
    .replaceAll("<%", "\\x3C%")
    .replace(/\{(?=\{)/g, "\\x7B");
}

/** Tagged where need be, so that it is this very text under every convention. */
export function literalText(text: string): string {
  return SPECIAL_TEXT.test(text) ? `!!str ${yamlText(text)}` : yamlText(text);
}

/**
 * Writes a column's cells as YAML. Each spelling is tried on the loader's own encoder, from the most readable to
 * plain SQL. The first that gives the cell back, both in a Rails application and elsewhere, is taken.
 */
export function cellWriter(column: Column, literal: (cell: Cell) => string): (cell: Cell) => string {
  const { type } = column;
  const encoder = new Encoder(type, withoutFile("UTC"));
  const railsEncoder = new Encoder(type, withoutFile("UTC", true));
  const loadsBack = (cell: string, encode: (by: Encoder) => unknown): boolean =>
    encode(encoder) === cell && encode(railsEncoder) === cell;
  const asSql = (cell: Cell): string => `!sql ${yamlText(cell instanceof Sql ? cell.expression : literal(cell))}`;
  return (cell) => {
    if (cell === null || cell === undefined) return "null";
    if (cell instanceof Sql) return encoder.text(cell.expression, true) instanceof Sql ? cell.expression : asSql(cell);
    if (typeof cell !== "string") {
      return type.kind === "bytes" || type.kind === "untyped"
        ? `!binary "${Buffer.from(cell).toString("base64")}"`
        : asSql(cell);
    }
    if (type.kind === "json") return jsonText(cell, encoder, column.typeName === "jsonb") ?? asSql(cell);
    if (type.kind === "boolean" && (cell === "1" || cell === "0")) return String(cell === "1");
    if (type.kind === "array" && LISTED_KINDS.has(type.element.kind) && cell.startsWith("{")) {
      return flowList(parseArray(cell), type.element.kind === "integer");
    }
    // With its zone, a time loads the same whatever `time-zone` is.
    const text = type.kind === "timestamp" ? cell.replace(/^(\d{4}-(?!00)\d\d-(?!00)\d\d) ([\d:.]+)$/, "$1T$2Z") : cell;
    const isBare = isWord(text) || (BARE_KINDS.has(type.kind) && /^-?\w[\w.:+-]*$/.test(text) && !text.endsWith(":"));
    if (isBare && loadsBack(cell, (by) => by.text(text, true))) return text;
    if (!SPECIAL_TEXT.test(text) && loadsBack(cell, (by) => by.text(text, false))) return yamlText(text);
    return loadsBack(cell, (by) => by.node(tagged("!!str", text))) ? `!!str ${yamlText(text)}` : asSql(cell);
  };
}

function tagged(tag: string, text: string): Scalar {
  return { kind: "scalar", text, isPlain: false, tag, start: 0, end: 0 };
}

function flowList(items: readonly ArrayItem[], isNumeric: boolean): string {
  const written = items.map((item) =>
    item === null
      ? "null"
      : typeof item !== "string"
        ? flowList(item, isNumeric)
        : isNumeric
          ? item
          : literalText(item),
  );
  return `[${written.join(", ")}]`;
}

/** JSON is YAML too, but a column that keeps the text must get the very same text back. */
function jsonText(cell: string, encoder: Encoder, ignoresLayout: boolean): string | undefined {
  if (encoder.node(tagged("!json", cell)) instanceof Objection) return undefined;
  const isOneLine = /^[ -~\u00a0-\u2027]*$/.test(cell) && !/<%|\{\{/.test(cell);
  if (!isOneLine) return `!json ${yamlText(cell)}`;
  const compact = ignoresLayout ? cell.replace(/("(?:[^"\\]|\\.)*")| /g, "$1") : cell;
  const isBare = /^[[{]/.test(cell) && !SPECIAL_TEXT.test(cell.slice(1)) && loadsAs(cell, encoder) === compact;
  return isBare ? cell : `!json '${cell.replaceAll("'", "''")}'`;
}

function loadsAs(yaml: string, encoder: Encoder): unknown {
  try {
    const node = parseYaml(`value: ${yaml}`);
    return node?.kind === "mapping" && node.entries[0] ? encoder.node(node.entries[0].value) : undefined;
  } catch (thrown) {
    if (thrown instanceof ReadError) return undefined;
    throw thrown;
  }
}
