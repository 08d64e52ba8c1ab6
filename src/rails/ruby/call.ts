import * as prism from "@ruby/prism/src/nodes.js";
import { argumentsOf } from "../../text/ruby/syntax.ts";
import { evaluateList, type Scope } from "./evaluate.ts";
import { type Hash, nameOf, type Value } from "./value.ts";

export type Options = ReadonlyMap<string, Value>;

/** A call such as `belongs_to :author, class_name: "User"`, with its arguments worked out. */
export interface Call {
  readonly name: string;
  readonly values: readonly Value[];
  readonly options: Options;
}

/** The key of options whose names are not known, as after `**computed`. */
export const UNKNOWN_OPTIONS = "**";

export function readCall(node: prism.CallNode, scope: Scope): Call {
  const nodes = argumentsOf(node);
  const values = evaluateList(nodes, scope) ?? [undefined];
  const last = values.at(-1);
  const hasKeywords = nodes.at(-1) instanceof prism.KeywordHashNode;
  // Before Ruby 3, options could also be a hash in braces after the names.
  if (last instanceof Map && (hasKeywords || (node.name !== "enum" && values.length > 1))) {
    return { name: node.name, values: values.slice(0, -1), options: optionsOf(last) };
  }
  return { name: node.name, values, options: new Map() };
}

export function optionsOf(hash: Hash): Options {
  return new Map(Array.from(hash, ([key, value]) => [nameOf(key) ?? UNKNOWN_OPTIONS, value]));
}
