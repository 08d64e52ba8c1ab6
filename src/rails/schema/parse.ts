import * as prism from "@ruby/prism/src/nodes.js";
import { type Finding, finding, type Place } from "../../findings/finding.ts";
import type { Source } from "../../findings/source.ts";
import type { Inflector } from "../inflector.ts";
import { readCall } from "../ruby/call.ts";
import { evaluate } from "../ruby/evaluate.ts";
import type { Location, RubyFile } from "../ruby/parser.ts";
import { argumentsOf, blockOf, callsIn, constantPathOf, statementsOf } from "../ruby/syntax.ts";
import { textOf } from "../ruby/value.ts";
import { SCHEMA_COMMAND_HELP } from "./help.ts";
import type { Schema, Table } from "./schema.ts";
import { signsOf } from "./signs.ts";
import { Statement, UnreadableStatement } from "./statement.ts";
import { addToTable, type Conventions, readTable } from "./tables.ts";

export interface ParsedSchema {
  /** Undefined when the file is no schema at all. */
  readonly schema?: Schema;
  /** The last migration that it includes. */
  readonly migration?: string;
  readonly findings: readonly Finding[];
}

/** Statements of Rails and of gems for what holds no fixture and changes no row. */
const HARMLESS =
  /^(create|add)_(\w+_)?(view|statistics|search_index|text_search_\w+|aggregate|publication)$|^(set|change)_\w+_comment$/;

export function parseSchema(source: Source, file: RubyFile, inflector: Inflector): ParsedSchema {
  const placeOf = ({ startOffset, length }: Location): Place =>
    source.place(file.offsetOf(startOffset), file.offsetOf(startOffset + length));
  if (file.error) {
    return {
      findings: [
        finding("schema-error", `This is not valid Ruby: ${file.error.message}`, placeOf(file.error.location)),
      ],
    };
  }
  const top = statementsOf(file.body);
  const define = top.find((node) => node instanceof prism.CallNode && node.name === "define" && blockOf(node));
  if (!(define instanceof prism.CallNode)) {
    const message = "This file has no ActiveRecord::Schema.define block";
    return { findings: [finding("schema-error", message, source.place(0), { help: SCHEMA_COMMAND_HELP })] };
  }
  const reader = new SchemaReader(file, placeOf, define, inflector);
  reader.read(statementsOf(blockOf(define)?.body ?? null));
  reader.read(top.filter((node) => node !== define && !isAboutFile(node)));
  reader.readComments();
  const migration = textOf(readCall(define, { file }).options.get("version"));
  return { schema: reader.schema, migration, findings: reader.findings };
}

function isAboutFile(node: prism.Node): boolean {
  return (
    node instanceof prism.CallNode && ["require", "require_relative", "load_schema_migrations"].includes(node.name)
  );
}

class SchemaReader {
  readonly schema: Schema;
  readonly findings: Finding[] = [];
  readonly #file: RubyFile;
  readonly #placeOf: (location: Location) => Place;
  readonly #conventions: Conventions;
  /** Tables and views that were left out. What else is said of them is no new finding. */
  readonly #absent = new Set<string>();

  constructor(file: RubyFile, placeOf: (location: Location) => Place, define: prism.CallNode, inflector: Inflector) {
    this.#file = file;
    this.#placeOf = placeOf;
    const [version] = define.receiver instanceof prism.CallNode ? argumentsOf(define.receiver) : [];
    this.#conventions = { version: Number(evaluate(version, { file }) ?? 0), inflector };
    const place = placeOf(define.location);
    this.schema = {
      place,
      namespaces: [],
      extensions: [],
      enums: [],
      tables: [],
      virtualTables: [],
      scripts: [],
      rows: [],
      signs: [],
    };
  }

