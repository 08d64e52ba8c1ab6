import type { Column, Table } from "../model/catalog.ts";
import type { ReferenceFacts } from "../model/set-facts.ts";
import type { CatalogIndex } from "./catalog-index.ts";
import { fold, singular, withoutId } from "./names.ts";
import { keyOver, type Pointer, pointerOver } from "./pointer.ts";

/** A key whose value is the label of another row, as in `author: ann`. */
export interface ReferenceRole extends Pointer {
  readonly kind: "reference";
  /** It takes the `(Type)` of a polymorphic reference. */
  readonly typeColumn: Column | undefined;
}

function referenceRole(pointer: Pointer, typeColumn?: Column): ReferenceRole {
  return { kind: "reference", ...pointer, typeColumn };
}

export function declaredReference(
  key: string,
  facts: ReferenceFacts,
  table: Table,
  schema: CatalogIndex,
): ReferenceRole | undefined {
  const columns = schema.columns(table, facts.column ?? `${key}_id`);
  if (columns === undefined) return undefined;
  const parent = facts.table === undefined ? undefined : schema.table(facts.table);
  const parentColumns = parent && facts.primaryKey ? schema.columns(parent, facts.primaryKey) : undefined;
  const typeColumn =
    facts.typeColumn === undefined && parent ? undefined : schema.column(table, facts.typeColumn ?? `${key}_type`);
  return referenceRole(pointerOver(table, columns, parent, parentColumns), typeColumn);
}

/** `manager` stands for `manager_id`, for a key's column such as `manager_code`, or for the only key to `managers`. */
export function conventionalReference(key: string, table: Table, schema: CatalogIndex): ReferenceRole | undefined {
  const column = schema.column(table, `${key}_id`);
  if (column) {
    const foreignKey = keyOver(table, [column]);
    const typeColumn = foreignKey ? undefined : schema.column(table, `${key}_type`);
    const parent = typeColumn ? undefined : (schema.tableOfKind(key) ?? (key === "parent" ? table : undefined));
    return referenceRole(pointerOver(table, foreignKey?.columns ?? [column], parent), typeColumn);
  }
  const named = table.foreignKeys.filter(({ columns, parentColumns }) =>
    parentColumns.some(({ name }, position) => columns[position] === schema.column(table, key + name)),
  );
  const [only, second] =
    named.length > 0 ? named : table.foreignKeys.filter(({ parent }) => fold(singular(parent.bareName)) === fold(key));
  return only && !second ? referenceRole(pointerOver(table, only.columns, only.parent)) : undefined;
}

/**
 * What a label in the column itself would stand for. Any word is a valid value of a text column, so there a label needs
 * a foreign key of that one column, which shows whether the word is a real key.
 */
export function referenceInColumn(column: Column, table: Table, schema: CatalogIndex): ReferenceRole | undefined {
  const key = keyOver(table, [column]);
  const takesWords = !["integer", "decimal", "uuid"].includes(column.type.kind);
  if (key)
    return takesWords && key.columns.length > 1 ? undefined : referenceRole(pointerOver(table, [column], key.parent));
  const kind = withoutId(column.name);
  return kind === undefined || takesWords ? undefined : conventionalReference(kind, table, schema);
}
