import { withoutColon } from "../formats/yaml/shapes.ts";
import type { Column, ForeignKey, Table } from "../model/catalog.ts";
import type { ClassFacts, EnumMapping, ListFacts, ReferenceFacts } from "../model/set-facts.ts";
import { TIMESTAMPS } from "../model/set-facts.ts";
import type { CatalogIndex } from "./catalog-index.ts";
import { fold, plurals, singular } from "./names.ts";

export interface ColumnMeaning {
  readonly kind: "column";
  readonly column: Column;
  readonly enum?: EnumMapping;
  readonly isEncrypted: boolean;
}

/** Columns that a label fills with its row's key. */
export interface Pointer {
  readonly columns: readonly Column[];
  /** Unknown where neither a key, a fact nor a name tells it. */
  readonly parent: Table | undefined;
  readonly parentColumns: readonly Column[] | undefined;
  /** A foreign key covers the columns, so a label that names no row is found with the other broken keys. */
  readonly isChecked: boolean;
}

export interface ReferenceMeaning extends Pointer {
  readonly kind: "reference";
  readonly typeColumn: Column | undefined;
}

export interface ListMeaning {
  readonly kind: "list";
  readonly through: Table;
  readonly own: Column;
  readonly other: Pointer;
}

export interface UnknownMeaning {
  readonly kind: "unknown";
  /** The join tables that it might be a list for, when there are several. */
  readonly candidates: readonly ListMeaning[];
  /** What the facts about this key name that does not exist. */
  readonly missing?: string;
}

/** What a key of a row stands for. */
export type KeyRole = ColumnMeaning | ReferenceMeaning | ListMeaning | UnknownMeaning;

function own<Value>(record: Readonly<Record<string, Value>> | undefined, name: string): Value | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined;
}

/** Facts come first, then columns, then foreign keys, then naming conventions. */
export function meaningOf(
  written: string,
  table: Table,
  facts: ClassFacts,
  hasLabels: boolean,
  schema: CatalogIndex,
): KeyRole {
  const key = schema.column(table, written) ? written : withoutColon(written);
  const column = schema.column(table, key);
  const declared = hasLabels ? declaredMeaning(key, table, facts, schema) : undefined;
  if (declared && !(column && declared.kind === "reference" && declared.columns.includes(column))) return declared;
  if (column) {
    const isEncrypted = facts.encrypted?.includes(column.name) === true;
    return { kind: "column", column, enum: own(facts.enums, column.name), isEncrypted };
  }
  if (!hasLabels) return { kind: "unknown", candidates: [] };
  const reference = conventionalReference(key, table, schema);
  if (reference) return reference;
  const candidates = conventionalLists(key, table, schema);
  return candidates.length === 1 && candidates[0]
    ? candidates[0]
    : { kind: "unknown", candidates, missing: missingName(key, facts) };
}

function missingName(key: string, facts: ClassFacts): string | undefined {
  const list = own(facts.lists, key);
  const column = own(facts.references, key)?.column;
  return list
    ? `the table ${list.through} with ${list.own} and ${list.other}`
    : column && `the column ${[column].flat().join(" and ")}`;
}

function declaredMeaning(
  key: string,
  table: Table,
  facts: ClassFacts,
  schema: CatalogIndex,
): ReferenceMeaning | ListMeaning | undefined {
  const reference = own(facts.references, key);
  const list = own(facts.lists, key);
  return (reference && declaredReference(key, reference, table, schema)) ?? (list && declaredList(key, list, schema));
}

function keyOver(table: Table, columns: readonly Column[]): ForeignKey | undefined {
  const covering = table.foreignKeys.filter((key) => columns.every((column) => key.columns.includes(column)));
  return covering.find((key) => key.columns.length === columns.length) ?? covering[0];
}

/** A foreign key knows the parent better than a fact or a name does. */
function pointer(
  table: Table,
  columns: readonly Column[],
  parent: Table | undefined,
  parentColumns?: readonly Column[],
): Pointer {
  const key = keyOver(table, columns);
  if (key === undefined) return { columns, parent, parentColumns, isChecked: false };
  const paired = columns.flatMap((column) => key.parentColumns[key.columns.indexOf(column)] ?? []);
  return { columns, parent: key.parent, parentColumns: paired, isChecked: true };
}

