import * as prism from "@ruby/prism/src/nodes.js";
import type { RubyFile } from "../../text/ruby/parser.ts";
import { argumentsOf, callsIn, constantPathOf, statementsOf } from "../../text/ruby/syntax.ts";
import { evaluate, isTruthy, type Scope } from "../ruby/evaluate.ts";
import { nameOf, type Value } from "../ruby/value.ts";
import type { Adapter } from "./adapters/adapter.ts";
import { COMMON_TYPES, isColumnType } from "./column-types.ts";

/**
 * What the names in a schema.rb mean in the test environment, on one adapter. Schemas that are kept for several
 * engines have variables, and ask such things as `connection.adapter_name` and `t.respond_to?(:jsonb)`.
 */
export class SchemaScope implements Scope {
  readonly file: RubyFile;
  readonly locals = new Map<string, Value>();
  readonly #adapter: Adapter;
  readonly #adapterName: string | undefined;

  constructor(file: RubyFile, text: string, adapter: Adapter) {
    this.file = file;
    this.#adapter = adapter;
    // MySQL has two adapters, and a schema asks for the one that its application uses.
    const { adapterNames } = adapter;
    this.#adapterName = adapterNames.find((name) => text.toLowerCase().includes(name.toLowerCase())) ?? adapterNames[0];
  }

  readonly answer = (call: prism.CallNode): Value => {
    const receiver = constantPathOf(call.receiver);
    const argument = nameOf(evaluate(argumentsOf(call)[0], this));
    if (call.name === "adapter_name") return this.#adapterName;
    if ((receiver === "Rails" && call.name === "env") || (receiver === "ENV" && argument === "RAILS_ENV"))
      return "test";
    const isOfEnvironment = call.receiver instanceof prism.CallNode && call.receiver.name === "env";
    if (isOfEnvironment && /^(test|development|production)\?$/.test(call.name)) return call.name === "test?";
    if (call.name !== "respond_to?" || argument === undefined || !isColumnType(argument)) return undefined;
    return COMMON_TYPES.has(argument) || this.#adapter.ownTypes.has(argument);
  };

  /** The statements of a body that run. A condition that cannot be decided is given whole, as a statement. */
  *statementsIn(body: prism.Node | null | undefined): Generator<prism.Node> {
    for (const node of statementsOf(body ?? null)) {
      if (node instanceof prism.LocalVariableWriteNode && !callsSchema(node.value)) {
        this.locals.set(node.name, evaluate(node.value, this));
        continue;
      }
      const branch = this.#branchOf(node);
      if (branch === undefined) yield node;
      else yield* this.statementsIn(branch);
    }
  }

  /** Null for a branch with nothing in it. Undefined when this is no condition, or one that cannot be decided. */
  #branchOf(node: prism.Node): prism.Node | null | undefined {
    if (!(node instanceof prism.IfNode || node instanceof prism.UnlessNode)) return undefined;
    const holds = isTruthy(evaluate(node.predicate, this));
    if (holds === undefined) return undefined;
    if (node instanceof prism.IfNode) return holds ? node.statements : node.subsequent;
    return holds ? node.elseClause : node.statements;
  }
}

/** Whether an expression may do something to the database, as `rows = execute("…")` does. */
function callsSchema(node: prism.Node): boolean {
  const calls = [...callsIn(node)];
  const isQuestion = calls.some(({ name }) => name === "adapter_name");
  return !isQuestion && calls.some(({ receiver, name }) => receiver === null || name === "connection");
}
