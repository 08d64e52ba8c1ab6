import * as prism from "@ruby/prism/src/nodes.js";
import type { RubyFile } from "../../text/ruby/parser.ts";
import { argumentsOf, constantPathOf, statementsOf } from "../../text/ruby/syntax.ts";
import { type Block, callMethod } from "./methods.ts";
import { type Hash, Lambda, ModuleName, nameOf, Range, textOf, type Value } from "./value.ts";

/** What the names in an expression mean. */
export interface Scope {
  readonly file: RubyFile;
  readonly self?: ModuleName;
  readonly locals?: ReadonlyMap<string, Value>;
  constant?(path: string): Value;
  /** The result of a call that this scope knows better than Ruby's own methods do. */
  answer?(call: prism.CallNode): Value;
  /** The result of a class method without arguments. */
  ask?(receiver: ModuleName, method: string): Value;
}

const FLOATS = new Map([
  ["Float::INFINITY", Number.POSITIVE_INFINITY],
  ["Float::NAN", Number.NaN],
]);

/** Works out an expression made of literals, constants and Ruby's own pure methods. Anything else is undefined. */
export function evaluate(node: prism.Node | null | undefined, scope: Scope): Value {
  if (node instanceof prism.StringNode) return node.unescaped.value;
  if (node instanceof prism.SymbolNode) return Symbol.for(node.unescaped.value);
  if (node instanceof prism.IntegerNode) return integer(scope.file.slice(node.location), node.isOctal());
  if (node instanceof prism.FloatNode) return node.value;
  if (node instanceof prism.TrueNode) return true;
  if (node instanceof prism.FalseNode) return false;
  if (node instanceof prism.NilNode) return null;
  if (node instanceof prism.SelfNode) return scope.self;
  if (node instanceof prism.ArrayNode) return evaluateList(node.elements, scope);
  if (node instanceof prism.HashNode || node instanceof prism.KeywordHashNode) return hash(node.elements, scope);
  if (node instanceof prism.RangeNode) return range(node, scope);
  if (node instanceof prism.CallNode) return scope.answer?.(node) ?? call(node, scope);
  if (node instanceof prism.AndNode || node instanceof prism.OrNode) return logical(node, scope);
  if (node instanceof prism.IfNode) return choice(node, scope);
  if (node instanceof prism.ElseNode) return evaluate(node.statements, scope);
  if (node instanceof prism.RegularExpressionNode) return patternOf(node);
  if (node instanceof prism.LocalVariableReadNode) return scope.locals?.get(node.name);
  if (node instanceof prism.ItLocalVariableReadNode) return scope.locals?.get("_1");
  if (node instanceof prism.ImplicitNode) return evaluate(node.value, scope);
  if (node instanceof prism.LambdaNode) return new Lambda(evaluate(node.body, scope));
  if (node instanceof prism.ParenthesesNode) return evaluate(node.body, scope);
  if (node instanceof prism.EmbeddedStatementsNode) return evaluate(node.statements, scope);
  if (node instanceof prism.InterpolatedStringNode) return interpolate(node.parts, scope);
  if (node instanceof prism.InterpolatedSymbolNode) return callMethod(interpolate(node.parts, scope), "to_sym", []);
  if (node instanceof prism.StatementsNode) {
    const [only, ...others] = statementsOf(node);
    return others.length === 0 ? evaluate(only, scope) : undefined;
  }
  const path = constantPathOf(node ?? null);
  return path === undefined ? undefined : (FLOATS.get(path.replace(/^::/, "")) ?? scope.constant?.(path));
}

/** Whether Ruby takes a value for true. Undefined when the value is not known. */
export function isTruthy(value: Value): boolean | undefined {
  return value === undefined ? undefined : value !== null && value !== false;
}

/** The items of an array or the arguments of a call, with splats spread. */
export function evaluateList(nodes: readonly prism.Node[], scope: Scope): Value[] | undefined {
  const values: Value[] = [];
  for (const node of nodes) {
    const items =
      node instanceof prism.SplatNode
        ? callMethod(evaluate(node.expression, scope), "to_a", [])
        : [evaluate(node, scope)];
    if (!Array.isArray(items)) return undefined;
    values.push(...items);
  }
  return values;
}

