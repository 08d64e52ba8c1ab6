import type { ListFacts, ReferenceFacts } from "../../model/set-facts.ts";
import { UNKNOWN_OPTIONS } from "../ruby/call.ts";
import { nameOf, namesOf, type Value } from "../ruby/value.ts";
import { type Definition, parentsOf } from "./definition.ts";
import type { Association, Model } from "./model.ts";
import type { Models } from "./models.ts";

export function referenceFacts(association: Association, models: Models): ReferenceFacts | undefined {
  const { macro, name, options } = association;
  const column = macro === "belongs_to" ? foreignKey(association, models) : undefined;
  // Where the association and its column have the same name, Rails reads the fixture's value as the column's.
  if (column === undefined || column === name) return undefined;
  if (options.get("polymorphic")) return { column, typeColumn: nameOf(options.get("foreign_type")) ?? `${name}_type` };
  const target = targetOf(association, models);
  const table = target && models.tableOf(target);
  const primaryKey = keyOf(options.get("primary_key") ?? (target && models.setting(target, "primary_key")));
  const fits = primaryKey !== undefined && Array.isArray(primaryKey) === Array.isArray(column);
  return { column, ...(table && { table }), ...(fits && { primaryKey }) };
}

export function listFacts(association: Association, model: Model, models: Models): ListFacts | undefined {
  if (association.macro === "has_and_belongs_to_many") return joinTableFacts(association, models);
  const { macro, name, options } = association;
  const through = associationNamed(options.get("through"), model);
  if (macro !== "has_many" || !through || through.macro === "belongs_to" || through.options.has("through"))
    return undefined;
  const join = targetOf(through, models);
  if (join === undefined) return undefined;
  const names = namesOf(options.get("source")) ?? [models.inflector.singular(name), name];
  const source = names.map((one) => models.of(join).associations.get(one)).find((one) => one?.macro === "belongs_to");
  if (source === undefined) return undefined;
  const sourceType = nameOf(options.get("source_type"));
  const target = sourceType ? classNear(join, sourceType, models) : targetOf(source, models);
  const table = target && models.tableOf(target);
  return list(models.tableOf(join), foreignKey(through, models), foreignKey(source, models), table);
}

/** One column, or the several of a composite key. */
export function keyOf(value: Value): string | string[] | undefined {
  const names = namesOf(value);
  return names?.length === 1 ? names[0] : names;
}

function associationNamed(value: Value, { associations }: Model): Association | undefined {
  const name = nameOf(value);
  return name === undefined ? undefined : associations.get(name);
}

function joinTableFacts(association: Association, models: Models): ListFacts | undefined {
  const { name, options, owner } = association;
  const target = targetOf(association, models);
  const table = target && models.tableOf(target);
  const className = nameOf(options.get("class_name"));
  const other = className ? models.inflector.snakeName(className) : models.inflector.singular(name);
  return list(
    options.has("join_table") ? nameOf(options.get("join_table")) : joinTableName(models.tableOf(owner), table),
    foreignKey(association, models),
    options.has("association_foreign_key") ? keyOf(options.get("association_foreign_key")) : `${other}_id`,
    table,
  );
}

/** Both names in order, with a prefix that they share said once: `shop_items_tags`. */
function joinTableName(one: string | undefined, other: string | undefined): string | undefined {
  if (one === undefined || other === undefined) return undefined;
  const both = [one, other].sort().join(" ");
  return both.replace(/^(.*[_.])(.+) \1(.+)$/, "$1$2 $3").replace(" ", "_");
}

function list(
  through: string | undefined,
  own: unknown,
  other: unknown,
  table: string | undefined,
): ListFacts | undefined {
  if (through === undefined || typeof own !== "string" || typeof other !== "string") return undefined;
  return { through, own, other, ...(table && { table }) };
}

function foreignKey(association: Association, models: Models): string | string[] | undefined {
  const { macro, name, options, owner } = association;
  const given = ["foreign_key", "query_constraints", UNKNOWN_OPTIONS].find((option) => options.has(option));
  if (given) return keyOf(options.get(given));
  if (macro === "belongs_to") return `${name}_id`;
  if (options.has("as")) return `${nameOf(options.get("as"))}_id`;
  const target = targetOf(association, models);
  const inverse = target && associationNamed(options.get("inverse_of"), models.of(target));
  return inverse?.macro === "belongs_to" ? foreignKey(inverse, models) : `${models.inflector.snakeName(owner.name)}_id`;
}

function targetOf({ macro, name, options, owner }: Association, models: Models): Definition | undefined {
  const implied = macro === "belongs_to" || macro === "has_one" ? name : models.inflector.singular(name);
  const className = options.has("class_name") ? nameOf(options.get("class_name")) : implied;
  return className === undefined || options.get("polymorphic") ? undefined : classNear(owner, className, models);
}

/** Rails looks inside the class, then in each module around it. */
function classNear(owner: Definition, name: string, { namespace }: Models): Definition | undefined {
  return namespace.findNear(name, [owner.name, ...parentsOf(owner.name)], ({ isModule }) => !isModule);
}
