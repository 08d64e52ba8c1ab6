import * as prism from "@ruby/prism/src/nodes.js";
import { argumentsOf, statementsOf } from "../../text/ruby/syntax.ts";
import type { Adapter } from "./adapters/adapter.ts";

/** The statements of a body that run on an engine. Schemas kept for several ask `if connection.adapter_name == …`. */
export function statementsFor(adapter: Adapter, body: prism.Node | null | undefined): prism.Node[] {
  return statementsOf(body ?? null).flatMap((node) => {
    if (!(node instanceof prism.IfNode || node instanceof prism.UnlessNode)) return [node];
    const holds = adapterTest(node.predicate, adapter);
    if (holds === undefined) return [node];
    if (node instanceof prism.IfNode) return statementsFor(adapter, holds ? node.statements : node.subsequent);
    return statementsFor(adapter, holds ? node.elseClause : node.statements);
  });
}

function adapterTest(test: prism.Node, adapter: Adapter): boolean | undefined {
  if (!(test instanceof prism.CallNode) || (test.name !== "==" && test.name !== "!=")) return undefined;
  const [name] = argumentsOf(test);
  const isOfAdapter = test.receiver instanceof prism.CallNode && test.receiver.name === "adapter_name";
  if (!isOfAdapter || !(name instanceof prism.StringNode)) return undefined;
  return adapter.adapterNames.includes(name.unescaped.value) === (test.name === "==");
}
