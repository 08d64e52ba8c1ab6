import { type Finding, finding } from "../findings/finding.ts";
import { nearest } from "../findings/nearest.ts";
import type { Column, Table } from "../model/catalog.ts";
import type { Fixture } from "../model/fixture.ts";
import { placeOfKey } from "../model/fixture.ts";
import type { Node } from "../model/node.ts";
import type { Objection } from "../values/objection.ts";
import type { ColumnMeaning, UnknownMeaning } from "./key-role.ts";
import type { Part, TableRows } from "./table-rows.ts";

const LONGEST_SHOWN = 60;
const MOST_COLUMNS_LISTED = 20;
/** Suggesting costs a pass over all labels, so only the first mistakes in a large set get one. */
const SUGGESTION_BUDGET = 5_000_000;
const spentOnSuggestions = new WeakMap<TableRows, number>();

export function shown(text: string): string {
  return JSON.stringify(text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text);
}

function factsHint(set: string, lines: string): string {
  return `in fixload.yml:\nsets:\n  ${set}:\n    ${lines.replaceAll("\n", "\n    ")}`;
}

export function invalidValue(
  load: TableRows,
  row: number,
  meaning: ColumnMeaning,
  objection: Objection,
  node: Node,
  part: Part,
  followsRails: boolean,
): Finding {
  const { column } = meaning;
  const value = node.kind === "scalar" ? shown(node.text) : `a ${node.kind}`;

  const word =
    node.kind === "scalar" && objection.rule === "invalid-value"
      ? /^:?(\p{L}[\p{L}\d_ -]*)$/u.exec(node.text)?.[1]
      : undefined;
  let { problem, help } = objection;
  if (node.kind === "scalar" && /\{\{.*\}\}/.test(node.text)) {
    help = "This looks like a Go template, which Fixload does not run. Write it in ERB (<%= … %>).";
  } else if (word !== undefined && meaning.enum) {
    const near = nearest(word, Object.keys(meaning.enum));
    problem = "is not a name in its enum";
    help = `${near ? `Did you mean ${near}? ` : ""}The enum's names are ${Object.keys(meaning.enum).join(", ")}.`;
  } else if (word !== undefined && followsRails && column.name.endsWith("_id")) {
    help = `To refer to a row by its label, write ${column.name.slice(0, -3)}: ${word}.`;
  } else if (word !== undefined && followsRails && column.type.kind === "integer") {
    help += ` If it is a name in an enum, give the numbers ${factsHint(part.set, `enums: { ${column.name}: { ${word}: NUMBER } }`)}`;
  }
  const message = `${load.describe(row)}: ${value} for ${column.name} (${column.typeName}) ${problem}`;
  return finding(objection.rule, message, part.fixture.place(node.start, node.end), { help });
}

export function idTooLarge(load: TableRows, row: number, column: Column, set: string): Finding {
  const message = `${load.describe(row)}: the id made from its label does not fit ${column.name} (${column.typeName})`;
  const help = `Give the row its own ${column.name}, or leave ids to the database ${factsHint(set, "plain: true")}`;
  return finding("invalid-value", message, load.place(row), { help });
}

/** The column that an unknown key was probably meant for, and how to spell the key. */
export function likelyColumn(
  key: string,
  table: Table,
  shape: Fixture["shape"],
): { column: Column; key: string } | undefined {
  const spellings = new Map(table.columns.map((column) => [column.name, column]));
  for (const column of table.columns) if (column.name.endsWith("_id")) spellings.set(column.name.slice(0, -3), column);
  const near = nearest(key, spellings.keys());
  const column = near === undefined ? undefined : spellings.get(near);
  return column && { column, key: shape === "labelled" && near !== undefined ? near : column.name };
}

export function unknownColumn(
  load: TableRows,
  row: number,
  cell: number,
  { candidates, missing }: UnknownMeaning,
  { fixture, set }: Part,
): Finding {
  const { rows } = fixture;
  const { table } = load;
  const key = rows.keyText(cell);
  const place = placeOfKey(fixture, cell);
  const [first] = candidates;
  if (first) {
    const lines = `lists: { ${key}: { through: ${first.through.name}, own: ${first.own.name}, other: ${first.other.columns[0]?.name} } }`;
    const message = `${load.describe(row)}: the list ${key} could go into ${[...new Set(candidates.map(({ through }) => through.name))].join(" or ")}`;
    return finding("unknown-column", message, place, { help: `Say which ${factsHint(set, lines)}` });
  }
  if (missing) {
    const help = "Correct its entry under `sets` in fixload.yml, or its association in the model.";
    return finding(
      "unknown-column",
      `${load.describe(row)}: ${key} stands for ${missing}, which the database lacks`,
      place,
      { help },
    );
  }
  const likely = likelyColumn(key, table, fixture.shape);
  const names = table.columns.slice(0, MOST_COLUMNS_LISTED).map(({ name }) => name);
  let help = likely
    ? `Did you mean ${likely.key}?`
    : `Its columns are ${names.join(", ")}${names.length < table.columns.length ? ", …" : "."}`;
  if (!likely && fixture.shape === "labelled") {
    const node = rows.node(cell);
    const isList = node.kind === "list" || (node.kind === "scalar" && node.text.includes(","));
    const lines = isList
      ? `lists: { ${key}: { through: JOIN_TABLE, own: COLUMN, other: COLUMN } }`
      : `references: { ${key}: { column: COLUMN, table: TABLE } }`;
    help += ` If it refers to ${isList ? "other rows" : "another row"}, say how ${factsHint(set, lines)}`;
  }
  const subject = fixture.file.format === "csv" ? "" : `${load.describe(row)}: `;
  return finding("unknown-column", `${subject}${table.name} has no column ${key}`, place, { help });
}

/** `parents` are the loads of the table that the label should be in. */
export function unknownLabel(
  load: TableRows,
  row: number,
  columns: readonly Column[],
  label: string,
  parent: Table | undefined,
  parents: readonly TableRows[],
): Finding {
  const labels = parents.flatMap((each) => {
    const spent = (spentOnSuggestions.get(each) ?? 0) + each.count;
    spentOnSuggestions.set(each, spent);
    return spent > SUGGESTION_BUDGET ? [] : [...each.labels.values()].flatMap((set) => [...set.keys()]);
  });
  const near = nearest(label, labels);
  if (label === "nil") {
    const help = "nil is Ruby, and to YAML it is a word. Write null, or leave the value empty.";
    return finding("unknown-label", `${load.describe(row)}: nil is taken for a label`, load.place(row, columns), {
      help,
    });
  }
  const message = `${load.describe(row)}: ${parent ? `${parent.name} has no row` : "no row is"} labelled ${label}`;
  const help = near
    ? `Did you mean ${near}?`
    : `Add a row ${label}${parent ? ` to the fixtures of ${parent.name}` : ""}, or refer to one that exists.`;
  return finding("unknown-label", message, load.place(row, columns), { help });
}

export function givenTwice(load: TableRows, row: number, cell: number, column: Column, fixture: Fixture): Finding {
  const at = placeOfKey(fixture, cell);
  return finding("invalid-fixture", `${load.describe(row)} gives ${column.name} twice, in two spellings`, at, {
    help: "Remove one of the two.",
  });
}

export function notALabel(load: TableRows, row: number, node: Node, { place }: Fixture): Finding {
  const message = `${load.describe(row)} has a ${node.kind} where a label should be`;
  return finding("invalid-value", message, place(node.start, node.end), {
    help: "Write the label of the row that is meant.",
  });
}
