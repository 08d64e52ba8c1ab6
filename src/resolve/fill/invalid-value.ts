import { type Finding, finding } from "../../findings/finding.ts";
import type { Column } from "../../model/catalog.ts";
import { type Node, withoutColon } from "../../model/node.ts";
import type { RowNumber } from "../../model/row-number.ts";
import { Objection } from "../../values/objection.ts";
import { castAsRails } from "../../values/rails-cast.ts";
import { shown } from "../../values/shown.ts";
import { notAmong } from "../../values/text.ts";
import { editsOfValue } from "../edits.ts";
import { factsHint } from "../facts-hint.ts";
import type { ColumnRole } from "../key-role.ts";
import type { TableDraft, WrittenCell } from "../table-draft.ts";
import type { CellReader } from "./cell-reader.ts";
import { patternIn } from "./patterns.ts";

/** A value that may be a label or the name of an enum. */
const WORD = /^\p{L}[\p{L}\d_ -]*$/u;

/** Reports a value that does not fit. If `rules` lowers the error, the cell gets what Rails would store, or its default. */
export function rejectValue(at: WrittenCell, role: ColumnRole, objection: Objection, reader: CellReader): void {
  const { draft, part, row, cell } = at;
  const { column } = role;
  const node = part.fixture.rows.node(cell);
  const { rule, problem, help, correction } = withBetterHelp(objection, node, role, at, reader.isForRails);
  const value = node.kind === "scalar" ? shown(node.text) : `a ${node.kind}`;
  const message = `${draft.describe(row)}: ${value} for ${column.name} (${column.typeName}) ${problem}`;
  const edits = correction && editsOfValue(part.fixture, node, correction);
  const details = { help, ...draft.about(row, column), ...(edits?.length ? { edits } : {}) };
  const found = finding(rule, message, part.fixture.place(node.start, node.end), details);
  if (rule !== "invalid-value") {
    draft.findings.add(found, column.name);
    draft.set(row, column, objection.cell);
  } else if (!draft.reject(row, found, column.name, [column]) && reader.isForRails) {
    draft.set(row, column, castAsRails(node, column.type, reader.encoderOf(column)));
  }
}

/** The encoder knows only the column's type. The row may show what was really meant. */
function withBetterHelp(
  objection: Objection,
  node: Node,
  { column, enum: mapping }: ColumnRole,
  { part }: WrittenCell,
  isForRails: boolean,
): Objection {
  if (node.kind !== "scalar" || objection.rule !== "invalid-value" || objection.correction?.isSyntax) return objection;
  const withHelp = (help: string): Objection => new Objection(objection.problem, help);
  if (/\{\{.*\}\}/.test(node.text))
    return withHelp("This looks like a Go template. Give `template-data` to have it run.");
  if (node.tag === undefined && patternIn(node, part.fixture.conventions) instanceof RegExp)
    return withHelp(
      "This is a pattern of an expected dataset. Give such a file to `verify`, and leave it out of `fixtures`.",
    );
  const word = withoutColon(node.text);
  if (!WORD.test(word)) return objection;
  if (mapping) {
    const names = Object.keys(mapping);
    return notAmong(word, names, "is not a name in its enum", `The enum's names are ${names.join(", ")}.`);
  }
  if (part.isFilledIn && column.name.endsWith("_id")) {
    return withHelp(
      isForRails
        ? `To refer to a row by its label, write ${column.name.slice(0, -3)}: ${word}.`
        : `Write the key of the row that is meant, or add a row labelled ${word} to the fixtures.`,
    );
  }
  if (!part.isFilledIn || column.type.kind !== "integer") return objection;
  const hint = factsHint(part.set, `enums: { ${column.name}: { ${word}: NUMBER } }`);
  return withHelp(`${objection.help} If it is a name in an enum, give the numbers ${hint}`);
}

export function idTooLarge(draft: TableDraft, row: RowNumber, column: Column, set: string): Finding {
  const message = `${draft.describe(row)}: the id made from its label does not fit ${column.name} (${column.typeName})`;
  const help = `Give the row its own ${column.name}, or leave ids to the database ${factsHint(set, "plain: true")}`;
  return finding("invalid-value", message, draft.place(row), { help, ...draft.about(row, column) });
}

export function notALabel({ draft, part, row, cell }: WrittenCell, node: Node): Finding {
  const { rows, place } = part.fixture;
  const message = `${draft.describe(row)} has a ${node.kind} where a label should be`;
  return finding("invalid-value", message, place(node.start, node.end), {
    help: "Write the label of the row that is meant.",
    ...draft.about(row, { name: rows.keyText(cell) }),
  });
}
