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
  superclass?: Code;
  readonly statements: Code[];
  readonly constants: Map<string, Code>;
  readonly classMethods: Map<string, Code<prism.DefNode>>;
  /** They matter in a module that a class extends. */
  readonly instanceMethods: Map<string, Code<prism.DefNode>>;
}

/** Adds a file's classes and modules. `open` gives the one definition of a full name; "" is the top level. */
export function collectDefinitions(file: RubyFile, open: (name: string) => Definition): void {
  const collect = (body: prism.Node | null, nesting: readonly string[]): void => {
    const owner = open(nesting[0] ?? "");
    for (const node of possibleStatementsOf(body)) {
      if (node instanceof prism.ClassNode || node instanceof prism.ModuleNode) {
        const path = constantPathOf(node.constantPath);
        if (path === undefined) continue;
        const definition = open(fullName(path, nesting));
        definition.isModule = node instanceof prism.ModuleNode;
        if (node instanceof prism.ClassNode && node.superclass)
          definition.superclass = { node: node.superclass, file, nesting };
        collect(node.body, [definition.name, ...nesting]);
      } else if (node instanceof prism.ConstantWriteNode || node instanceof prism.ConstantOrWriteNode) {
        owner.constants.set(node.name, { node: node.value, file, nesting });
      } else if (node instanceof prism.DefNode) {
        (node.receiver ? owner.classMethods : owner.instanceMethods).set(node.name, { node, file, nesting });
      } else if (node instanceof prism.SingletonClassNode) {
        collectMethods(node.body, owner.classMethods, nesting);
      } else if (node instanceof prism.CallNode && node.name === "class_methods") {
        collectMethods(blockOf(node)?.body ?? null, open(`${owner.name}::ClassMethods`).instanceMethods, nesting);
      } else {
        if (node instanceof prism.CallNode && node.name === "included") collectConstants(node, owner, nesting);
        owner.statements.push({ node, file, nesting });
      }
    }
  };
  const collectMethods = (
    body: prism.Node | null,
    methods: Definition["classMethods"],
    nesting: readonly string[],
  ): void => {
    for (const node of possibleStatementsOf(body)) {
      if (node instanceof prism.DefNode) methods.set(node.name, { node, file, nesting });
    }
  };
  // A block opens no scope for constants: those of `included do` belong to the concern.
  const collectConstants = (call: prism.CallNode, owner: Definition, nesting: readonly string[]): void => {
    for (const node of possibleStatementsOf(blockOf(call)?.body ?? null)) {
      if (node instanceof prism.ConstantWriteNode) owner.constants.set(node.name, { node: node.value, file, nesting });
    }
  };
  collect(file.body, []);
}

function fullName(path: string, nesting: readonly string[]): string {
  if (path.startsWith("::")) return path.slice(2);
  const isFromTop = nesting.length === 0 || path.startsWith(`${nesting.at(-1)}::`);
  return isFromTop ? path : `${nesting[0]}::${path}`;
}

/** `A::B` and `A` for `A::B::C`. */
export function parentsOf(name: string): string[] {
  const parts = name.split("::");
  return parts.slice(1).map((_, index) => parts.slice(0, -index - 1).join("::"));
}
