import * as prism from "@ruby/prism/src/nodes.js";
import { blockOf, possibleStatementsOf } from "../../text/ruby/syntax.ts";
import { type Call, type Options, readCall, sentCall } from "../ruby/call.ts";
import { bind, evaluate, evaluateList, type Scope } from "../ruby/evaluate.ts";
import { ModuleName, nameOf } from "../ruby/value.ts";
import type { Code, Definition } from "./definition.ts";
import type { Namespace } from "./namespace.ts";

/** Calls whose block runs in the class at once. */
const INLINE_BLOCKS = new Set([
  "class_eval",
  "class_exec",
  "module_eval",
  "instance_eval",
  "concerning",
  "included",
  "prepended",
]);
const DEEPEST_MACRO = 8;

/**
 * Follows a class as it loads: its body, its concerns, its loops and its own macros. `declare` gets each call that the
 * class makes on itself at once, since later ones may depend on it.
 */
export function followDeclarations(
  model: Definition,
  namespace: Namespace,
  scopeOf: (code: Code) => Scope,
  declare: (call: Call) => void,
): void {
  const self = new ModuleName(model.name);
  const superclass = namespace.superclassOf(model);
  const included = new Set(superclass ? namespace.ancestorsOf(superclass) : []);
  let depth = 0;

  const runStatements = (statements: readonly (readonly [prism.Node, Scope])[], shared: Options): void => {
    const locals = new Map(statements[0]?.[1].locals);
    for (const [node, outer] of statements) {
      const scope = { ...outer, locals };
      if (node instanceof prism.LocalVariableWriteNode) locals.set(node.name, evaluate(node.value, scope));
      else if (node instanceof prism.CallNode) run(node, scope, shared);
    }
  };

  const runBody = (body: prism.Node | null, scope: Scope, shared: Options): void =>
    runStatements(
      possibleStatementsOf(body).map((node) => [node, scope]),
      shared,
    );

  const run = (node: prism.CallNode, scope: Scope, shared: Options): void => {
    const block = blockOf(node);
    const receiver = node.receiver === null ? self : evaluate(node.receiver, scope);
    if (block && node.name === "each" && (Array.isArray(receiver) || receiver instanceof Map)) {
      for (const item of receiver) runBody(block.body, bind(block.parameters, [item], scope), shared);
    }
    if (!(receiver instanceof ModuleName) || receiver.name !== self.name) return;
    const call = readCall(node, scope);
    const options = new Map([...shared, ...call.options]);
    if (call.name === "include" || call.name === "prepend") {
      const names = call.values.flatMap((mixin) => nameOf(mixin) ?? []);
      for (const name of names.toReversed()) include(namespace.find(name));
    } else if (block && (call.name === "with_options" || INLINE_BLOCKS.has(call.name))) {
      runBody(block.body, bind(block.parameters, [self], scope), options);
    } else {
      declare({ ...call, options });
      runMethod(namespace.classMethod(model, call.name), evaluateList(sentCall(node).nodes, scope) ?? []);
    }
  };

  const runMethod = (method: Code<prism.DefNode> | undefined, given: Call["values"]): void => {
    if (method === undefined || depth === DEEPEST_MACRO) return;
    depth++;
    runBody(method.node.body, bind(method.node.parameters, given, scopeOf(method)), new Map());
    depth--;
  };

  const include = (mixin: Definition | undefined): void => {
    if (mixin === undefined || !mixin.isModule || included.has(mixin)) return;
    included.add(mixin);
    for (const code of mixin.statements) {
      const { node } = code;
      const isHook = node instanceof prism.CallNode && ["include", "included", "prepended"].includes(node.name);
      if (isHook) run(node, scopeOf(code), new Map());
    }
    for (const hook of ["included", "prepended"]) runMethod(mixin.classMethods.get(hook), [self]);
  };

  runStatements(
    model.statements.map((code) => [code.node, scopeOf(code)]),
    new Map(),
  );
}
