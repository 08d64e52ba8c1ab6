import * as prism from "@ruby/prism/src/nodes.js";
import { type Finding, finding, type Place } from "../../findings/finding.ts";
import type { Source } from "../../findings/source.ts";
import type { Location, RubyFile } from "../../text/ruby/parser.ts";
import { argumentsOf, blockOf, callsIn, statementsOf } from "../../text/ruby/syntax.ts";
import { readCall } from "../ruby/call.ts";
import { evaluate } from "../ruby/evaluate.ts";
import { textOf } from "../ruby/value.ts";
import { SchemaBuilder } from "./builder.ts";
import type { Conventions } from "./conventions.ts";
import { SCHEMA_COMMAND_HELP } from "./help.ts";
import type { Schema, Table } from "./schema.ts";
import { SchemaScope } from "./scope.ts";
import { Statement, UnreadableStatement } from "./statement.ts";

export interface ParsedSchema {
  /** Undefined when the file is no schema at all. */
  readonly schema?: Schema;
  /** The last migration that it includes. */
  readonly migration?: string;
  readonly findings: readonly Finding[];
}

/** Calls beside the `define` block that create nothing. */
const PREAMBLE = ["require", "require_relative", "load_schema_migrations"];

export function parseSchema(source: Source, file: RubyFile, conventions: Conventions): ParsedSchema {
  const placeOf = ({ startOffset, length }: Location): Place =>
    source.place(file.offsetOf(startOffset), file.offsetOf(startOffset + length));
  if (file.error) {
    const help = "Look for a merge conflict, or dump the schema again with `bin/rails db:schema:dump`.";
    return {
      findings: [
        finding("schema-error", `this is not valid Ruby: ${file.error.message}`, placeOf(file.error.location), {
          help,
        }),
      ],
    };
  }
  const top = statementsOf(file.body);
  const define = top.find((node) => node instanceof prism.CallNode && node.name === "define" && blockOf(node));
  if (!(define instanceof prism.CallNode)) {
    const message = "this file has no ActiveRecord::Schema.define block";
    return { findings: [finding("schema-error", message, source.place(0), { help: SCHEMA_COMMAND_HELP })] };
  }
  const [version] = define.receiver instanceof prism.CallNode ? argumentsOf(define.receiver) : [];
  const builder = new SchemaBuilder(placeOf(define.location), {
    ...conventions,
    version: Number(evaluate(version, { file }) ?? conventions.version),
  });
  const { schema, findings } = builder;
  const scope = new SchemaScope(file, source.text, conventions.adapter);

  const read = (nodes: Iterable<prism.Node>, table?: Table): void => {
    for (const node of nodes) {
      const place = placeOf(node.location);
      try {
        const call = declaration(node, table !== undefined);
        const created = builder.add(new Statement(readCall(call, scope), place), table);
        if (created) read(scope.statementsIn(blockOf(call)?.body), created);
      } catch (thrown) {
        if (!(thrown instanceof UnreadableStatement)) throw thrown;
        findings.push(
          finding("schema-error", `only Rails can run this statement: ${thrown.message}`, place, {
            help: SCHEMA_COMMAND_HELP,
          }),
        );
      }
    }
  };
  read(scope.statementsIn(blockOf(define)?.body));
  read(top.filter((node) => node !== define && !(node instanceof prism.CallNode && PREAMBLE.includes(node.name))));

  for (const comment of file.comments.filter((one) => file.slice(one).startsWith("# Could not dump table"))) {
    const help = "If the table has fixtures, keep the schema as SQL: config.active_record.schema_format = :sql";
    findings.push(finding("schema-skipped", "Rails left a table out of this schema", placeOf(comment), { help }));
  }
  return { schema, migration: textOf(readCall(define, { file }).options.get("version")), findings };
}

/** The call that a statement must be: one without a receiver, or in a table's block one on the table. */
function declaration(node: prism.Node, isInTable: boolean): prism.CallNode {
  if (node instanceof prism.CallNode) {
    const { receiver } = node;
    const isOfTable =
      receiver instanceof prism.LocalVariableReadNode || receiver instanceof prism.ItLocalVariableReadNode;
    if (isInTable ? isOfTable : receiver === null) return node;
    // Some gems chain their calls: create_trigger("name").on("table").
    const first = [...callsIn(receiver)].find((call) => call.receiver === null);
    if (first) throw new UnreadableStatement(`${first.name} is not known`);
  }
  throw new UnreadableStatement("it is Ruby code, not a declaration");
}
