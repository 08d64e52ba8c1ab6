import * as prism from "@ruby/prism/src/nodes.js";
import { blockOf, constantPathOf } from "../../../text/ruby/syntax.ts";
import { isOneOf } from "./changes.ts";

/** A statement that runs when its file is loaded. */
export interface Statement {
  readonly node: prism.Node;
  /** The full name of the class or module that it stands in. The top level's is empty. */
  readonly module: string;
  /** The statements of its body, if it is a class, a module, a condition or a block of declarations. */
  readonly inner: readonly Statement[];
}

/** Methods whose block is a list of declarations, each of which is of use without the others. */
const DECLARING =
  /^(?:included|prepended|class_methods|(?:class|module)_eval|configure|config|setup|on_load|to_prepare|(?:before|after)_initialize)$/;

export function outline(body: prism.Node | null, module = ""): Statement[] {
  if (body instanceof prism.ElseNode) return outline(body.statements, module);
  if (body instanceof prism.IfNode) return branchesOf(body, module);
  // A body with a `rescue` is left whole, since it deals with its own errors.
  if (!(body instanceof prism.StatementsNode)) return [];
  return body.body.map((node) => ({ node, module, inner: innerOf(node, module) }));
}

/** The full name of the class or module that a statement opens. */
export function openedBy({ node, module }: Pick<Statement, "node" | "module">): string | undefined {
  const name = isOneOf(node, [prism.ClassNode, prism.ModuleNode]) ? constantPathOf(node.constantPath) : undefined;
  return name === undefined ? undefined : fullName(module, name);
}

export function fullName(module: string, name: string): string {
  return name.startsWith("::") || module === "" ? name.replace(/^::/, "") : `${module}::${name}`;
}

export function isDeclaring(call: prism.CallNode): boolean {
  const isTestSetup = call.name === "setup" && call.receiver === null;
  return DECLARING.test(call.name) && !isTestSetup && blockOf(call) !== undefined;
}

function innerOf(node: prism.Node, module: string): Statement[] {
  if (isOneOf(node, [prism.ClassNode, prism.ModuleNode, prism.SingletonClassNode])) {
    return outline(node.body, openedBy({ node, module }) ?? module);
  }
  if (isOneOf(node, [prism.IfNode, prism.UnlessNode])) return branchesOf(node, module);
  return node instanceof prism.CallNode && isDeclaring(node) ? outline(blockOf(node)?.body ?? null, module) : [];
}

function branchesOf(node: prism.IfNode | prism.UnlessNode, module: string): Statement[] {
  const otherwise = node instanceof prism.IfNode ? node.subsequent : node.elseClause;
  return [...outline(node.statements, module), ...outline(otherwise, module)];
}
