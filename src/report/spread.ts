import type { Finding } from "../findings/finding.ts";
import { SEVERITIES } from "../findings/rules.ts";

/** Errors, then warnings, then notices, each spread over the rules and files. */
export function mostUrgentFirst(findings: readonly Finding[]): Finding[] {
  return SEVERITIES.flatMap((severity) => spread(findings.filter((found) => found.severity === severity)));
}

/**
 * The findings in the order in which to spend scarce room: each rule and each file gets a turn before any gets many,
 * and the repeats of one line of a template come last.
 */
export function spread(findings: readonly Finding[]): Finding[] {
  const turn = (turns: Map<string, number>, key: string): number => {
    const taken = turns.get(key) ?? 0;
    turns.set(key, taken + 1);
    return taken;
  };
  const byLine = new Map<string, number>();
  const byCause = new Map<string, number>();
  const rounds: Finding[][] = [];
  const repeats: Finding[] = [];
  for (const found of findings) {
    const cause = `${found.rule} ${found.file}`;
    if (found.file !== undefined && turn(byLine, `${cause} ${found.line}`) > 0) {
      repeats.push(found);
    } else {
      const round = turn(byCause, cause);
      rounds[round] ??= [];
      rounds[round].push(found);
    }
  }
  return [...rounds.flatMap(mostVariedFirst), ...repeats];
}

/** Within a round, each rule once, then each file that has had no turn, then the rest. */
function mostVariedFirst(round: readonly Finding[]): Finding[] {
  const chosen = new Set<Finding>();
  const rules = new Set<string>();
  const files = new Set<string | undefined>();
  const passes: ((found: Finding) => boolean)[] = [
    ({ rule, file }) => !rules.has(rule) && !files.has(file),
    ({ rule }) => !rules.has(rule),
    ({ file }) => !files.has(file),
    () => true,
  ];
  for (const isWanted of passes) {
    for (const found of round) {
      if (!isWanted(found)) continue;
      chosen.add(found);
      rules.add(found.rule);
      files.add(found.file);
    }
  }
  return [...chosen];
}
