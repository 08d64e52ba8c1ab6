import { unicodeEscape } from "../base/unicode-escape.ts";
import { messageOf } from "../findings/error.ts";
import type { TypeOf } from "../model/catalog.ts";
import type { Conventions } from "../model/conventions.ts";
import { isNull, type Node, type Scalar, withoutColon } from "../model/node.ts";
import { booleanOf, yamlInteger } from "./numbers.ts";
import { type Converter, Objection } from "./objection.ts";
import { civilOf, clockText, dateText } from "./time/calendar.ts";
import { parseMoment } from "./time/moment.ts";
import type { ValueContext } from "./value-context.ts";

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/;
const RUBY_FLOAT = /^([-+]?)(\d[\d_]*)?\.(\d*)([eE][-+]\d+)?$/;
const RUBY_TIME = /^\d{4}-\d\d?-\d\d?(t| +)\d\d?:\d\d:\d\d(\.\d*)?( *(Z|[-+]\d\d?:?(\d\d)?))?$/i;

/** A mapping or a list as JSON text, unless a tag inside it cannot be honoured. */
export function documentOf(node: Node, conventions: Conventions): string | Objection {
  return objectionInside(node) ?? toJson(node, conventions);
}

function objectionInside(node: Node): Objection | undefined {
  if (node.kind === "scalar") {
    if (node.tag === "!sql" || node.tag === "!file")
      return new Objection(`has ${node.tag} inside it`, `Only a whole value can be tagged ${node.tag}.`);
    const document = node.tag === "!json" ? convertDocument(node.text) : undefined;
    return document instanceof Objection
      ? new Objection(`has a part that ${document.problem}`, document.help)
      : undefined;
  }
  for (const child of node.kind === "list" ? node.items : node.entries.map(({ value }) => value)) {
    const objection = objectionInside(child);
    if (objection) return objection;
  }
  return undefined;
}

/** A node as JSON text. Numbers keep all their digits. */
export function toJson(node: Node, conventions: Conventions): string {
  if (node.kind === "scalar") return scalarJson(node, conventions);
  if (node.kind === "list") return `[${node.items.map((item) => toJson(item, conventions)).join(",")}]`;
  const name = (key: Scalar): string =>
    quote(key.isPlain && conventions.hasRubyScalars ? withoutColon(key.text) : key.text, conventions);
  return `{${node.entries.map(({ key, value }) => `${name(key)}:${toJson(value, conventions)}`).join(",")}}`;
}

/** Rails escapes what is special in HTML, which shows in a column that keeps the text. */
function quote(text: string, conventions: Conventions): string {
  const json = JSON.stringify(text);
  if (!conventions.hasRubyScalars) return json;
  return json.replace(/[<>&\u2028\u2029]/g, unicodeEscape);
}

function scalarJson(scalar: Scalar, conventions: Conventions): string {
  const { text, tag, isPlain } = scalar;
  if (isNull(scalar)) return "null";
  if (tag === "!json") return text;
  if (tag === undefined ? !isPlain : !/^!!(int|float|bool)$/.test(tag)) return quote(text, conventions);
  const isRuby = conventions.hasRubyScalars;
  if (isRuby ? /^(true|false|yes|no|on|off)$/i.test(text) : /^(true|false)$/i.test(text))
    return String(booleanOf(text) === "1");
  if (!isRuby && JSON_NUMBER.test(text)) return text;
  const [, sign, whole = "0", fraction = "", exponent = ""] = (/\d/.test(text) && RUBY_FLOAT.exec(text)) || [];
  if (sign !== undefined)
    return `${sign.replace("+", "")}${BigInt(whole.replaceAll("_", ""))}.${fraction.replace(/0+$/, "") || "0"}${exponent}`;
  if (!isRuby) return yamlInteger(text) ?? quote(text, conventions);
  return yamlInteger(text) ?? quote(RUBY_TIME.test(text) ? rubyTime(text) : withoutColon(text), conventions);
}

function rubyTime(text: string): string {
  const moment = parseMoment(text, true);
  if (moment instanceof Objection) return text;
  const offset = moment.offset ?? 0;
  const zone = offset === 0 ? "Z" : (offset < 0 ? "-" : "+") + clockText(civilOf(Math.abs(offset))).slice(0, 5);
  return `${dateText(moment)}T${clockText(moment)}.${moment.fraction.padEnd(3, "0").slice(0, 3)}${zone}`;
}

function whyNotJson(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (thrown) {
    return messageOf(thrown);
  }
}

export function convertDocument(text: string): string | Objection {
  const reason = whyNotJson(text);
  return reason === undefined
    ? text
    : new Objection(
        "is not valid JSON",
        `${reason}. Write a mapping or a list, or put double quotes around a JSON string.`,
      );
}

export function jsonConverter(type: TypeOf<"json">, { conventions, isForRails }: ValueContext): Converter {
  // Where JSON is only a text column with a check, as in MariaDB, Rails stores a string as it is.
  const takesJsonText = isForRails && type.isText === true;
  return (text, isPlain) => {
    if (conventions.isAllText) return convertDocument(text);
    const json = scalarJson({ kind: "scalar", text, isPlain, start: 0, end: 0 }, conventions);
    if (!json.startsWith('"')) return json;
    if (conventions.stringInJsonColumn === "document") return convertDocument(text);
    if (takesJsonText && whyNotJson(text) === undefined) return text;
    if (!/^\s*[[{]/.test(text) || whyNotJson(text) !== undefined) return json;
    const help =
      "Remove the quotes around it to store the document, or tag it !json. Tag it !!str if a string is meant.";
    return new Objection("is stored as a JSON string, not as a document", help, { rule: "json-as-string", cell: json });
  };
}
