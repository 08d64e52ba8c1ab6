import type { Column, Table } from "../model/catalog.ts";
import type { FixtureTables } from "../resolve/fixture-tables.ts";
import type { ColumnRole } from "../resolve/key-role.ts";
import { type JsonSchema, mappingOf, schemaDocument } from "./json-schema.ts";
import { type KnownRole, MOST_LABELS, type SetOutline } from "./set-outline.ts";

const NULL: JsonSchema = { type: "null" };
const TEXT: JsonSchema = { type: "string" };
/** Text whose value an editor cannot know: a template's tag, `$LABEL`, a Ruby symbol, a replacer or SQL. */
const COMPUTED: JsonSchema = { type: "string", pattern: "<%|\\{\\{|\\$LABEL|^[:\\[]|^RAW=|\\(" };
const NUMBER_AS_TEXT: JsonSchema = { type: "string", pattern: "^\\s*([-+.\\d]|NaN|Inf|$)" };

/** The JSON Schema of a set's files: labelled rows, or a list of rows. */
export function setSchemaOf({ name, table, keys, ignoredLabels }: SetOutline, tables: FixtureTables): string {
  const labelsOf = (parent: Table | undefined): JsonSchema => labelSchema(parent, tables);
  const properties = Array.from(keys, ([key, roles]): [string, JsonSchema] => [
    key,
    { description: describe(roles[0]), anyOf: distinct(roles.flatMap((role) => choicesOf(role, labelsOf))) },
  ]);
  const row = { $ref: "#/definitions/row" };
  const notRows = Object.fromEntries(["_fixture", "DEFAULTS", ...ignoredLabels].map((label) => [label, {}]));
  return schemaDocument(`Fixtures of ${name}`, {
    type: ["object", "array", "null"],
    items: row,
    // go-testfixtures and Database Rider may put the list under its table's name.
    properties: { ...notRows, [table.name]: { anyOf: [row, { type: "array", items: row }] } },
    additionalProperties: row,
    definitions: { row: mappingOf({ ...Object.fromEntries(properties), "<<": {} }) },
  });
}

function choicesOf(role: KnownRole, labelsOf: (parent: Table | undefined) => JsonSchema): JsonSchema[] {
  if (role.kind === "reference") return [labelsOf(role.parent), COMPUTED, NULL];
  if (role.kind === "list") {
    const label = { anyOf: [labelsOf(role.other.parent), COMPUTED] };
    return [{ type: "array", items: label }, label, { type: "string", pattern: "," }, NULL];
  }
  const labels = role.reference ? [labelsOf(role.reference.parent)] : [];
  const canBeNull = role.column.isNullable || role.column.counter !== undefined;
  return [...valuesOf(role), ...labels, COMPUTED, ...(canBeNull ? [NULL] : [])];
}

function valuesOf({ column: { type }, enum: names }: ColumnRole): JsonSchema[] {
  if (names) return [enumOf([...Object.keys(names), ...Object.values(names).map(String)])];
  if (type.kind === "enum") return [enumOf(type.values)];
  if (type.kind === "integer" || type.kind === "decimal" || type.kind === "float")
    return [{ type: "number" }, NUMBER_AS_TEXT];
  if (type.kind === "boolean") return [{ type: ["boolean", "integer"] }, TEXT];
  return [{ type: ["string", "number", "boolean", "object", "array"] }];
}

/** Any text will do where the parent is not known, or has no fixtures to take its labels from. */
function labelSchema(parent: Table | undefined, tables: FixtureTables): JsonSchema {
  const sets = parent ? tables.known(parent).flatMap(({ labels }) => [...labels.values()]) : [];
  const count = sets.reduce((sum, { size }) => sum + size, 0);
  if (count === 0 || count > MOST_LABELS) return { type: ["string", "number"] };
  return enumOf(sets.flatMap((labels) => [...labels.keys()]).sort());
}

/** An editor reads `1` and `true` without quotes as a number and a boolean, so those forms are listed too. */
function enumOf(texts: readonly string[]): JsonSchema {
  const unquoted = texts.flatMap((text): unknown[] =>
    /^(-?(0|[1-9]\d*)|true|false)$/.test(text) ? [JSON.parse(text)] : [],
  );
  return { enum: [...new Set([...texts, ...unquoted])] };
}

function describe(role: KnownRole | undefined): string | undefined {
  const facts = ({ typeName, isNullable, hasDefault }: Column): string =>
    `${typeName}${isNullable ? "" : " NOT NULL"}${hasDefault ? ", with a default" : ""}`;
  if (role?.kind === "reference") return `The label of a row${role.parent ? ` of ${role.parent.name}` : ""}`;
  if (role?.kind === "list") return `Labels, each of which becomes a row of ${role.through.name}`;
  return role && facts(role.column);
}

function distinct(schemas: readonly JsonSchema[]): JsonSchema[] {
  return [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
}
