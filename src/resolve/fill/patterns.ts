import { messageOf } from "../../findings/error.ts";
import type { Conventions } from "../../model/conventions.ts";
import type { Node } from "../../model/node.ts";
import { Objection } from "../../values/objection.ts";

const RIDER_PREFIX = "regex:";
/** Java writes a pattern's flags at its start, as in `(?i)ann`. */
const FLAGS = /^\(\?([ims]+)\)/;

/** The pattern that a value of an expected row is, if it is one. It matches only a whole text. */
export function patternIn(node: Node, { hasRegexPrefix }: Conventions): RegExp | Objection | undefined {
  if (node.kind !== "scalar") return undefined;
  const hasPrefix = hasRegexPrefix && node.tag === undefined && node.text.startsWith(RIDER_PREFIX);
  if (node.tag !== "!regex" && !hasPrefix) return undefined;
  const written = hasPrefix ? node.text.slice(RIDER_PREFIX.length).trim() : node.text;
  const flags = FLAGS.exec(written)?.[1] ?? "";
  try {
    // Compiling it alone first keeps a stray bracket from closing the group that is put around it.
    const alone = new RegExp(written.replace(FLAGS, ""), /\\p\{/i.test(written) ? `${flags}u` : flags);
    // With the flag m, ^ and $ would match at every line.
    return new RegExp(`(?<![^])(?:${alone.source})(?![^])`, alone.flags);
  } catch (thrown) {
    return new Objection("is not a regular expression", `${messageOf(thrown)}.`);
  }
}
