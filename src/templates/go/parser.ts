import { LIMITS } from "../../text/limits.ts";
import { type Action, lex, type Text, templateError } from "./lexer.ts";
import { type Pipeline, parsePipeline, unexpected, unquoted } from "./pipeline.ts";

export interface Branch {
  readonly kind: "if" | "with" | "range";
  readonly start: number;
  readonly pipeline: Pipeline;
  readonly body: readonly Statement[];
  readonly otherwise: readonly Statement[];
}

export type Statement =
  | Text
  | Branch
  | { readonly kind: "value"; readonly start: number; readonly pipeline: Pipeline }
  | { readonly kind: "template"; readonly start: number; readonly name: string; readonly pipeline?: Pipeline }
  | { readonly kind: "break" | "continue"; readonly start: number };

export interface ParsedTemplate {
  readonly body: readonly Statement[];
  /** What `define` and `block` name. */
  readonly named: ReadonlyMap<string, readonly Statement[]>;
}

/** Throws ReadError. */
export function parseTemplate(source: string): ParsedTemplate {
  const parser = new Parser(source);
  const { body, closer } = parser.block(false);
  if (closer) throw templateError(`this ${keywordOf(closer)} belongs to no if, with or range`, closer.start);
  return { body, named: parser.named };
}

class Parser {
  readonly named = new Map<string, readonly Statement[]>();
  readonly #parts: Iterator<Text | Action, void>;
  #depth = 0;

  constructor(source: string) {
    this.#parts = lex(source);
  }

  /** The statements up to the next `end` or `else`, which is the closer, or up to the end of the template. */
  block(isInLoop: boolean): { body: Statement[]; closer?: Action } {
    const body: Statement[] = [];
    for (let part = this.#parts.next().value; part; part = this.#parts.next().value) {
      if (part.kind === "text") body.push(part);
      else if (keywordOf(part) === "end" || keywordOf(part) === "else") return { body, closer: part };
      else body.push(...this.#statement(part, isInLoop));
    }
    return { body };
  }

  #statement(action: Action, isInLoop: boolean): Statement[] {
    const { start, tokens } = action;
    const kind = keywordOf(action);
    if (kind === "if" || kind === "with" || kind === "range") return [this.#branch(kind, action, isInLoop)];
    if (kind === "define" || kind === "block" || kind === "template") return this.#namedTemplate(action);
    if (kind !== "break" && kind !== "continue")
      return [{ kind: "value", start, pipeline: parsePipeline(tokens, start) }];
    if (!isInLoop) throw templateError(`${kind} stands outside a range`, start);
    requireAlone(action);
    return [{ kind, start }];
  }

  #branch(kind: Branch["kind"], action: Action, isInLoop: boolean): Branch {
    const { start, tokens } = action;
    if (++this.#depth > LIMITS.nesting) throw templateError(`actions are nested ${this.#depth} deep`, start);
    const pipeline = parsePipeline(tokens.slice(1), start);
    const { body, closer } = this.block(isInLoop || kind === "range");
    let otherwise: Statement[] = [];
    if (closer === undefined || keywordOf(closer) === "end") requireEnd(action, closer);
    else if (kind !== "range" && closer.tokens[1]?.text === kind)
      otherwise = [this.#branch(kind, { ...closer, tokens: closer.tokens.slice(1) }, isInLoop)];
    else {
      requireAlone(closer);
      otherwise = this.#blockToEnd(action, isInLoop);
    }
    this.#depth--;
    return { kind, start, pipeline, body, otherwise };
  }

  #namedTemplate(action: Action): Statement[] {
    const { start, tokens } = action;
    const [, quoted, ...rest] = tokens;
    if (quoted?.kind !== "string") throw templateError("the template's name is missing, or has no quotes", start);
    const name = unquoted(quoted.text);
    if (++this.#depth > LIMITS.nesting) throw templateError(`actions are nested ${this.#depth} deep`, start);
    if (keywordOf(action) !== "template") this.named.set(name, this.#blockToEnd(action, false));
    this.#depth--;
    if (keywordOf(action) === "define") return [];
    return [{ kind: "template", start, name, pipeline: rest.length > 0 ? parsePipeline(rest, start) : undefined }];
  }

  #blockToEnd(opener: Action, isInLoop: boolean): Statement[] {
    const { body, closer } = this.block(isInLoop);
    requireEnd(opener, closer);
    return body;
  }
}

function keywordOf({ tokens: [first] }: Action): string | undefined {
  return first?.kind === "word" ? first.text : undefined;
}

function requireEnd(opener: Action, closer: Action | undefined): void {
  if (closer === undefined || keywordOf(closer) !== "end")
    throw templateError(`this ${keywordOf(opener)} is never closed`, opener.start, "End it with {{end}}.");
  requireAlone(closer);
}

function requireAlone({ tokens: [, extra] }: Action): void {
  if (extra) throw unexpected(extra);
}
