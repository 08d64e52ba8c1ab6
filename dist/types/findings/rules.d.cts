export type Severity = "error" | "warning" | "notice";
/** The worst first. */
export declare const SEVERITIES: readonly Severity[];
/** Every rule. Each has a section of the same name in docs/rules.md. */
export declare const RULES: {
    readonly "yaml-syntax": {
        readonly severity: "error";
        readonly summary: "The file cannot be parsed";
    };
    readonly "invalid-fixture": {
        readonly severity: "error";
        readonly summary: "The file does not hold rows";
    };
    readonly "guessed-encoding": {
        readonly severity: "warning";
        readonly summary: "The file is not Unicode";
        readonly isSurvivable: true;
    };
    readonly "template-error": {
        readonly severity: "error";
        readonly summary: "A template failed";
    };
    readonly "needs-application": {
        readonly severity: "warning";
        readonly summary: "A template needs the application or a gem";
    };
    readonly "limit-exceeded": {
        readonly severity: "error";
        readonly summary: "A limit of size, nesting, aliases or time was passed";
    };
    readonly "unknown-table": {
        readonly severity: "error";
        readonly summary: "No table matches the fixture set";
        readonly isSurvivable: true;
    };
    readonly "unknown-column": {
        readonly severity: "error";
        readonly summary: "No column matches the key";
        readonly isSurvivable: true;
    };
    readonly "unknown-label": {
        readonly severity: "error";
        readonly summary: "A reference names no row";
        readonly isSurvivable: true;
    };
    readonly "missing-parent": {
        readonly severity: "error";
        readonly summary: "A foreign key matches no row";
        readonly isSurvivable: true;
    };
    readonly "wrong-order": {
        readonly severity: "error";
        readonly summary: "The given order puts a row before its parent";
    };
    readonly "unloadable-cycle": {
        readonly severity: "error";
        readonly summary: "A cycle cannot be loaded with checks on";
    };
    readonly "duplicate-key": {
        readonly severity: "error";
        readonly summary: "Two rows share a primary or unique key";
    };
    readonly "duplicate-label": {
        readonly severity: "warning";
        readonly summary: "Two rows share a label";
        readonly isSurvivable: true;
    };
    readonly "missing-value": {
        readonly severity: "error";
        readonly summary: "A NOT NULL column has no value";
    };
    readonly "invalid-value": {
        readonly severity: "error";
        readonly summary: "A value does not fit its column";
        readonly isSurvivable: true;
    };
    readonly "generated-column": {
        readonly severity: "error";
        readonly summary: "A generated column is given a value";
        readonly isSurvivable: true;
    };
    readonly "json-as-string": {
        readonly severity: "warning";
        readonly summary: "JSON text is stored as a JSON string";
        readonly isSurvivable: true;
    };
    readonly "nil-as-null": {
        readonly severity: "warning";
        readonly summary: "Ruby's nil is stored as NULL";
        readonly isSurvivable: true;
    };
    readonly "stored-plain": {
        readonly severity: "warning";
        readonly summary: "An encrypted attribute is stored plain";
        readonly isSurvivable: true;
    };
    readonly "rejected-row": {
        readonly severity: "error";
        readonly summary: "The database refused a row";
    };
    readonly "trigger-effect": {
        readonly severity: "warning";
        readonly summary: "A trigger dropped, replaced or would change rows";
        readonly isSurvivable: true;
    };
    readonly "row-differs": {
        readonly severity: "error";
        readonly summary: "The database does not hold the expected rows";
    };
    readonly "rows-outside-fixtures": {
        readonly severity: "error";
        readonly summary: "Rows without fixtures would be lost or orphaned";
    };
    readonly "unsafe-database": {
        readonly severity: "error";
        readonly summary: "Rows would be deleted outside a test database";
    };
    readonly "missing-privilege": {
        readonly severity: "error";
        readonly summary: "The role lacks a right";
    };
    readonly "integrity-kept": {
        readonly severity: "notice";
        readonly summary: "Checks could not be switched off";
        readonly isSurvivable: true;
    };
    readonly "schema-error": {
        readonly severity: "error";
        readonly summary: "The schema could not be applied";
    };
    readonly "schema-skipped": {
        readonly severity: "warning";
        readonly summary: "A schema statement was left out";
        readonly isSurvivable: true;
    };
    readonly "schema-adapted": {
        readonly severity: "notice";
        readonly summary: "Another engine's option was dropped";
        readonly isSurvivable: true;
    };
    readonly "stale-baseline": {
        readonly severity: "notice";
        readonly summary: "The baseline has findings that no longer occur";
        readonly isSurvivable: true;
    };
    readonly "invalid-config": {
        readonly severity: "error";
        readonly summary: "An option or the configuration file is wrong";
    };
    readonly "cannot-run": {
        readonly severity: "error";
        readonly summary: "Fixload could not start, connect or go on";
    };
};
export type Rule = keyof typeof RULES;
export type RuleLevels = Readonly<Partial<Record<Rule, "error" | "warning" | "off">>>;
export declare function isSurvivable(rule: Rule): boolean;
