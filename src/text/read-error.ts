import type { Rule } from "../findings/rules.ts";

/** Why a text could not be read, and where. The offset counts UTF-16 units of that text. */
export class ReadError extends Error {
  readonly offset: number;
  readonly help: string | undefined;
  readonly rule: Rule;

  constructor(message: string, offset: number, help?: string, rule: Rule = "yaml-syntax") {
    super(message);
    this.offset = offset;
    this.help = help;
    this.rule = rule;
  }
}
