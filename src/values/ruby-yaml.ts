import { unicodeEscape } from "../base/unicode-escape.ts";
import { isNull, type Node, type Scalar } from "../model/node.ts";
import { booleanOf, yamlInteger } from "./numbers.ts";

/** What Ruby reads, without quotes, as nil, a boolean, a symbol, a number, a date or a time. */
const NOT_A_STRING = new RegExp(
  `^(${[
    "|~|null|true|false|yes|no|on|off|:.+",
    String.raw`[-+]?(0b[01_,]+|0[0-7_,]*|[1-9]([_,]?\d)*|0x[\da-f_,]+|\d[\d_]*(:[0-5]?\d){1,2}(\.[\d_]*)?)`,
    String.raw`[-+]?(\d[\d_,]*\.\d*|\.\d+)(e[-+]\d+)?|[-+]?\.inf|\.nan`,
    String.raw`\d{4}-\d\d?-\d\d?((t| +)\d\d?:\d\d:\d\d(\.\d*)?( *(z|[-+]\d\d?:?(\d\d)?))?)?`,
  ].join("|")})$`,
  "i",
);
/** Several lines of printable text, with no space at its start or at the end of a line, and no empty last line. */
const FITS_A_BLOCK = /^(?=[^\n]*\n+[^\n])(?!\s|.*( \n| $|\n\n$|[\u2028\u2029]))[\n\P{C}]+$/su;

/** A mapping or list as the YAML document that Rails stores for a serialized attribute. */
export function toRubyYaml(node: Node): string {
  const body = block(node, "");
  return body.startsWith("\n") ? `---${body}\n` : `--- ${body}\n`;
}

/** What follows `key:` or `-`: on the same line, or from the next if it starts with a line break. */
function block(node: Node, indent: string): string {
  if (node.kind === "scalar") {
    return node.tag?.endsWith("!binary")
      ? `!binary |-\n${indent}${node.text.replace(/\s/g, "")}`
      : scalar(node, indent);
  }
  const lines =
    node.kind === "list"
      ? node.items.map((item) => `\n${indent}-${spaced(block(item, `${indent}  `).replace(/^\n +/, ""))}`)
      : node.entries.map(
          ({ key, value }) =>
            `\n${indent}${scalar(key)}:${spaced(block(value, value.kind === "list" ? indent : `${indent}  `))}`,
        );
  const body = lines.join("") || (node.kind === "list" ? "[]" : "{}");
  return node.tag === undefined ? body : node.tag + spaced(body);
}

function spaced(text: string): string {
  return text === "" || text.startsWith("\n") ? text : ` ${text}`;
}

/** Spelled as Ruby spells what it read, since Rails compares a serialized value by its text. */
function scalar(node: Scalar, indent?: string): string {
  const { text, isPlain, tag } = node;
  if (tag !== undefined && tag !== "!!str") return `${tag} ${isPlain && !text.includes("\n") ? text : quoted(text)}`;
  if (tag !== undefined || !isPlain || !NOT_A_STRING.test(text)) return string(text, indent);
  if (isNull(node)) return indent === undefined ? text : "";
  if (/^[a-z]+$/i.test(text)) return String(booleanOf(text) === "1");
  return yamlInteger(text.replaceAll(",", "")) ?? text.replace(/^(-?\d+\.\d+?)0+$/, "$1");
}

/** `indent` is that of a block of lines. A key has none, and must stay on one line. */
function string(text: string, indent: string | undefined): string {
  if (indent !== undefined && FITS_A_BLOCK.test(text)) {
    const lines = text.replace(/\n$/, "").replace(/^(?=.)/gm, indent);
    return `|${text.endsWith("\n") ? "" : "-"}\n${lines}`;
  }
  if (/^[yn]$|^[^\p{L}\p{N}_][^"]*$|[\p{C}\u2028\u2029]/u.test(text)) return quoted(text);
  const needsQuotes = NOT_A_STRING.test(text) || /^[^\p{L}\p{N}_]|^0[0-7]*[89]|:( |$)| #| $/u.test(text);
  return needsQuotes ? `'${text.replaceAll("'", "''")}'` : text;
}

/** Double quotes, with all that YAML would not keep or allow as it is escaped. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(/[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g, unicodeEscape);
}

/** Text that every YAML reader takes for the same text without quotes. */
export function isWord(text: string): boolean {
  return /^[a-z](?:[\w ./@-]*\w)?$/i.test(text) && !/^(y|n|yes|no|on|off|true|false|null)$/i.test(text);
}

/** Rails' `to_yaml` writes a time as a mapping, in which `utc` is the instant and `time` is its wall clock. */
export function timeInRubyObject(node: Node, part: "utc" | "time"): string | undefined {
  return node.tag === "!ruby/object:ActiveSupport::TimeWithZone" ? textUnder(part, node) : undefined;
}

/** A Ruby range as PostgreSQL writes one. YAML has it as `1...5`, or as a mapping of `begin`, `end` and `excl`. */
export function rangeInRubyObject(node: Node): string | undefined {
  if (node.tag !== "!ruby/range") return undefined;
  if (node.kind === "scalar") {
    const [, first, dots, last] = /^(.*?)(\.{2,3})(.*)$/.exec(node.text) ?? [];
    return dots && `[${first},${last}${dots === "..." ? ")" : "]"}`;
  }
  const [first, last] = ["begin", "end"].map((name) => textUnder(name, node) ?? "");
  return `[${first},${last}${textUnder("excl", node) === "true" ? ")" : "]"}`;
}

function textUnder(name: string, node: Node): string | undefined {
  const value = node.kind === "mapping" ? node.entries.find(({ key }) => key.text === name)?.value : undefined;
  return value?.kind === "scalar" && !isNull(value) ? value.text : undefined;
}
