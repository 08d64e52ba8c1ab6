import type { ColumnType, TypeOf } from "../model/catalog.ts";
import { hexOf, Sql } from "../model/cell.ts";
import type { Conventions } from "../model/conventions.ts";
import { isNull, type List, type Mapping, type Node, withoutColon } from "../model/node.ts";
import { documentOf, toJson } from "./json.ts";
import { type Converter, type Encoded, Objection } from "./objection.ts";
import { timeInRubyObject, toRubyYaml } from "./ruby-yaml.ts";
import type { ValueContext } from "./value-context.ts";

type ElementEncoder = (element: Node, type: ColumnType) => Encoded;

/** A mapping or a list as a cell. `convert` is how the column reads text. */
export function encodeCollection(
  node: List | Mapping,
  type: ColumnType,
  { conventions, typeName }: ValueContext,
  convert: Converter,
  encodeElement: ElementEncoder,
): Encoded {
  switch (type.kind) {
    case "json":
      return documentOf(node, conventions);
    case "other":
      // Rails takes a list of two numbers for PostgreSQL's point.
      return typeName === "point" && node.kind === "list"
        ? `(${node.items.map((item) => flatText(item, conventions)).join(",")})`
        : documentOf(node, conventions);
    case "text":
    case "untyped":
    case "bytes": {
      const isJson = conventions.collectionInTextColumn === "json" || (type.kind === "bytes" && type.isVector);
      const text = isJson ? documentOf(node, conventions) : toRubyYaml(node);
      return text instanceof Objection ? text : convert(text, false);
    }
    case "array":
      if (node.kind === "list") return arrayText(node, type, encodeElement);
      // To YAML, PostgreSQL's own {} is a mapping.
      return node.entries.length === 0 ? "{}" : new Objection("does not fit this column", "Write a list.");
    case "hstore":
      return node.kind === "mapping" ? hstoreText(node, conventions) : notOneValue();
    case "set":
      return node.kind === "list" ? node.items.map((item) => flatText(item, conventions)).join(",") : notOneValue();
    case "date":
    case "timestamp":
    case "time": {
      const time = timeInRubyObject(node, type.kind === "date" ? "time" : "utc");
      return time === undefined ? notOneValue() : convert(time, false);
    }
    default:
      return notOneValue();
  }
}

function notOneValue(): Objection {
  return new Objection("does not fit this column", "Write one value. Quote it if it starts with a bracket.");
}

function arrayText(list: List, type: TypeOf<"array">, encodeElement: ElementEncoder): Encoded {
  const fields: string[] = [];
  for (const item of list.items) {
    let cell = item.kind === "list" ? arrayText(item, type, encodeElement) : encodeElement(item, type.element);
    if (cell instanceof Objection) {
      if (cell.rule === "invalid-value") return inElement(cell, item);
      cell = cell.cell;
    }
    if (cell instanceof Sql) return new Objection("has an element that is SQL", "Write the whole array with !sql.");
    if (cell === null || cell === undefined) fields.push("NULL");
    else if (typeof cell !== "string") fields.push(quoteElement(`\\x${hexOf(cell)}`));
    else fields.push(item.kind === "list" ? cell : quoteElement(cell));
  }
  return `{${fields.join(type.delimiter)}}`;
}

function inElement({ problem, help, correction }: Objection, element: Node): Objection {
  return new Objection(`has an element that ${problem}`, help, {
    correction: correction && element.kind === "scalar" ? { ...correction, element } : correction,
  });
}

function hstoreText({ entries }: Mapping, conventions: Conventions): string {
  const quoted = (node: Node): string => quoteElement(flatText(node, conventions));
  return entries.map(({ key, value }) => `${quoted(key)}=>${isNull(value) ? "NULL" : quoted(value)}`).join(",");
}

function flatText(node: Node, conventions: Conventions): string {
  if (node.kind !== "scalar") return toJson(node, conventions);
  return conventions.hasRubyScalars && node.isPlain ? withoutColon(node.text) : node.text;
}

function quoteElement(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&")}"`;
}
