import { unicodeEscape } from "../base/unicode-escape.ts";
import { withoutColon } from "../formats/yaml/shapes.ts";
import { isNull, type Node, type Scalar } from "../model/node.ts";
import { booleanOf, yamlInteger } from "./numbers.ts";
import { type Converter, Objection, type ValueContext } from "./objection.ts";
import { civilOf, clockText, dateText } from "./time/calendar.ts";
import { parseMoment } from "./time/moment.ts";

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/;
const RUBY_FLOAT = /^([-+]?)(\d[\d_]*)?\.(\d*)([eE][-+]\d+)?$/;
const RUBY_TIME = /^\d{4}-\d\d?-\d\d?(t| +)\d\d?:\d\d:\d\d(\.\d*)?( *(Z|[-+]\d\d?:?(\d\d)?))?$/i;

type Flavour = Pick<ValueContext, "shape" | "format" | "timeZone">;

function followsRuby({ shape, format }: Flavour): boolean {
  return shape === "labelled" && format === "yaml";
}

/** A node as JSON text. Numbers keep all their digits. */
export function toJson(node: Node, flavour: Flavour): string {
  if (node.kind === "scalar") return scalarJson(node, flavour);
  if (node.kind === "list") return `[${node.items.map((item) => toJson(item, flavour)).join(",")}]`;
  const name = (key: Scalar): string =>
    quote(key.isPlain && followsRuby(flavour) ? withoutColon(key.text) : key.text, flavour);
  return `{${node.entries.map(({ key, value }) => `${name(key)}:${toJson(value, flavour)}`).join(",")}}`;
}

/** Rails escapes what is special in HTML, which shows in a column that keeps the text. */
function quote(text: string, flavour: Flavour): string {
  const json = JSON.stringify(text);
  if (!followsRuby(flavour)) return json;
  return json.replace(/[<>&\u2028\u2029]/g, unicodeEscape);
}

function scalarJson(scalar: Scalar, flavour: Flavour): string {
  const { text, tag, isPlain } = scalar;
  if (isNull(scalar)) return "null";
  if (tag === "!json") return text;
  if (tag === undefined ? !isPlain : !/^!!(int|float|bool)$/.test(tag)) return quote(text, flavour);
  const isRuby = followsRuby(flavour);
  if (isRuby ? /^(true|false|yes|no|on|off)$/i.test(text) : /^(true|false)$/i.test(text))
    return String(booleanOf(text) === "1");
  if (!isRuby && JSON_NUMBER.test(text)) return text;
  const [, sign, whole = "0", fraction = "", exponent = ""] = (/\d/.test(text) && RUBY_FLOAT.exec(text)) || [];
  if (sign !== undefined)
    return `${sign.replace("+", "")}${BigInt(whole.replaceAll("_", ""))}.${fraction.replace(/0+$/, "") || "0"}${exponent}`;
  if (!isRuby) return yamlInteger(text) ?? quote(text, flavour);
  return yamlInteger(text) ?? quote(RUBY_TIME.test(text) ? rubyTime(text) : withoutColon(text), flavour);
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
    return thrown instanceof Error ? thrown.message : "";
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

/** In a list, a string is the document. In a labelled row it is a JSON string, as in Rails. */
export function jsonConverter(context: ValueContext): Converter {
  return (text, isPlain) => {
    if (context.format === "csv") return convertDocument(text);
    const json = scalarJson({ kind: "scalar", text, isPlain, start: 0, end: 0 }, context);
    if (!json.startsWith('"')) return json;
    if (context.shape === "list") return convertDocument(text);
    if (!/^\s*[[{]/.test(text) || whyNotJson(text) !== undefined) return json;
    const help =
      "Remove the quotes around it to store the document, or tag it !json. Tag it !!str if a string is meant.";
    return new Objection("is stored as a JSON string, not as a document", help, "json-as-string", json);
  };
}
