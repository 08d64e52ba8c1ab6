import { certain } from "../../base/certain.ts";
import { nearest } from "../../findings/nearest.ts";
import { FUNCTIONS } from "./functions.ts";
import { templateError } from "./lexer.ts";
import type { Expression } from "./pipeline.ts";
import { isMap, kindOf, type Value, ValueError } from "./values.ts";

export interface Variable {
  readonly name: string;
  value: Value;
}

/** What an expression can see. Of two variables with one name, the later one counts. */
export interface Scope {
  readonly dot: Value;
  readonly variables: Variable[];
}

/** Throws ReadError. */
export function evaluate(expression: Expression, scope: Scope): Value {
  switch (expression.kind) {
    case "constant":
      return expression.value;
    case "dot":
      return scope.dot;
    case "variable":
      return variableNamed(expression.name, scope, expression.start).value;
    case "field": {
      const owner = evaluate(expression.of, scope);
      if (isMap(owner)) return owner.get(expression.name) ?? null;
      if (owner === null) throw missingValue(expression.of, scope);
      const help =
        expression.of.kind === "dot" ? `Inside range and with, the data's own is $.${expression.name}.` : undefined;
      throw templateError(`${kindOf(owner)} has no field ${expression.name}`, expression.start, help);
    }
    case "call": {
      const call = certain(FUNCTIONS.get(expression.name), `the function ${expression.name}`);
      const args = expression.args.map((argument) => () => evaluate(argument, scope));
      return placed(expression.start, () => call(...args));
    }
  }
}

export function variableNamed(name: string, { variables }: Scope, offset: number): Variable {
  const variable = variables.findLast((each) => each.name === name);
  if (variable) return variable;
  throw templateError(`the variable ${name} is not declared`, offset, `Declare it with {{${name} := …}}.`);
}

/** Gives the place in the template to what is wrong with a value. */
export function placed<Result>(offset: number, compute: () => Result): Result {
  try {
    return compute();
  } catch (thrown) {
    throw thrown instanceof ValueError ? templateError(thrown.message, offset) : thrown;
  }
}

/** Says which key an expression that gave nil was looking for. */
export function missingValue(expression: Expression, scope: Scope): ReturnType<typeof templateError> {
  const help = "Add it to the file that `template-data` names.";
  if (expression.kind !== "field") return templateError("this has no value", expression.start, help);
  const { name, of, start } = expression;
  const owner = evaluate(of, scope);
  const near = isMap(owner) && !owner.has(name) ? nearest(name, owner.keys()) : undefined;
  return templateError(`the data has no value for ${name}`, start, near ? `Did you mean ${near}?` : help);
}
