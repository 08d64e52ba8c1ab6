import type { Column, Table } from "../model/catalog.ts";
import { withoutColon } from "../model/node.ts";
import type { ClassFacts, EnumMapping } from "../model/set-facts.ts";
import type { CatalogIndex } from "./catalog-index.ts";
import { conventionalLists, declaredList, type ListRole } from "./list-role.ts";
import { entryOf } from "./names.ts";
import { conventionalReference, declaredReference, type ReferenceRole, referenceInColumn } from "./reference-role.ts";

export interface ColumnRole {
  readonly kind: "column";
  readonly column: Column;
  readonly enum?: EnumMapping;
  readonly isEncrypted: boolean;
  /** What a label stands for if it is written in the column itself, as in `created_by: ann`. */
  readonly reference?: ReferenceRole;
}

export interface UnknownRole {
  readonly kind: "unknown";
  /** The join tables that it might be a list for, when there are several. */
  readonly candidates: readonly ListRole[];
  /** What the facts about this key name that does not exist. */
  readonly missing?: string;
}

/** What a key of a row stands for. */
export type KeyRole = ColumnRole | ReferenceRole | ListRole | UnknownRole;

/** The role of a key in a labelled row. Facts come first, then columns, then foreign keys, then naming conventions. */
export function roleOf(written: string, table: Table, facts: ClassFacts, schema: CatalogIndex): KeyRole {
  const key = nameIn(written, table, schema);
  const column = schema.column(table, key);
  const [referenceFacts, listFacts] = [entryOf(facts.references, key), entryOf(facts.lists, key)];
  const declared =
    (referenceFacts && declaredReference(key, referenceFacts, table, schema)) ??
    (listFacts && declaredList(key, listFacts, schema));
  const isOwnName = column !== undefined && declared?.kind === "reference" && declared.columns.includes(column);
  if (declared && !isOwnName) return declared;
  if (column) {
    const reference = isOwnName && declared.columns.length === 1 ? declared : referenceInColumn(column, table, schema);
    return { ...columnRole(column, facts), reference };
  }
  const reference = conventionalReference(key, table, schema);
  if (reference) return reference;
  const candidates = conventionalLists(key, table, schema);
  const [only, second] = candidates;
  return only && !second ? only : { kind: "unknown", candidates, missing: missingName(key, facts) };
}

/** In rows without labels, a key can only be a column. */
export function roleWithoutLabels(written: string, table: Table, facts: ClassFacts, schema: CatalogIndex): KeyRole {
  const column = schema.column(table, nameIn(written, table, schema));
  return column ? columnRole(column, facts) : { kind: "unknown", candidates: [] };
}

/** The columns of its own table that a key gives. */
export function columnsOf(role: KeyRole): readonly Column[] {
  if (role.kind === "column") return [role.column];
  if (role.kind !== "reference") return [];
  return role.typeColumn ? [...role.columns, role.typeColumn] : role.columns;
}

function nameIn(written: string, table: Table, schema: CatalogIndex): string {
  return schema.column(table, written) ? written : withoutColon(written);
}

function columnRole(column: Column, facts: ClassFacts): ColumnRole {
  const isEncrypted = facts.encrypted?.includes(column.name) === true;
  return { kind: "column", column, enum: entryOf(facts.enums, column.name), isEncrypted };
}

function missingName(key: string, facts: ClassFacts): string | undefined {
  const list = entryOf(facts.lists, key);
  const column = entryOf(facts.references, key)?.column;
  return list
    ? `the table ${list.through} with ${list.own} and ${list.other}`
    : column && `the column ${[column].flat().join(" and ")}`;
}
