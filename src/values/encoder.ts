import { isUtf8 } from "node:buffer";
import { nearest } from "../findings/nearest.ts";
import { withoutColon } from "../formats/yaml/shapes.ts";
import type { ColumnType } from "../model/catalog.ts";
import { hexOf, Sql } from "../model/cell.ts";
import { isNull, isNullText, type List, type Mapping, type Node, type Scalar } from "../model/node.ts";
import { convertDocument, jsonConverter, toJson } from "./json.ts";
import { booleanConverter, decimalConverter, floatConverter, integerConverter } from "./numbers.ts";
import { type Converter, type Encoded, Objection, type ValueContext } from "./objection.ts";
import { toRubyYaml } from "./ruby-yaml.ts";
import {
  bitsConverter,
  bytesConverter,
  convertUuid,
  enumConverter,
  fitBytes,
  nulObjection,
  textConverter,
} from "./text.ts";
import { dateConverter, timeConverter, timestampConverter } from "./time/times.ts";

const TAGS = ["!sql", "!file", "!binary", "!json", "!!str", "!!binary"];
/** Tags that say no more than the column will. */
const HARMLESS_TAG = /^!(!(int|float|bool|timestamp)|ruby\/.*)?$/;
const KEEPS_ANY_TEXT = new Set(["text", "untyped", "bytes", "enum", "set"]);

/** Turns what a file says into a cell of one column. What the type asks for is chosen once, not for each value. */
export class Encoder {
  readonly #type: ColumnType;
  readonly #context: ValueContext;
  readonly #convert: Converter;
  readonly #isTextual: boolean;
  readonly #hasSymbols: boolean;
  readonly #hasRawSql: boolean;
  #element: Encoder | undefined;
  #last: { node: Node; encoded: Encoded } | undefined;

  constructor(type: ColumnType, context: ValueContext) {
    this.#type = type;
    this.#context = context;
    this.#convert = converter(type, context);
    this.#isTextual = KEEPS_ANY_TEXT.has(type.kind);
    this.#hasSymbols = context.format === "yaml" && context.shape === "labelled";
    this.#hasRawSql = context.format === "yaml" && context.shape === "list";
  }

