import type { ColumnType } from "../model/catalog.ts";
import type { Cell } from "../model/cell.ts";
import type { Node } from "../model/node.ts";
import type { Encoder } from "./encoder.ts";
import { Objection } from "./objection.ts";

/** What Ruby's `to_i` and `to_f` read from the start of a text. */
const LEADING_INTEGER = /^\s*[-+]?\d+(_\d+)*/;
const LEADING_NUMBER = /^\s*[-+]?(\d+(_\d+)*(\.\d+)?|\.\d+)(e[-+]?\d+)?/i;

/**
 * What Rails stores, without a word, for a value that does not fit its column. It is undefined where Rails or the
 * database would fail, and the column then takes its default.
 */
export function castAsRails(node: Node, type: ColumnType, encoder: Encoder): Cell {
  if (node.kind !== "scalar" || node.tag !== undefined) return undefined;
  const number = (text: string): Cell => {
    const encoded = encoder.text(text.replaceAll("_", ""), false);
    return encoded instanceof Objection ? undefined : encoded;
  };
  switch (type.kind) {
    case "integer": {
      const digits = LEADING_INTEGER.exec(node.text)?.[0];
      return digits === undefined ? null : number(digits);
    }
    case "decimal":
    case "float":
      return number(LEADING_NUMBER.exec(node.text)?.[0] ?? "0");
    case "boolean":
      return "1";
    case "date":
    case "timestamp":
    case "time":
    case "uuid":
      return null;
    default:
      return undefined;
  }
}
