import { isSurvivable, RULES, type Rule } from "../findings/rules.ts";
import { describeOption, OPTIONS, type OptionDeclaration } from "../options/declarations.ts";
import { type JsonSchema, mappingOf, schemaDocument } from "./json-schema.ts";

const TEXT: JsonSchema = { type: "string" };
const LIST: JsonSchema = { type: ["string", "array"], items: TEXT };

const byName = (value: JsonSchema): JsonSchema => ({ type: ["object", "null"], additionalProperties: value });

const CLASS_FACTS: Readonly<Record<string, JsonSchema>> = {
  enums: byName({ type: ["object", "array"] }),
  references: byName(mappingOf({ column: LIST, table: TEXT, "primary-key": LIST, "type-column": TEXT })),
  lists: byName({
    ...mappingOf({ through: TEXT, own: TEXT, other: TEXT, table: TEXT }),
    required: ["through", "own", "other"],
  }),
  encrypted: LIST,
};

const SET_FACTS = mappingOf({
  table: TEXT,
  plain: { type: "boolean" },
  "primary-key": LIST,
  timestamps: { ...LIST, type: ["boolean", "string", "array"] },
  ...CLASS_FACTS,
  inheritance: {
    ...mappingOf({ column: TEXT, classes: byName(mappingOf(CLASS_FACTS)) }),
    required: ["column", "classes"],
  },
});

/** The JSON Schema of fixload.yml, which offers the project's own sets under `sets`. */
export function configSchemaOf(sets: readonly string[]): string {
  const options = OPTIONS.filter(({ key }) => key !== "config").map((option) => [
    option.name,
    { description: describeOption(option), ...schemaOfValue(option) },
  ]);
  const rules = (Object.keys(RULES) as Rule[]).map((rule) => [
    rule,
    { description: RULES[rule].summary, enum: isSurvivable(rule) ? ["error", "warning", "off"] : ["error"] },
  ]);
  const facts = { $ref: "#/definitions/set" };
  return schemaDocument("fixload.yml", {
    ...mappingOf({
      ...Object.fromEntries(options),
      rules: mappingOf(Object.fromEntries(rules)),
      sets: { ...byName(facts), properties: Object.fromEntries(sets.map((set) => [set, facts])) },
    }),
    definitions: { set: SET_FACTS },
  });
}

function schemaOfValue({ kind, choices }: OptionDeclaration): JsonSchema {
  if (choices) return { enum: choices };
  if (kind === "list") return LIST;
  return kind === "seconds" || kind === "count" || kind === "limit" ? { type: ["number", "string"] } : TEXT;
}
