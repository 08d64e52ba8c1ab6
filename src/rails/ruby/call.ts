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
  const { name, nodes } = sentCall(node);
  const values = evaluateList(nodes, scope) ?? [undefined];
  const last = values.at(-1);
  const hasKeywords = nodes.at(-1) instanceof prism.KeywordHashNode;
  // Before Ruby 3, options could also be a hash in braces after the names.
  if (last instanceof Map && (hasKeywords || (name !== "enum" && values.length > 1))) {
    return { name, values: values.slice(0, -1), options: optionsOf(last) };
  }
  return { name, values, options: new Map() };
}

/** A call's name and arguments. Those of `send(:include, Flagging)` are `include` and `Flagging`. */
export function sentCall(node: prism.CallNode): { name: string; nodes: prism.Node[] } {
  const nodes = argumentsOf(node);
  const [first, ...rest] = nodes;
  const isSent = /^(send|public_send|__send__)$/.test(node.name) && first instanceof prism.SymbolNode;
  return isSent ? { name: first.unescaped.value, nodes: rest } : { name: node.name, nodes };
}

export function optionsOf(hash: Hash): Options {
  return new Map(Array.from(hash, ([key, value]) => [nameOf(key) ?? UNKNOWN_OPTIONS, value]));
}