/** The scope inside a block or method that is given these arguments. */
export function bind(parameters: prism.Node | null, given: readonly Value[], scope: Scope): Scope {
  const locals = new Map(scope.locals);
  const assign = (targets: readonly prism.Node[], values: readonly Value[]): void => {
    for (const [index, target] of targets.entries()) {
      const value = values[index];
      if (target instanceof prism.MultiTargetNode) assign(target.lefts, Array.isArray(value) ? value : []);
      else if (target instanceof prism.OptionalParameterNode && index >= values.length) {
        locals.set(target.name, evaluate(target.value, scope));
      } else if ("name" in target && target.name !== null) locals.set(target.name, value);
    }
  };
  const list = parameters instanceof prism.BlockParametersNode ? parameters.parameters : parameters;
  const [first] = given;
  const spread =
    given.length === 1 && Array.isArray(first) && !(parameters instanceof prism.ParametersNode) ? first : given;
  if (list instanceof prism.ParametersNode) {
    const targets = [...list.requireds, ...list.optionals];
    assign(targets, targets.length > 1 ? spread : given);
  } else {
    const values = list instanceof prism.NumberedParametersNode && list.maximum > 1 ? spread : given;
    for (const [index, value] of values.entries()) locals.set(`_${index + 1}`, value);
  }
  return { ...scope, locals };
}

/** From the source, because Prism's JavaScript reader overflows at 2^31. */
function integer(source: string, isOctal: boolean): Value {
  const digits = source.replaceAll("_", "").replace(/^[-+]?(0[do])?/i, "");
  const magnitude = BigInt(isOctal ? `0o${digits}` : digits);
  return source.startsWith("-") ? -magnitude : magnitude;
}

function hash(elements: readonly prism.Node[], scope: Scope): Hash {
  const pairs = elements.flatMap((element): [Value, Value][] => {
    if (element instanceof prism.AssocNode) return [[evaluate(element.key, scope), evaluate(element.value, scope)]];
    const spread = element instanceof prism.AssocSplatNode ? evaluate(element.value, scope) : undefined;
    return spread instanceof Map ? [...spread] : [[undefined, undefined]];
  });
  return new Map(pairs);
}

function interpolate(parts: readonly prism.Node[], scope: Scope): Value {
  const texts = parts.map((part) => textOf(evaluate(part, scope)));
  return texts.includes(undefined) ? undefined : texts.join("");
}

function range(node: prism.RangeNode, scope: Scope): Value {
  const [first, last] = [evaluate(node.left, scope), evaluate(node.right, scope)];
  return typeof first === "bigint" && typeof last === "bigint"
    ? new Range(first, last, node.isExcludeEnd())
    : undefined;
}

function logical(node: prism.AndNode | prism.OrNode, scope: Scope): Value {
  const left = evaluate(node.left, scope);
  if (left === undefined) return undefined;
  return isTruthy(left) === node instanceof prism.OrNode ? left : evaluate(node.right, scope);
}

function choice(node: prism.IfNode, scope: Scope): Value {
  const holds = isTruthy(evaluate(node.predicate, scope));
  return holds === undefined ? undefined : evaluate(holds ? node.statements : node.subsequent, scope);
}

function patternOf(node: prism.RegularExpressionNode): RegExp | undefined {
  try {
    const source = node.unescaped.value.replaceAll("\\A", "^").replace(/\\z/gi, "$");
    return new RegExp(source, node.isIgnoreCase() ? "i" : "");
  } catch {
    // Ruby's patterns have syntax that JavaScript's lack.
    return undefined;
  }
}

function call(node: prism.CallNode, scope: Scope): Value {
  const receiver = node.receiver === null ? scope.self : evaluate(node.receiver, scope);
  if (receiver === undefined) return undefined;
  const given = evaluateList(argumentsOf(node), scope);
  if (given === undefined) return undefined;
  const answer = receiver instanceof ModuleName && given.length === 0 ? scope.ask?.(receiver, node.name) : undefined;
  return answer === undefined ? callMethod(receiver, node.name, given, block(node.block, scope)) : answer;
}

function block(node: prism.Node | null, scope: Scope): Block | undefined {
  if (node instanceof prism.BlockNode) return (...given) => evaluate(node.body, bind(node.parameters, given, scope));
  if (!(node instanceof prism.BlockArgumentNode)) return undefined;
  const method = nameOf(evaluate(node.expression, scope));
  return (receiver) => (method === undefined ? undefined : callMethod(receiver, method, []));
}
