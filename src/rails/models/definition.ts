import * as prism from "@ruby/prism/src/nodes.js";
import type { RubyFile } from "../../text/ruby/parser.ts";
import { blockOf, constantPathOf, possibleStatementsOf } from "../../text/ruby/syntax.ts";

/** A piece of syntax, with what its constants are looked up in. */
export interface Code<Node = prism.Node> {
  readonly node: Node;
  readonly file: RubyFile;
  /** The classes and modules around it, innermost first. */
  readonly nesting: readonly string[];
}

/** A class or module as written, over all the files that open it. Nothing in it is worked out yet. */
export interface Definition {
  readonly name: string;
  isModule: boolean;
  /** An engine has called `isolate_namespace` with it, so that its models' tables begin with its name. */
  isIsolated?: boolean;
  superclass?: Code;
  readonly statements: Code[];
  readonly constants: Map<string, Code>;
  readonly classMethods: Map<string, Code<prism.DefNode>>;
  /** They matter in a module that a class extends. */
  readonly instanceMethods: Map<string, Code<prism.DefNode>>;
}

/** The name of the definition that holds what is written outside every class. */
export const TOP_LEVEL = "";

export function innermost(nesting: readonly string[]): string {
  return nesting[0] ?? TOP_LEVEL;
}

/** Gives the one definition of a full name. */
type Open = (name: string) => Definition;

/** Adds the statements of a body to its class or module, and the classes and modules in it to their definitions. */
export function collectBody(body: Code<prism.Node | null>, owner: Definition, open: Open): void {
  for (const node of possibleStatementsOf(body.node)) {
    if (node instanceof prism.ClassNode || node instanceof prism.ModuleNode) collectClass({ ...body, node }, open);
    else if (node instanceof prism.ConstantWriteNode || node instanceof prism.ConstantOrWriteNode) {
      owner.constants.set(node.name, { ...body, node: node.value });
    } else if (node instanceof prism.DefNode) {
      (node.receiver ? owner.classMethods : owner.instanceMethods).set(node.name, { ...body, node });
    } else if (node instanceof prism.SingletonClassNode) {
      collectMethods({ ...body, node: node.body }, owner.classMethods);
    } else if (node instanceof prism.CallNode && node.name === "class_methods") {
      collectMethods(blockBody({ ...body, node }), open(`${owner.name}::ClassMethods`).instanceMethods);
    } else {
      const isHook = node instanceof prism.CallNode && node.name === "included";
      // A block opens no scope for constants, so those of `included do` belong to the concern.
      if (isHook) collectConstants(blockBody({ ...body, node }), owner);
      owner.statements.push({ ...body, node });
    }
  }
}

function collectClass({ node, file, nesting }: Code<prism.ClassNode | prism.ModuleNode>, open: Open): void {
  const path = constantPathOf(node.constantPath);
  if (path === undefined) return;
  const definition = open(fullName(path, nesting));
  definition.isModule = node instanceof prism.ModuleNode;
  if (node instanceof prism.ClassNode && node.superclass)
    definition.superclass = { node: node.superclass, file, nesting };
  collectBody({ node: node.body, file, nesting: [definition.name, ...nesting] }, definition, open);
}

function blockBody(call: Code<prism.CallNode>): Code<prism.Node | null> {
  return { ...call, node: blockOf(call.node)?.body ?? null };
}

function collectMethods(body: Code<prism.Node | null>, methods: Definition["classMethods"]): void {
  for (const node of possibleStatementsOf(body.node)) {
    if (node instanceof prism.DefNode) methods.set(node.name, { ...body, node });
  }
}

function collectConstants(body: Code<prism.Node | null>, owner: Definition): void {
  for (const node of possibleStatementsOf(body.node)) {
    if (node instanceof prism.ConstantWriteNode) owner.constants.set(node.name, { ...body, node: node.value });
  }
}

/** The full name of a class or module that is written as `path` inside these others. */
export function fullName(path: string, nesting: readonly string[]): string {
  if (path.startsWith("::")) return path.slice(2);
  const isFromTop = nesting.length === 0 || path.startsWith(`${nesting.at(-1)}::`);
  return isFromTop ? path : `${nesting[0]}::${path}`;
}

/** `A::B` and `A` for `A::B::C`. */
export function parentsOf(name: string): string[] {
  const parts = name.split("::");
  return parts.slice(1).map((_, index) => parts.slice(0, -index - 1).join("::"));
}
