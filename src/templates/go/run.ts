import { grouped } from "../../base/grouped.ts";
import { LIMITS } from "../../text/limits.ts";
import { ReadError } from "../../text/read-error.ts";
import type { RenderedText } from "../rendering.ts";
import { evaluate, missingValue, placed, type Scope, variableNamed } from "./evaluate.ts";
import { templateError } from "./lexer.ts";
import { Output } from "./output.ts";
import { type Branch, type ParsedTemplate, parseTemplate, type Statement } from "./parser.ts";
import type { Pipeline } from "./pipeline.ts";
import { isList, isMap, isTrue, kindOf, sortedEntries, textOf, type Value } from "./values.ts";

/** How a block was left, if not at its end. */
type Jump = "break" | "continue" | undefined;

/** Runs a template as Go's text/template does. The warnings are about loops that found no data. Throws ReadError. */
export function runTemplate(source: string, data: Value): { output: RenderedText; warnings: ReadError[] } {
  const template = parseTemplate(source);
  const run = new TemplateRun(source, template);
  run.block(template.body, scopeOf(data));
  return { output: run.output.finish(), warnings: [...run.warnings.values()] };
}

class TemplateRun {
  readonly output = new Output();
  readonly warnings = new Map<Branch, ReadError>();
  readonly #source: string;
  readonly #named: ParsedTemplate["named"];
  #rounds = 0;
  #depth = 0;

  constructor(source: string, { named }: ParsedTemplate) {
    this.#source = source;
    this.#named = named;
  }

  block(statements: readonly Statement[], { dot, variables }: Scope): Jump {
    const scope = { dot, variables: [...variables] };
    for (const statement of statements) {
      if (++this.#depth > LIMITS.nesting * 10)
        throw templateError("templates call each other without end", statement.start);
      const jump = this.#statement(statement, scope);
      this.#depth--;
      if (jump) return jump;
    }
    return undefined;
  }

  #statement(statement: Statement, scope: Scope): Jump {
    switch (statement.kind) {
      case "break":
      case "continue":
        return statement.kind;
      case "if":
      case "with":
        return this.#condition(statement, { ...scope, variables: [...scope.variables] });
      case "range":
        return this.#range(statement, scope);
      case "template": {
        const { name, pipeline, start } = statement;
        const body = this.#named.get(name);
        if (body === undefined) throw templateError(`this file defines no template ${name}`, start);
        this.#countRound(start);
        return this.block(body, scopeOf(pipeline ? runPipeline(pipeline, scope) : null));
      }
      case "text":
        this.output.copy(this.#source, statement.start, statement.end);
        return undefined;
      case "value":
        this.#print(statement.pipeline, statement.start, scope);
        return undefined;
    }
  }

  /** For nil Go prints `<no value>`, which nobody wants in a database. */
  #print(pipeline: Pipeline, start: number, scope: Scope): void {
    const value = runPipeline(pipeline, scope);
    if (pipeline.variables.length > 0) return;
    if (value === null) throw missingValue(pipeline.value, scope);
    const text = placed(start, () => textOf(value));
    this.output.write(text, start);
  }

  #condition({ kind, pipeline, body, otherwise }: Branch, scope: Scope): Jump {
    const value = runPipeline(pipeline, scope);
    if (!isTrue(value)) return this.block(otherwise, scope);
    return this.block(body, kind === "with" ? { ...scope, dot: value } : scope);
  }

  #range(range: Branch, scope: Scope): Jump {
    const { pipeline, body, otherwise, start } = range;
    const value = evaluate(pipeline.value, scope);
    if (value === null && otherwise.length === 0) this.warnings.set(range, missingValue(pipeline.value, scope));
    let isEmpty = true;
    for (const [key, item] of roundsOf(value, pipeline.value.start)) {
      isEmpty = false;
      this.#countRound(start);
      const round = { dot: item, variables: [...scope.variables] };
      assign(pipeline, pipeline.variables.length === 2 ? [key, item] : [item], round);
      if (this.block(body, round) === "break") break;
    }
    return isEmpty ? this.block(otherwise, scope) : undefined;
  }

  #countRound(offset: number): void {
    if (++this.#rounds <= LIMITS.templateRounds) return;
    const message = `the template's loops run more than ${grouped(LIMITS.templateRounds)} times`;
    throw new ReadError(message, offset, "Make them shorter.", "limit-exceeded");
  }
}

function scopeOf(data: Value): Scope {
  return { dot: data, variables: [{ name: "$", value: data }] };
}

function runPipeline(pipeline: Pipeline, scope: Scope): Value {
  const value = evaluate(pipeline.value, scope);
  assign(pipeline, [value], scope);
  return value;
}

function assign({ variables, isDeclaring, value: { start } }: Pipeline, values: readonly Value[], scope: Scope): void {
  for (const [index, name] of variables.entries()) {
    const value = values[index];
    if (value === undefined) throw templateError(`there is no value for ${name}`, start);
    if (isDeclaring) scope.variables.push({ name, value });
    else variableNamed(name, scope, start).value = value;
  }
}

function* roundsOf(value: Value, offset: number): Generator<[key: Value, item: Value]> {
  if (isList(value)) for (const [index, item] of value.entries()) yield [BigInt(index), item];
  else if (isMap(value)) yield* sortedEntries(value);
  else if (typeof value === "bigint") for (let count = 0n; count < value; count++) yield [count, count];
  else if (value !== null) throw templateError(`range cannot go through ${kindOf(value)}`, offset);
}