  /** An untagged scalar. */
  text(text: string, isPlain: boolean): Encoded {
    if (text.length < 5) {
      const nothing = this.#nothing(text, isPlain);
      if (nothing !== undefined) return nothing;
    }
    if (!isPlain && !text.isWellFormed())
      return new Objection("holds half of a surrogate pair", "Write the character itself, or both halves.");
    if (this.#hasRawSql && text.startsWith("RAW=")) return sql(text.slice(4));
    if (this.#hasSymbols && isPlain && text.startsWith(":") && !text.startsWith("::"))
      return this.#convert(withoutColon(text), false);
    return this.#convert(text, isPlain);
  }

  node(node: Node): Encoded {
    if (node.kind !== "scalar") {
      // Many rows may share one anchor.
      if (this.#last?.node !== node) this.#last = { node, encoded: this.#collection(node) };
      return this.#last.encoded;
    }
    return node.tag === undefined ? this.text(node.text, node.isPlain) : this.#tagged(node, node.tag);
  }

  /** The ways to write no value. */
  #nothing(text: string, isPlain: boolean): null | Objection | undefined {
    if (this.#context.format === "csv") {
      return (isPlain && text === "") ||
        (!this.#isTextual && /^\s*(NULL|\\N)?\s*$/i.test(text) && (text !== "null" || this.#type.kind !== "json"))
        ? null
        : undefined;
    }
    if (isPlain && isNullText(text)) return null;
    if (this.#isTextual) return undefined;
    if (text === "" && this.#hasSymbols && this.#type.kind !== "json" && this.#type.kind !== "bits") return null;
    if (text !== "nil" || !isPlain) return undefined;
    return new Objection(
      "is Ruby, not YAML; it is stored as NULL",
      "Write null, or leave the value empty.",
      "nil-as-null",
      null,
    );
  }

  #tagged(scalar: Scalar, tag: string): Encoded {
    const { text } = scalar;
    const kind = this.#type.kind;
    if (tag === "!!null") return null;
    if (tag === "!sql") return sql(text);
    if (tag === "!file") return this.#bytes(this.#context.readFile(text));
    if (tag === "!binary" || tag === "!!binary") return this.#bytes(fromBase64(text));
    if (tag === "!json") {
      const document = convertDocument(text);
      return kind === "json" || document instanceof Objection ? document : this.#convert(text, false);
    }
    if (tag === "!!str" || tag === "!str") {
      if (kind === "bytes") return this.#bytes(Buffer.from(text));
      return kind === "json" && this.#context.shape === "labelled"
        ? toJson(scalar, this.#context)
        : this.#convert(text, false);
    }
    // Ruby writes a BigDecimal as 18:0.125e2.
    if (HARMLESS_TAG.test(tag))
      return this.#convert(tag.endsWith("BigDecimal") ? text.replace(/^\d+:/, "") : text, tag.startsWith("!!"));
    const near = nearest(tag, TAGS);
    return new Objection(
      `has the unknown tag ${tag}`,
      near ? `Did you mean ${near}?` : `The tags are ${TAGS.join(", ")}. Quote text that starts with !.`,
    );
  }

  #bytes(bytes: Uint8Array | Objection): Encoded {
    const type = this.#type;
    if (bytes instanceof Objection) return bytes;
    if (type.kind === "bytes") return fitBytes(bytes, type);
    if (type.kind === "untyped") return bytes;
    if (!isUtf8(bytes)) return new Objection("is not UTF-8 text", "Store these bytes in a binary column.");
    const text = Buffer.from(bytes).toString("utf8");
    return type.kind === "json" ? convertDocument(text) : this.#convert(text, false);
  }

  #collection(node: List | Mapping): Encoded {
    const type = this.#type;
    const context = this.#context;
    if (type.kind === "json" || type.kind === "other") return toJson(node, context);
    if (type.kind === "array" && node.kind === "list") return this.#array(node, type.element, type.delimiter);
    // To YAML, PostgreSQL's own {} is a mapping.
    if (type.kind === "array" && node.kind === "mapping" && node.entries.length === 0) {
      return "{}";
    }
    if (type.kind === "hstore" && node.kind === "mapping") {
      const field = (each: Node): string => (isNull(each) ? "NULL" : quoteElement(this.#flat(each)));
      return node.entries.map(({ key, value }) => `${quoteElement(this.#flat(key))}=>${field(value)}`).join(",");
    }
    if (type.kind === "set" && node.kind === "list") return node.items.map((item) => this.#flat(item)).join(",");
    if (type.kind === "text" || type.kind === "untyped" || type.kind === "bytes") {
      return this.#convert(context.shape === "labelled" ? toRubyYaml(node) : toJson(node, context), false);
    }
    return new Objection(
      "does not fit this column",
      type.kind === "array" ? "Write a list." : "Write one value. Quote it if it starts with a bracket.",
    );
  }

  #flat(node: Node): string {
    if (node.kind !== "scalar") return toJson(node, this.#context);
    return this.#hasSymbols && node.isPlain ? withoutColon(node.text) : node.text;
  }

  #array(list: List, element: ColumnType, delimiter: string): Encoded {
    this.#element ??= new Encoder(element, this.#context);
    const fields: string[] = [];
    for (const item of list.items) {
      let cell = item.kind === "list" ? this.#array(item, element, delimiter) : this.#element.node(item);
      if (cell instanceof Objection) {
        if (cell.rule === "invalid-value") return new Objection(`has an element that ${cell.problem}`, cell.help);
        cell = cell.cell;
      }
      if (cell instanceof Sql) return new Objection("has an element that is SQL", "Write the whole array with !sql.");
      if (cell === null || cell === undefined) fields.push("NULL");
      else if (typeof cell !== "string") fields.push(quoteElement(`\\x${hexOf(cell)}`));
      else fields.push(item.kind === "list" ? cell : quoteElement(cell));
    }
    return `{${fields.join(delimiter)}}`;
  }
}

function converter(type: ColumnType, context: ValueContext): Converter {
  switch (type.kind) {
    case "integer":
      return integerConverter(type, context);
    case "decimal":
      return decimalConverter(type, context);
    case "float":
      return floatConverter(type, context);
    case "boolean":
      return booleanConverter(type);
    case "text":
      return textConverter(type);
    case "date":
      return dateConverter(type, context);
    case "timestamp":
      return timestampConverter(type, context);
    case "time":
      return timeConverter(type);
    case "json":
      return jsonConverter(context);
    case "uuid":
      return convertUuid;
    case "bytes":
      return bytesConverter(type);
    case "bits":
      return bitsConverter(type);
    case "enum":
      return enumConverter(type);
    case "untyped":
      return (text, isPlain) => (isPlain && /^-?(0|[1-9]\d{0,17})(\.\d+)?$/.test(text) ? new Sql(text) : text);
    default:
      return (text) => (text.includes("\0") ? nulObjection() : text);
  }
}

function sql(expression: string): Encoded {
  return expression.trim() === ""
    ? new Objection("is empty SQL", "Write an expression after it.")
    : new Sql(expression);
}

function fromBase64(text: string): Uint8Array | Objection {
  return /^[\w+/\s-]*(=[=\s]*)?$/.test(text) && text.replace(/[\s=]/g, "").length % 4 !== 1
    ? Buffer.from(text, "base64")
    : new Objection("is not Base64", "Encode the bytes as Base64, or use !file.");
}

function quoteElement(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&")}"`;
}
