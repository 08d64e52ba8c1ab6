import { type Finding, finding, type Place } from "../../findings/finding.ts";
import { textOf } from "../ruby/value.ts";
import type { Conventions } from "./conventions.ts";
import { SCHEMA_COMMAND_HELP } from "./help.ts";
import type { Schema, Table } from "./schema.ts";
import { type Statement, UnreadableStatement } from "./statement.ts";
import { addToTable, readTable } from "./tables.ts";

/** Statements of Rails and of gems for what holds no fixture and changes no row. */
const HARMLESS = /^(create|add)_(\w+_)?(view|statistics|search_index|text_search_\w+|aggregate|publication)$|_comment$/;

/** `add_index "users", …` is `t.index …`, and so with the others. */
const TABLE_CHANGES = new Map([
  ...[
    "index",
    "foreign_key",
    "check_constraint",
    "unique_constraint",
    "exclusion_constraint",
    "column",
    "timestamps",
  ].map((name): [string, string] => [`add_${name}`, name]),
  ["add_reference", "references"],
]);

/** Gathers a schema from its statements. */
export class SchemaBuilder {
  readonly schema: Schema;
  readonly findings: Finding[] = [];
  readonly #conventions: Conventions;
  /** Every table and view that was named. If one was left out with a finding, its indexes need no further finding. */
  readonly #named = new Set<string | undefined>();

  constructor(place: Place, conventions: Conventions) {
    this.schema = {
      place,
      namespaces: [],
      extensions: [],
      enums: [],
      tables: [],
      virtualTables: [],
      scripts: [],
      rows: [],
      words: [],
    };
    this.#conventions = conventions;
  }

  /** Adds a statement of the schema, or of a table's block. Gives the table that it creates, if it does. */
  add(statement: Statement, table?: Table): Table | undefined {
    const { name } = statement;
    this.schema.words.push(name, ...statement.optionNames.map((option) => `${option}:`));
    if (table) {
      if (!addToTable(table, statement, this.#conventions)) throw new UnreadableStatement(`t.${name} is not known`);
      return undefined;
    }
    if (name.startsWith("create_")) this.#named.add(textOf(statement.values[0]));
    if (name === "create_table") {
      const created = readTable(statement, this.#conventions);
      this.schema.tables.push(created);
      return created;
    }
    const change = TABLE_CHANGES.get(name);
    if (change) this.#changeTable(statement, change);
    else if (HARMLESS.test(name)) this.#skip(statement);
    else this.#addObject(statement);
    return undefined;
  }

  #addObject(statement: Statement): void {
    const { name: kind, place } = statement;
    const { namespaces, extensions, enums, virtualTables, scripts, tables } = this.schema;
    if (kind === "create_schema") namespaces.push({ name: statement.argument(0), place });
    else if (kind === "enable_extension") extensions.push({ name: statement.argument(0), place });
    else if (kind === "create_enum")
      enums.push({ name: statement.argument(0), values: statement.argumentList(1), place });
    else if (kind === "execute")
      scripts.push({ sql: statement.argument(0), isBeforeTables: tables.length === 0, place });
    else if (kind === "create_virtual_table") {
      virtualTables.push({
        name: statement.argument(0),
        module: statement.argument(1),
        arguments: statement.argumentList(2),
        place,
      });
    } else {
      const sql =
        kind === "create_function" || kind === "create_trigger" ? statement.text("sql_definition") : undefined;
      if (sql === undefined) throw new UnreadableStatement(`${kind} is not known`);
      scripts.push({ sql, isBeforeTables: kind === "create_function", place });
    }
  }

  #changeTable(statement: Statement, change: string): void {
    const name = statement.argument(0);
    const table = this.schema.tables.find((one) => one.name === this.#conventions.tableName(name));
    if (table)
      addToTable(table, statement.with({ name: change, values: statement.values.slice(1) }), this.#conventions);
    else if (!this.#named.has(name)) {
      const message = `${statement.name} names the table ${name}, which this schema does not create`;
      this.findings.push(finding("schema-error", message, statement.place, { help: SCHEMA_COMMAND_HELP }));
    }
  }

  #skip({ name, values, place }: Statement): void {
    const subject = [name, textOf(values[0])].join(" ").trim();
    const help = `Nothing to do, unless your tests need it. ${SCHEMA_COMMAND_HELP}`;
    this.findings.push(finding("schema-skipped", `${subject} is left out: it cannot affect the rows`, place, { help }));
  }
}
