import { createHash } from "node:crypto";
import { englishInflector, type Inflector } from "../../text/inflector.ts";
import { optionsOf } from "../ruby/call.ts";
import type { Conventions } from "./conventions.ts";
import type { Check, Deferral, Exclusion, ForeignKey, Index, IndexColumn, Table } from "./schema.ts";
import type { Statement } from "./statement.ts";

const ENGLISH = englishInflector();
const ACTIONS = ["cascade", "nullify", "restrict"] as const;

export function readIndex(table: Table, statement: Statement): Index {
  const names = statement.argumentList(0);
  const [first = ""] = names;
  const isExpression = typeof statement.values[0] === "string" && /\W/.test(first) && !hasColumn(table, first);
  const words = isExpression ? (first.match(/\w+/g) ?? []).join("_") : names.join("_and_");
  return {
    name: statement.text("name") ?? `index_${unqualified(table.name)}_on_${words}`,
    place: statement.place,
    columns: isExpression ? [] : names.map((name) => indexColumn(name, statement)),
    expression: isExpression ? first : undefined,
    isUnique: statement.flag("unique") || statement.text("type") === "unique",
    nullsNotDistinct: statement.flag("nulls_not_distinct"),
    where: statement.text("where"),
    using: statement.text("using"),
    type: statement.text("type") === "unique" ? undefined : statement.choice("type", ["fulltext", "spatial"]),
    include: statement.list("include"),
  };
}

/** Each of these options is one value for all columns, or a hash by column. */
function indexColumn(name: string, statement: Statement): IndexColumn {
  const forColumn = (option: string): Statement => {
    const value = statement.option(option);
    return statement.with({
      options: new Map([[option, (value instanceof Map ? optionsOf(value).get(name) : value) ?? null]]),
    });
  };
  return {
    name,
    order: forColumn("order").text("order"),
    length: forColumn("length").integer("length"),
    opclass: forColumn("opclass").text("opclass"),
  };
}

export function readUniqueConstraint(table: Table, statement: Statement): Index {
  const names = statement.argumentList(0);
  return {
    name: statement.text("name") ?? railsName("uniq", `${table.name}_${names.join("_and_")}_unique`),
    place: statement.place,
    columns: names.map((name) => ({ name })),
    isUnique: true,
    isConstraint: true,
    deferrable: deferral(statement),
    nullsNotDistinct: statement.flag("nulls_not_distinct"),
  };
}

export function readCheck(table: Table, statement: Statement): Check {
  const sql = statement.argument(0);
  const name = statement.text("name") ?? railsName("chk", `${table.name}_${sql}_chk`);
  return { name, place: statement.place, sql, isValidated: statement.flag("validate", true) };
}

export function readExclusion(table: Table, statement: Statement): Exclusion {
  const sql = statement.argument(0);
  return {
    name: statement.text("name") ?? railsName("excl", `${table.name}_${sql}_excl`),
    place: statement.place,
    sql,
    using: statement.text("using"),
    where: statement.text("where"),
    deferrable: deferral(statement),
  };
}

export function readForeignKey(table: Table, statement: Statement, { inflector, tableName }: Conventions): ForeignKey {
  const parent = statement.argument(0);
  const parentColumns = statement.list("primary_key") ?? ["id"];
  const suffixes = parentColumns.length > 1 ? parentColumns : ["id"];
  const columns = statement.list("column") ?? suffixes.map((suffix) => impliedColumn(table, parent, suffix, inflector));
  return {
    name: statement.text("name") ?? railsName("fk", `${table.name}_${columns.join("_and_")}_fk`),
    place: statement.place,
    columns,
    parent: tableName(parent),
    parentColumns,
    onDelete: statement.choice("on_delete", ACTIONS),
    onUpdate: statement.choice("on_update", ACTIONS),
    deferrable: deferral(statement),
    isValidated: statement.flag("validate", true),
  };
}

/** Some of an application's inflections and prefixes cannot be read, so the first likely name that is a column wins. */
function impliedColumn(table: Table, parent: string, suffix: string, inflector: Inflector): string {
  const name = unqualified(parent);
  const stems = [name, name.slice(name.indexOf("_") + 1)];
  const candidates = stems.flatMap((stem) => [inflector.singular(stem), ENGLISH.singular(stem), stem]);
  return `${candidates.find((stem) => hasColumn(table, `${stem}_${suffix}`)) ?? candidates[0]}_${suffix}`;
}

function hasColumn(table: Table, name: string): boolean {
  return table.columns.some((column) => column.name === name);
}

function deferral(statement: Statement): Deferral | undefined {
  const value = statement.option("deferrable");
  if (typeof value === "boolean") return value ? "immediate" : undefined;
  return statement.choice("deferrable", ["immediate", "deferred"]);
}

/** The name that Rails gives a constraint, which migrations and error handlers may rely on. */
function railsName(kind: string, identity: string): string {
  return `${kind}_rails_${createHash("sha256").update(identity).digest("hex").slice(0, 10)}`;
}

function unqualified(table: string): string {
  return table.slice(table.indexOf(".") + 1);
}
