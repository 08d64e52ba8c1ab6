import { GENERATED_MARK } from "./mark.ts";

export type JsonSchema = { readonly [keyword: string]: unknown };

/** Draft 7 is the newest that all the usual editors read. */
export function schemaDocument(title: string, schema: JsonSchema): string {
  const head = { $comment: GENERATED_MARK, $schema: "http://json-schema.org/draft-07/schema#", title };
  return `${JSON.stringify({ ...head, ...schema }, undefined, 2)}\n`;
}

/** A mapping with these keys and no others. An empty one may be written as nothing at all. */
export function mappingOf(properties: Readonly<Record<string, JsonSchema>>): JsonSchema {
  return { type: ["object", "null"], properties, additionalProperties: false };
}
