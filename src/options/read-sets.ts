import { isNull } from "../model/node.ts";
import type { ClassFacts, EnumMapping, ListFacts, ReferenceFacts, SetFacts } from "../model/set-facts.ts";
import { boolean, booleanOf, dictionary, type Fields, list, type Read, record, text } from "./reader.ts";

const columns: Read<string | string[]> = (node, path, reader) => {
  const names = list(node, path, reader);
  if (names?.length === 0) return reader.reject(node, `${path} is empty`, "Name a column.");
  return names?.length === 1 ? names[0] : names;
};

/** It keeps its text, as a fixture's value does, until it meets its column. */
const storedValue: Read<string | null> = (node, path, reader) => {
  if (node.kind === "scalar") return isNull(node) ? null : node.text;
  return reader.reject(node, `${path} must be one value, not a ${node.kind}`, "Give the value that the column stores.");
};

/** As in Rails, a list of names stands for 0, 1, 2 and so on. */
const enumMapping: Read<EnumMapping> = (node, path, reader) => {
  if (node.kind !== "list") return dictionary(storedValue)(node, path, reader);
  const positions = list(node, path, reader)?.map((name, position) => [name, String(position)]);
  return Object.setPrototypeOf(Object.fromEntries(positions ?? []), null);
};

const CLASS_FIELDS: Fields<ClassFacts> = {
  enums: dictionary(enumMapping),
  references: dictionary(
    record<ReferenceFacts>({ column: columns, table: text, primaryKey: columns, typeColumn: text }),
  ),
  lists: dictionary(
    record<ListFacts>({ through: text, own: text, other: text, table: text }, ["through", "own", "other"]),
  ),
  encrypted: list,
};

export const readSets: Read<Record<string, SetFacts>> = dictionary(
  record<SetFacts>({
    table: text,
    plain: boolean,
    primaryKey: columns,
    timestamps: (node, path, reader) => booleanOf(node) ?? list(node, path, reader),
    ...CLASS_FIELDS,
    inheritance: record<NonNullable<SetFacts["inheritance"]>>(
      { column: text, classes: dictionary(record(CLASS_FIELDS)) },
      ["column", "classes"],
    ),
  }),
);
