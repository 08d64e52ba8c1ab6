import { nearest } from "../findings/nearest.ts";
import type { ColumnType } from "../model/catalog.ts";
import { Sql } from "../model/cell.ts";
import { isNullText, type List, type Mapping, type Node, type Scalar, withoutColon } from "../model/node.ts";
import { encodeBytes, fromBase64 } from "./bytes.ts";
import { encodeCollection } from "./collections.ts";
import { converterFor } from "./converters.ts";
import { convertDocument, toJson } from "./json.ts";
import { type Converter, type Encoded, NIL_HELP, NIL_TO_NULL, Objection } from "./objection.ts";
import { placeholderInList, replacePlaceholders } from "./replacers.ts";
import { rangeInRubyObject } from "./ruby-yaml.ts";
import type { ValueContext } from "./value-context.ts";

const TAGS = ["!sql", "!file", "!binary", "!json", "!!str", "!!binary"];
/** Tags that say no more than the column will. */
const HARMLESS_TAG = /^!(!(int|float|bool|timestamp)|ruby\/.*)?$/;
const KEEPS_ANY_TEXT = new Set(["text", "untyped", "bytes", "enum", "set"]);
const RAW_PREFIX = "RAW=";

/** Turns what a file says into a cell of one column. What the type asks for is chosen once, not for each value. */
export class Encoder {
  readonly #type: ColumnType;
  readonly #context: ValueContext;
  readonly #convert: Converter;
  readonly #isTextual: boolean;
  #elements: Encoder | undefined;
  /** Many rows may share one anchor, so the last mapping or list is remembered. */
  #last: { node: Node; encoded: Encoded } | undefined;

  constructor(type: ColumnType, context: ValueContext) {
    this.#type = type;
    this.#context = context;
    this.#convert = converterFor(type, context);
    this.#isTextual = KEEPS_ANY_TEXT.has(type.kind);
  }

  /** An untagged scalar. */
  text(text: string, isPlain: boolean): Encoded {
    const { isSpreadsheet, hasReplacers, rawSql, hasRubyScalars } = this.#context.conventions;
    if (text.length < 5 || isSpreadsheet) {
      const nothing = isSpreadsheet ? this.#blankCell(text, isPlain) : this.#nothing(text, isPlain);
      if (nothing !== undefined) return nothing;
    }
    if (!isPlain && !text.isWellFormed())
      return new Objection("holds half of a surrogate pair", "Write the character itself, or both halves.");
    if (hasReplacers) {
      const replaced = replacePlaceholders(text, this.#type, this.#context);
      if (replaced !== text) return typeof replaced === "string" ? this.#convert(replaced, false) : replaced;
    }
    if (rawSql !== "none" && text.startsWith(RAW_PREFIX) && (isPlain || rawSql === "all"))
      return sql(text.slice(RAW_PREFIX.length));
    if (hasRubyScalars && isPlain && text[0] === ":" && text[1] !== ":")
      return this.#convert(withoutColon(text), false);
    return this.#convert(text, isPlain);
  }

  node(node: Node): Encoded {
    const range = this.#context.typeName?.endsWith("range") ? rangeInRubyObject(node) : undefined;
    if (range !== undefined) return this.#convert(range, false);
    if (node.kind === "scalar")
      return node.tag === undefined ? this.text(node.text, node.isPlain) : this.#tagged(node, node.tag);
    if (this.#last?.node !== node) this.#last = { node, encoded: this.#collection(node) };
    return this.#last.encoded;
  }

  /** The ways to write no value in a spreadsheet's cell. */
  #blankCell(text: string, isPlain: boolean): null | undefined {
    if (isPlain && (text === "" || (text === "null" && this.#context.conventions.hasNullWord))) return null;
    if (this.#isTextual || (text === "null" && this.#type.kind === "json")) return undefined;
    return /^(NULL|\\N)?$/i.test(text.trim()) ? null : undefined;
  }

  /** The ways to write no value in other files. */
  #nothing(text: string, isPlain: boolean): null | Objection | undefined {
    if (isPlain && isNullText(text)) return null;
    if (this.#isTextual) return undefined;
    const { kind } = this.#type;
    if (text === "" && this.#context.conventions.hasRubyScalars && kind !== "json" && kind !== "bits") return null;
    if (text !== "nil" || !isPlain) return undefined;
    const details = { rule: "nil-as-null", cell: null, correction: NIL_TO_NULL } as const;
    return new Objection("is Ruby, not YAML; it is stored as NULL", NIL_HELP, details);
  }

  #tagged(scalar: Scalar, tag: string): Encoded {
    const { text } = scalar;
    const type = this.#type;
    switch (tag) {
      case "!!null":
        return null;
      case "!sql":
        return sql(text);
      case "!file":
        return encodeBytes(this.#context.readFile(text, "fixture"), type, this.#convert);
      case "!binary":
      case "!!binary":
        return encodeBytes(fromBase64(text), type, this.#convert);
      case "!json": {
        const document = convertDocument(text);
        return type.kind === "json" || document instanceof Objection ? document : this.#convert(text, false);
      }
      case "!!str":
      case "!str":
        if (type.kind === "bytes") return encodeBytes(Buffer.from(text), type, this.#convert);
        return type.kind === "json" && this.#context.conventions.stringInJsonColumn === "string"
          ? toJson(scalar, this.#context.conventions)
          : this.#convert(text, false);
      default:
        if (!HARMLESS_TAG.test(tag)) return unknownTag(tag);
        // Ruby writes a BigDecimal as 18:0.125e2.
        return this.#convert(tag.endsWith("BigDecimal") ? text.replace(/^\d+:/, "") : text, tag.startsWith("!!"));
    }
  }

  #collection(node: List | Mapping): Encoded {
    const type = this.#type;
    const placeholder = this.#context.conventions.hasReplacers ? placeholderInList(node, type) : undefined;
    if (placeholder !== undefined) return this.text(placeholder, false);
    return encodeCollection(node, type, this.#context, this.#convert, (element, elementType) => {
      this.#elements ??= new Encoder(elementType, this.#context);
      return this.#elements.node(element);
    });
  }
}

function sql(expression: string): Encoded {
  return expression.trim() === ""
    ? new Objection("is empty SQL", "Write an expression after it.")
    : new Sql(expression);
}

function unknownTag(tag: string): Objection {
  if (tag === "!regex")
    return new Objection("is a pattern, which cannot be stored", "Use !regex only in the expected rows of `verify`.");
  const near = nearest(tag, TAGS);
  return new Objection(
    `has the unknown tag ${tag}`,
    near ? `Did you mean ${near}?` : `The tags are ${TAGS.join(", ")}. Quote text that starts with !.`,
  );
}
