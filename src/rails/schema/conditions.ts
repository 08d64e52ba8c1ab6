import * as prism from "@ruby/prism/src/nodes.js";
import type { Dialect } from "../../engines/dialect.ts";
import { argumentsOf, statementsOf } from "../ruby/syntax.ts";

const ADAPTERS = { postgres: ["PostgreSQL"], mysql: ["Mysql2", "Trilogy"], sqlite: ["SQLite"] };

/** The statements of a body that run on an engine. Schemas kept for several ask `if connection.adapter_name == …`. */
export function statementsFor(dialect: Dialect, body: prism.Node | null | undefined): prism.Node[] {
  return statementsOf(body ?? null).flatMap((node) => {
    if (!(node instanceof prism.IfNode || node instanceof prism.UnlessNode)) return [node];
    const holds = adapterTest(node.predicate, dialect);
    if (holds === undefined) return [node];
    if (node instanceof prism.IfNode) return statementsFor(dialect, holds ? node.statements : node.subsequent);
    return statementsFor(dialect, holds ? node.elseClause : node.statements);
  });
}

function adapterTest(test: prism.Node, dialect: Dialect): boolean | undefined {
  if (!(test instanceof prism.CallNode) || (test.name !== "==" && test.name !== "!=")) return undefined;
  const [name] = argumentsOf(test);
  const isOfAdapter = test.receiver instanceof prism.CallNode && test.receiver.name === "adapter_name";
  if (!isOfAdapter || !(name instanceof prism.StringNode)) return undefined;
  return ADAPTERS[dialect].includes(name.unescaped.value) === (test.name === "==");
}
