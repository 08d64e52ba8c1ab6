import * as prism from "@ruby/prism/src/nodes.js";
import type { RubyFile } from "../../../text/ruby/parser.ts";
import { argumentsOf, blockOf, constantPathOf } from "../../../text/ruby/syntax.ts";

/** Something that a statement assigns or mutates, by its source text: `list`, `@cache`, `Plan::ALL`, `config.x.host`. */
export interface Change {
  readonly kind: "variable" | "assigned constant" | "mutated constant" | "attribute";
  readonly text: string;
}

const LOCAL_WRITES = [
  prism.LocalVariableWriteNode,
  prism.LocalVariableOrWriteNode,
  prism.LocalVariableOperatorWriteNode,
  prism.LocalVariableTargetNode,
];
const OTHER_VARIABLE_WRITES = [
  prism.InstanceVariableWriteNode,
  prism.InstanceVariableOrWriteNode,
  prism.InstanceVariableOperatorWriteNode,
  prism.InstanceVariableTargetNode,
  prism.ClassVariableWriteNode,
  prism.ClassVariableOrWriteNode,
  prism.ClassVariableOperatorWriteNode,
  prism.GlobalVariableWriteNode,
];
const OTHER_VARIABLE_READS = [prism.InstanceVariableReadNode, prism.ClassVariableReadNode];
const CONSTANT_WRITES = [prism.ConstantWriteNode, prism.ConstantOrWriteNode, prism.ConstantTargetNode];
const PATH_WRITES = [prism.ConstantPathWriteNode, prism.ConstantPathOrWriteNode];
const ATTRIBUTE_WRITES = [prism.CallOrWriteNode, prism.CallOperatorWriteNode];
const INDEX_WRITES = [prism.IndexOrWriteNode, prism.IndexOperatorWriteNode];
/** What is in these has variables of its own, and does not run as a part of the statement around it. */
const SCOPES = [prism.DefNode, prism.LambdaNode, prism.ClassNode, prism.ModuleNode, prism.SingletonClassNode];

/** Methods that keep their block for later. */
const CALLBACK = /^(?:(?:before|after|around)(?!_initialize)\w*|\w*teardown|\w+_setup|define_\w*method|lambda|proc)$/;
const MUTATOR = /^(?:\w+!|\[\]=|<<|push|append|unshift|concat|insert|update|store|add|delete|clear|replace)$/;

/** What would be left out of date if the statement did not run to its end. */
export function changesOf(statement: prism.Node, file: RubyFile): Change[] {
  const nodes = nodesOf(statement, 0, (node) => isOneOf(node, SCOPES) || registersCallback(node));
  return Array.from(nodes).flatMap(([node, depth]) => changeBy(node, depth, file) ?? []);
}

/** The local variables from around a statement that it reads or assigns. */
export function localsOf(statement: prism.Node): string[] {
  const names = Array.from(nodesOf(statement, 0, (node) => isOneOf(node, SCOPES))).flatMap(([node, depth]) =>
    isOneOf(node, [prism.LocalVariableReadNode, ...LOCAL_WRITES]) && node.depth >= depth ? [node.name] : [],
  );
  return [...new Set(names)];
}

/** Each node of a tree, and how many blocks deep it is. */
function* nodesOf(
  node: prism.Node,
  depth: number,
  isClosed: (node: prism.Node) => boolean,
): Generator<[prism.Node, number]> {
  yield [node, depth];
  if (isClosed(node)) return;
  const inner = node instanceof prism.BlockNode ? depth + 1 : depth;
  for (const child of node.compactChildNodes()) yield* nodesOf(child, inner, isClosed);
}

function registersCallback(node: prism.Node): boolean {
  if (!(node instanceof prism.CallNode) || blockOf(node) === undefined) return false;
  return CALLBACK.test(node.name) || (node.name === "setup" && node.receiver === null);
}

function changeBy(node: prism.Node, depth: number, file: RubyFile): Change | undefined {
  if (isOneOf(node, LOCAL_WRITES)) return node.depth >= depth ? { kind: "variable", text: node.name } : undefined;
  if (isOneOf(node, OTHER_VARIABLE_WRITES)) return { kind: "variable", text: node.name };
  if (isOneOf(node, CONSTANT_WRITES)) return { kind: "assigned constant", text: node.name };
  if (isOneOf(node, PATH_WRITES)) return assignedConstant(constantPathOf(node.target));
  if (isOneOf(node, [prism.ClassNode, prism.ModuleNode])) return assignedConstant(constantPathOf(node.constantPath));
  if (isOneOf(node, ATTRIBUTE_WRITES)) return attribute(node.receiver, node.readName, depth, file);
  if (isOneOf(node, INDEX_WRITES)) return mutated(node.receiver, depth, file);
  if (!(node instanceof prism.CallNode)) return undefined;
  if (/^\w+=$/.test(node.name)) return attribute(node.receiver, node.name.slice(0, -1), depth, file);
  if (node.name === "const_set") return assignedConstant(constantSetBy(node, file));
  return MUTATOR.test(node.name) ? mutated(node.receiver, depth, file) : undefined;
}

function assignedConstant(path: string | undefined): Change | undefined {
  return path === undefined ? undefined : { kind: "assigned constant", text: path };
}

function constantSetBy(call: prism.CallNode, file: RubyFile): string | undefined {
  const [first] = argumentsOf(call);
  const name = first && /^[:"']([A-Z]\w*)["']?$/.exec(file.slice(first.location))?.[1];
  const owner = constantPathOf(call.receiver);
  return name && owner ? `${owner.replace(/^(?:::)?Object$/, "")}::${name}` : name;
}

/** The holder of an object that is changed in place. */
function mutated(node: prism.Node | null, depth: number, file: RubyFile): Change | undefined {
  if (node instanceof prism.LocalVariableReadNode) {
    return node.depth >= depth ? { kind: "variable", text: node.name } : undefined;
  }
  if (isOneOf(node, OTHER_VARIABLE_READS)) return { kind: "variable", text: node.name };
  if (node instanceof prism.CallNode) {
    if (node.name === "[]") return mutated(node.receiver, depth, file);
    return isGetter(node) ? attribute(node.receiver, node.name, depth, file) : undefined;
  }
  const path = constantPathOf(node);
  return path === undefined ? undefined : { kind: "mutated constant", text: path };
}

function attribute(owner: prism.Node | null, name: string, depth: number, file: RubyFile): Change | undefined {
  const holder = owner === null || owner instanceof prism.SelfNode ? "self" : mutated(owner, depth, file)?.text;
  return holder === undefined ? undefined : { kind: "attribute", text: `${holder}.${name}` };
}

function isGetter(call: prism.CallNode): boolean {
  return /^[a-z_]\w*$/.test(call.name) && call.arguments_ === null && call.block === null;
}

export function isOneOf<Type extends abstract new (...parts: never[]) => prism.Node>(
  node: prism.Node | null,
  types: readonly Type[],
): node is InstanceType<Type> {
  return types.some((type) => node instanceof type);
}
