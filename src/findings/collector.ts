import { type Finding, isError } from "./finding.ts";
import { mergeRepeats } from "./repeats.ts";
import { isSurvivable, type Rule, type RuleLevels } from "./rules.ts";

/** Gathers a run's findings: applies the configured severities, and keeps one finding for one cause. */
export class Collector {
  readonly #levels: RuleLevels;
  readonly #causes = new Map<string, { readonly found: Finding; readonly messages: Set<string> }>();
  #hasErrors = false;

  constructor(levels: RuleLevels, initial: Iterable<Finding> = []) {
    this.#levels = levels;
    for (const found of initial) this.add(found);
  }

  get hasErrors(): boolean {
    return this.#hasErrors;
  }

  /** Whether the configuration lets a load go on in spite of this rule. */
  tolerates(rule: Rule): boolean {
    const level = this.#levels[rule];
    return isSurvivable(rule) && (level === "warning" || level === "off");
  }

  /**
   * Returns whether it is an error. Findings of one rule, place and `cause` count as one: a loop, an anchor or a
   * header gives the same mistake to many rows.
   */
  add(found: Finding, cause = found.message): boolean {
    const level = this.#levels[found.rule];
    if (this.tolerates(found.rule) && level === "off") return false;
    const severity = this.tolerates(found.rule) ? "warning" : level === "error" ? level : found.severity;
    return this.insist({ ...found, severity }, cause);
  }

  /** Adds a finding with its own severity, for when the load cannot go on whatever the configuration says. */
  insist(found: Finding, cause = found.message): boolean {
    const key = [found.rule, found.file, found.line, found.column, cause].join("\0");
    const known = this.#causes.get(key);
    if (known === undefined || (isError(found) && !isError(known.found)))
      this.#causes.set(key, { found, messages: new Set([found.message]) });
    else known.messages.add(found.message);
    this.#hasErrors ||= isError(found);
    return isError(found);
  }

  /** By file, line and column; those without a place come first. */
  all(): Finding[] {
    const findings = Array.from(this.#causes.values(), ({ found, messages: { size } }) =>
      size === 1
        ? found
        : { ...found, message: `${found.message} (and ${size - 1} more ${size === 2 ? "row" : "rows"} from here)` },
    );
    return mergeRepeats(findings.sort(byPlace));
  }
}

/** A finding without a place counts as standing before the first line of a file with no name. */
export function byPlace(one: Finding, other: Finding): number {
  return (
    compare(one.file ?? "", other.file ?? "") ||
    (one.line ?? 0) - (other.line ?? 0) ||
    (one.column ?? 0) - (other.column ?? 0)
  );
}

function compare(one: string, other: string): number {
  return one < other ? -1 : one > other ? 1 : 0;
}
