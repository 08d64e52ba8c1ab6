import * as prism from "@ruby/prism/src/nodes.js";

/** The statements of a body, with those of `begin` blocks in line. */
export function statementsOf(body: prism.Node | null): prism.Node[] {
  if (body === null) return [];
  if (body instanceof prism.StatementsNode) return body.body.flatMap(statementsOf);
  if (body instanceof prism.BeginNode || body instanceof prism.ElseNode) return statementsOf(body.statements);
  return [body];
}

/** The statements of a body and of every branch of its conditions, since which one runs is not known. */
export function possibleStatementsOf(body: prism.Node | null): prism.Node[] {
  return statementsOf(body).flatMap((node) => {
    if (node instanceof prism.IfNode) return [node.subsequent, node.statements].flatMap(possibleStatementsOf);
    if (node instanceof prism.UnlessNode) return [node.elseClause, node.statements].flatMap(possibleStatementsOf);
    return [node];
  });
}

/** `Admin::User` or `::User`, as written. */
export function constantPathOf(node: prism.Node | null): string | undefined {
  if (node instanceof prism.ConstantReadNode) return node.name;
  if (!(node instanceof prism.ConstantPathNode)) return undefined;
  if (node.parent instanceof prism.SelfNode) return node.name ?? undefined;
  const parent = node.parent === null ? "" : constantPathOf(node.parent);
  return parent === undefined ? undefined : `${parent}::${node.name}`;
}

export function argumentsOf(call: prism.CallNode): prism.Node[] {
  return call.arguments_?.arguments_ ?? [];
}

export function blockOf(call: prism.CallNode): prism.BlockNode | undefined {
  return call.block instanceof prism.BlockNode ? call.block : undefined;
}

/** Every call in a tree, in the order written. */
export function* callsIn(node: prism.Node | null): Generator<prism.CallNode> {
  if (node instanceof prism.CallNode) yield node;
  for (const child of node?.compactChildNodes() ?? []) yield* callsIn(child);
}