function declaredReference(
  key: string,
  facts: ReferenceFacts,
  table: Table,
  schema: CatalogIndex,
): ReferenceMeaning | undefined {
  const columns = schema.columns(table, facts.column ?? `${key}_id`);
  if (columns === undefined) return undefined;
  const parent = facts.table === undefined ? undefined : schema.table(facts.table);
  const parentColumns = parent && facts.primaryKey ? schema.columns(parent, facts.primaryKey) : undefined;
  const typeColumn =
    facts.typeColumn === undefined && parent ? undefined : schema.column(table, facts.typeColumn ?? `${key}_type`);
  return { kind: "reference", ...pointer(table, columns, parent, parentColumns), typeColumn };
}

function declaredList(key: string, facts: ListFacts, schema: CatalogIndex): ListMeaning | undefined {
  const through = schema.table(facts.through);
  const [ownColumn, other] = (through && schema.columns(through, [facts.own, facts.other])) ?? [];
  if (!through || !ownColumn || !other) return undefined;
  const parent =
    facts.table === undefined ? (tableByColumn(other, schema) ?? schema.table(key)) : schema.table(facts.table);
  return { kind: "list", through, own: ownColumn, other: pointer(through, [other], parent) };
}

function tableByColumn(column: Column, schema: CatalogIndex): Table | undefined {
  return schema.tableOfKind(column.name.replace(/_?id$/i, ""));
}

function conventionalReference(key: string, table: Table, schema: CatalogIndex): ReferenceMeaning | undefined {
  const column = schema.column(table, `${key}_id`);
  if (column) {
    const typeColumn = keyOver(table, [column]) ? undefined : schema.column(table, `${key}_type`);
    const parent = typeColumn ? undefined : (schema.tableOfKind(key) ?? (key === "parent" ? table : undefined));
    return { kind: "reference", ...pointer(table, keyOver(table, [column])?.columns ?? [column], parent), typeColumn };
  }
  const named = table.foreignKeys.filter(({ columns, parentColumns }) =>
    columns.some((each, at) => fold(each.name) === fold(key + (parentColumns[at]?.name ?? ""))),
  );
  const keys =
    named.length > 0 ? named : table.foreignKeys.filter(({ parent }) => fold(singular(parent.bareName)) === fold(key));
  const [only] = keys;
  return only && keys.length === 1
    ? { kind: "reference", ...pointer(table, only.columns, only.parent), typeColumn: undefined }
    : undefined;
}

/** The tables that could join this one to the rows that `key` names, and need nothing else in a row. */
function conventionalLists(key: string, table: Table, schema: CatalogIndex): ListMeaning[] {
  // A wrong guess would empty a table, so a singular key is never taken for a list.
  if (singular(key) === key && !plurals(key)[0]?.endsWith(key)) return [];
  const target = schema.table(key) ?? schema.tableOfKind(singular(key));
  const pointsAt = (through: Table, column: Column, parent: Table | undefined): boolean => {
    const foreignKey = keyOver(through, [column]);
    return foreignKey
      ? foreignKey.parent === parent
      : parent !== undefined && fold(column.name) === fold(`${singular(parent.bareName)}_id`);
  };
  const candidates = schema.catalog.tables.flatMap((through): ListMeaning[] => {
    if (through.kind !== "table" || through === table || through === target) return [];
    const named = schema.column(through, `${singular(key)}_id`);
    const others = named ? [named] : through.columns.filter((column) => pointsAt(through, column, target));
    return others.flatMap((other) =>
      through.columns
        .filter((column) => column !== other && pointsAt(through, column, table))
        .filter((column) => through.columns.every((each) => each === column || each === other || isOptional(each)))
        .map((column) => ({ kind: "list", through, own: column, other: pointer(through, [other], target) })),
    );
  });
  const joined = [table.bareName, key, target?.bareName ?? key].flatMap((name) => [name, singular(name)]);
  const names = new Set(joined.flatMap((first) => joined.map((second) => fold(first + second))));
  const byName = candidates.filter(({ through }) => names.has(fold(through.bareName)));
  if (byName.length === 1) return byName;
  // Rows that point here themselves are a plain has_many, which fixtures cannot give as a list.
  return target && target !== table && target.columns.some((column) => pointsAt(target, column, table))
    ? []
    : candidates;
}

function isOptional({ name, isNullable, hasDefault, isGenerated }: Column): boolean {
  return isNullable || hasDefault || isGenerated || TIMESTAMPS.includes(name);
}
