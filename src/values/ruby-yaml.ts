import { unicodeEscape } from "../base/unicode-escape.ts";
import type { Node, Scalar } from "../model/node.ts";

/** A mapping or list as the YAML document that Rails stores for a serialized attribute. */
export function toRubyYaml(node: Node): string {
  const body = block(node, "");
  return body.startsWith("\n") ? `---${body}\n` : `--- ${body}\n`;
}

/** What follows `key:` or `-`: on the same line, or from the next if it starts with a line break. */
function block(node: Node, indent: string): string {
  if (node.kind === "scalar") {
    return node.tag?.endsWith("!binary") ? `!binary |-\n${indent}${node.text.replace(/\s/g, "")}` : scalar(node);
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

/** Plain text stays plain, so that Ruby reads the same symbol, number or date from it as from the fixture. */
function scalar({ text, isPlain, tag }: Scalar): string {
  const written = (isPlain && !text.includes("\n")) || isWord(text) ? text : quoted(text);
  return tag === undefined ? written : `${tag} ${written}`;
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
  if (node.kind !== "mapping" || node.tag !== "!ruby/object:ActiveSupport::TimeWithZone") return undefined;
  const value = node.entries.find(({ key }) => key.text === part)?.value;
  return value?.kind === "scalar" ? value.text : undefined;
}
