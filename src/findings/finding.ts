import { RULES, type Rule, type Severity } from "./rules.ts";

/** A position in a file as it was written. Lines and columns start at 1. */
export interface Place {
  /** From the repository's root, with forward slashes. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** One past the last character of the offending text, on the same line. */
  readonly endColumn?: number;
  /** The text of the line, for a code frame. Very long lines are cut at the end. */
  readonly excerpt?: string;
}

/** One mistake, or one thing worth knowing. It has a place unless no file is at fault. */
export interface Finding extends Partial<Place> {
  readonly severity: Severity;
  readonly rule: Rule;
  /** The problem, naming the row where there is one. */
  readonly message: string;
  /** The remedy. It may hold several lines. */
  readonly help?: string;
  /** The other place, where a mistake has two. */
  readonly related?: Place & { readonly message: string };
}

export type FindingDetails = Partial<Pick<Finding, "severity" | "help" | "related">>;

export function finding(rule: Rule, message: string, place?: Place, details: FindingDetails = {}): Finding {
  const { severity = RULES[rule].severity, ...rest } = details;
  return { severity, rule, message, ...rest, ...place };
}

export function isError(found: Finding): boolean {
  return found.severity === "error";
}

/** Whether it says that the run could not be made, and so nothing of the fixtures. */
export function preventedRun({ rule }: Finding): boolean {
  return rule === "cannot-run" || rule === "invalid-config";
}
