export type Severity = "error" | "warning" | "notice";

/** The worst first. */
export const SEVERITIES: readonly Severity[] = ["error", "warning", "notice"];

interface RuleDefinition {
  readonly severity: Severity;
  readonly summary: string;
  /** A load can survive it, so `rules` in fixload.yml may make it a warning or switch it off. */
  readonly isSurvivable?: true;
}

/** Every rule. Each has a section of the same name in docs/rules.md. */
export const RULES = {
  "yaml-syntax": { severity: "error", summary: "The file cannot be parsed" },
  "invalid-fixture": { severity: "error", summary: "The file does not hold rows" },
  "guessed-encoding": { severity: "warning", summary: "The file is not Unicode", isSurvivable: true },
  "template-error": { severity: "error", summary: "A template failed" },
  "needs-application": { severity: "warning", summary: "A template needs the application or a gem" },
  "limit-exceeded": { severity: "error", summary: "A limit of size, nesting, aliases or time was passed" },
  "unknown-table": { severity: "error", summary: "No table matches the fixture set", isSurvivable: true },
  "unknown-column": { severity: "error", summary: "No column matches the key", isSurvivable: true },
  "unknown-label": { severity: "error", summary: "A reference names no row", isSurvivable: true },
  "missing-parent": { severity: "error", summary: "A foreign key matches no row", isSurvivable: true },
  "wrong-order": { severity: "error", summary: "The given order puts a row before its parent" },
  "unloadable-cycle": { severity: "error", summary: "A cycle cannot be loaded with checks on" },
  "duplicate-key": { severity: "error", summary: "Two rows share a primary or unique key" },
  "duplicate-label": { severity: "warning", summary: "Two rows share a label", isSurvivable: true },
  "missing-value": { severity: "error", summary: "A NOT NULL column has no value" },
  "invalid-value": { severity: "error", summary: "A value does not fit its column", isSurvivable: true },
  "generated-column": { severity: "error", summary: "A generated column is given a value", isSurvivable: true },
  "json-as-string": { severity: "warning", summary: "JSON text is stored as a JSON string", isSurvivable: true },
  "nil-as-null": { severity: "warning", summary: "Ruby's nil is stored as NULL", isSurvivable: true },
  "stored-plain": { severity: "warning", summary: "An encrypted attribute is stored plain", isSurvivable: true },
  "rejected-row": { severity: "error", summary: "The database refused a row" },
  "trigger-effect": {
    severity: "warning",
    summary: "A trigger dropped, replaced or would change rows",
    isSurvivable: true,
  },
  "row-differs": { severity: "error", summary: "The database does not hold the expected rows" },
  "rows-outside-fixtures": { severity: "error", summary: "Rows without fixtures would be lost or orphaned" },
  "unsafe-database": { severity: "error", summary: "Rows would be deleted outside a test database" },
  "missing-privilege": { severity: "error", summary: "The role lacks a right" },
  "integrity-kept": { severity: "notice", summary: "Checks could not be switched off", isSurvivable: true },
  "schema-error": { severity: "error", summary: "The schema could not be applied" },
  "schema-skipped": { severity: "warning", summary: "A schema statement was left out", isSurvivable: true },
  "schema-adapted": { severity: "notice", summary: "Another engine's option was dropped", isSurvivable: true },
  "stale-baseline": {
    severity: "notice",
    summary: "The baseline has findings that no longer occur",
    isSurvivable: true,
  },
  "invalid-config": { severity: "error", summary: "An option or the configuration file is wrong" },
  "cannot-run": { severity: "error", summary: "Fixload could not start, connect or go on" },
} as const satisfies Record<string, RuleDefinition>;

export type Rule = keyof typeof RULES;

export type RuleLevels = Readonly<Partial<Record<Rule, "error" | "warning" | "off">>>;

export function isSurvivable(rule: Rule): boolean {
  return "isSurvivable" in RULES[rule];
}
