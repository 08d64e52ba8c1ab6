import type { Dialect } from "../../engines/dialect.ts";
import { POSTGRES_TYPES } from "./column-types.ts";
import type { Statement } from "./statement.ts";

const STATEMENTS = new Map<string, Dialect>([
  ["create_schema", "postgres"],
  ["enable_extension", "postgres"],
  ["create_enum", "postgres"],
  ["create_function", "postgres"],
  ["create_trigger", "postgres"],
  ["exclusion_constraint", "postgres"],
  ["unique_constraint", "postgres"],
  ["create_virtual_table", "sqlite"],
]);

const OPTIONS = new Map<string, Dialect>([
  ["array", "postgres"],
  ["opclass", "postgres"],
  ["charset", "mysql"],
  ["unsigned", "mysql"],
  ["size", "mysql"],
  ["length", "mysql"],
]);

/** The engines that a statement points to. A schema.rb does not say which one it was dumped from. */
export function signsOf(statement: Statement): Dialect[] {
  const { name, optionNames } = statement;
  // Applications give MySQL and SQLite a `uuid` type of their own.
  const ofName = POSTGRES_TYPES.has(name) && name !== "uuid" ? "postgres" : STATEMENTS.get(name);
  return [ofName, ...optionNames.map((option) => OPTIONS.get(option))].filter((sign) => sign !== undefined);
}