  /** The statements of the schema's block, or of a table's. */
  read(nodes: readonly prism.Node[], table?: Table): void {
    for (const node of nodes) {
      const place = this.#placeOf(node.location);
      try {
        const statement = this.#statement(node, place, table !== undefined);
        const isKnown = table ? addToTable(table, statement, this.#conventions) : this.#add(statement, node);
        if (!isKnown) throw new UnreadableStatement(`${table ? "t." : ""}${statement.name} is not known`);
        this.schema.signs.push(...signsOf(statement));
      } catch (thrown) {
        if (!(thrown instanceof UnreadableStatement)) throw thrown;
        const message = `Only Rails can run this statement: ${thrown.message}`;
        this.findings.push(finding("schema-error", message, place, { help: SCHEMA_COMMAND_HELP }));
      }
    }
  }

  /** Rails leaves a comment in place of a table that it cannot describe. */
  readComments(): void {
    for (const location of this.#file.comments) {
      if (!this.#file.slice(location).startsWith("# Could not dump table")) continue;
      const help = "Keep the schema as SQL (config.active_record.schema_format = :sql) if the table has fixtures.";
      this.findings.push(
        finding("schema-skipped", "Rails left a table out of this schema", this.#placeOf(location), { help }),
      );
    }
  }

  #statement(node: prism.Node, place: Place, isInTable: boolean): Statement {
    if (!(node instanceof prism.CallNode)) throw new UnreadableStatement("it is Ruby code, not a declaration");
    const { receiver } = node;
    const isOfTable =
      receiver instanceof prism.LocalVariableReadNode || receiver instanceof prism.ItLocalVariableReadNode;
    if (isInTable ? !isOfTable : receiver !== null) {
      const start = [...callsIn(node)].find((call) => call.receiver === null)?.name ?? constantPathOf(receiver);
      throw new UnreadableStatement(`${start ?? node.name} is not known`);
    }
    return new Statement(readCall(node, { file: this.#file }), place);
  }

  #add(statement: Statement, node: prism.Node): boolean {
    const { name, place } = statement;
    const { schema } = this;
    if (name === "create_table") this.#addTable(statement, node);
    else if (name === "create_schema") schema.namespaces.push({ name: statement.argument(0), place });
    else if (name === "enable_extension") schema.extensions.push({ name: statement.argument(0), place });
    else if (name === "create_enum")
      schema.enums.push({ name: statement.argument(0), values: statement.argumentList(1), place });
    else if (name === "create_virtual_table") {
      schema.virtualTables.push({
        name: statement.argument(0),
        module: statement.argument(1),
        arguments: statement.argumentList(2),
        place,
      });
    } else if (name === "execute")
      schema.scripts.push({ sql: statement.argument(0), isBeforeTables: schema.tables.length === 0, place });
    else if ((name === "create_function" || name === "create_trigger") && statement.has("sql_definition")) {
      schema.scripts.push({
        sql: statement.text("sql_definition") ?? "",
        isBeforeTables: name === "create_function",
        place,
      });
    } else if (HARMLESS.test(name)) this.#skip(statement);
    else return name.startsWith("add_") && this.#alterTable(statement);
    return true;
  }

  #addTable(statement: Statement, node: prism.Node): void {
    this.#absent.add(statement.argument(0));
    const table = readTable(statement, this.#conventions);
    this.#absent.delete(table.name);
    this.schema.tables.push(table);
    this.read(statementsOf(node instanceof prism.CallNode ? (blockOf(node)?.body ?? null) : null), table);
  }

  /** `add_index "users", …` is `t.index …`, and so with the others. */
  #alterTable(statement: Statement): boolean {
    const name = statement.name.slice("add_".length).replace(/^reference$/, "references");
    const isChange = /^(index|foreign_key|\w+_constraint|column|references|timestamps)$/.test(name);
    if (!isChange || this.#absent.has(statement.argument(0))) return isChange;
    const table = this.schema.tables.find((one) => one.name === statement.argument(0));
    if (table) return addToTable(table, statement.with({ name, values: statement.values.slice(1) }), this.#conventions);
    const message = `${statement.name} names the table ${statement.argument(0)}, which this schema does not create`;
    this.findings.push(
      finding("schema-error", message, statement.place, {
        help: "Dump the schema again with `bin/rails db:schema:dump`.",
      }),
    );
    return true;
  }

  #skip({ name, values, place }: Statement): void {
    const subject = textOf(values[0]) ?? "";
    this.#absent.add(subject);
    const message = `${`${name} ${subject}`.trim()} is left out: it cannot affect the rows`;
    this.findings.push(
      finding("schema-skipped", message, place, {
        help: `If your tests need it: ${SCHEMA_COMMAND_HELP.replace("Let", "let")}`,
      }),
    );
  }
}
