import type { Column, Table } from "../model/catalog.ts";
import { type ListFacts, TIMESTAMPS } from "../model/set-facts.ts";
import type { CatalogIndex } from "./catalog-index.ts";
import { fold, isPlural, singular, withoutId } from "./names.ts";
import { keyOver, type Pointer, pointerOver } from "./pointer.ts";
import { isFilledWhenOmitted } from "./timestamps.ts";

/** A key whose value is several labels, each of which becomes a row of a join table. */
export interface ListRole {
  readonly kind: "list";
  readonly through: Table;
  /** The join table's column for the row that has the list. */
  readonly own: Column;
  readonly other: Pointer;
}

export function declaredList(key: string, facts: ListFacts, schema: CatalogIndex): ListRole | undefined {
  const through = schema.table(facts.through);
  const [own, other] = (through && schema.columns(through, [facts.own, facts.other])) ?? [];
  if (!through || !own || !other) return undefined;
  const parent =
    facts.table === undefined
      ? (schema.tableOfKind(other.name.replace(/_?id$/i, "")) ?? schema.table(key))
      : schema.table(facts.table);
  return { kind: "list", through, own, other: pointerOver(through, [other], parent) };
}

/** The tables that could join this one to the rows that `key` names, and need nothing else in a row. */
export function conventionalLists(key: string, table: Table, schema: CatalogIndex): ListRole[] {
  // A wrong guess would empty a table, so a singular key is never taken for a list.
  if (!isPlural(key)) return [];
  const target = schema.table(key) ?? schema.tableOfKind(singular(key));
  const names = [table.bareName, key, target?.bareName ?? key].flatMap((name) => [name, singular(name)]);
  const joinedNames = new Set(names.flatMap((first) => names.map((second) => fold(first + second))));
  const isWellNamed = (through: Table): boolean => joinedNames.has(fold(through.bareName));
  const joins = schema.catalog.tables
    .filter((through) => through.kind === "table" && through !== table && through !== target)
    .flatMap((through) => {
      const named = schema.column(through, `${singular(key)}_id`);
      return (named ? [named] : columnsPointingAt(through, target)).flatMap((other) => {
        const owns = columnsPointingAt(through, table).filter((own) => own !== other);
        return (owns.length === 0 && isWellNamed(through) ? onlyOtherId(through, other) : owns).map(
          (own): ListRole => ({ kind: "list", through, own, other: pointerOver(through, [other], target) }),
        );
      });
    });
  // Rows that point here themselves are a plain has_many, which fixtures cannot give as a list.
  const isHasMany = target !== undefined && target !== table && columnsPointingAt(target, table).length > 0;
  const choose = (isFilled: (column: Column) => boolean): ListRole[] => {
    const usable = joins.filter((join) => needsNothingElse(join, isFilled));
    const wellNamed = usable.filter(({ through }) => isWellNamed(through));
    return wellNamed.length === 1 ? wellNamed : isHasMany ? [] : usable;
  };
  // A table that needs other timestamps than Rails' is never a rival to one that does not.
  const simplest = choose(({ name }) => TIMESTAMPS.includes(name));
  return simplest.length > 0 ? simplest : choose(isFilledWhenOmitted);
}

function columnsPointingAt(table: Table, parent: Table | undefined): Column[] {
  if (parent === undefined) return [];
  const usualName = fold(`${singular(parent.bareName)}_id`);
  return table.columns.filter((column) => {
    const key = keyOver(table, [column]);
    return key ? key.parent === parent : fold(column.name) === usualName;
  });
}

/** A join table that is named after both sides may call its own side anything, unless a foreign key says otherwise. */
function onlyOtherId(through: Table, other: Column): Column[] {
  const ids = through.columns.filter((column) => column !== other && withoutId(column.name) !== undefined);
  return ids.length === 1 && keyOver(through, ids) === undefined ? ids : [];
}

function needsNothingElse({ through, own, other }: ListRole, isFilled: (column: Column) => boolean): boolean {
  return through.columns
    .filter((column) => column !== own && !other.columns.includes(column))
    .every((column) => column.isNullable || column.hasDefault || column.isGenerated || isFilled(column));
}
