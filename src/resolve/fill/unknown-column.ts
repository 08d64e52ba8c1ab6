import { at } from "../../base/certain.ts";
import { groupBy } from "../../base/group-by.ts";
import { type Finding, finding, type Place } from "../../findings/finding.ts";
import { type Fixture, placeOfKey } from "../../model/fixture.ts";
import type { ResolveContext } from "../context.ts";
import { editsOfKey } from "../edits.ts";
import { factsHint } from "../facts-hint.ts";
import type { LabelFinder } from "../link/label-finder.ts";
import { singular } from "../names.ts";
import type { WrittenCell } from "../table-draft.ts";
import type { FilledPart } from "./fill-written.ts";
import { type IntendedKey, IntendedKeys } from "./intended-key.ts";

const MOST_COLUMNS_LISTED = 20;

interface UnknownKey {
  readonly written: WrittenCell;
  readonly text: string;
  readonly place: Place;
  readonly intended: IntendedKey | undefined;
}

/** Reports a part's unknown keys. The column that one was meant for counts as lost, so it is not also missed. */
export function rejectUnknownKeys(filled: FilledPart, finder: LabelFinder, context: ResolveContext): void {
  if (filled.unknownKeys.length === 0) return;
  const { fixture } = filled.part;
  const intendedKeys = new IntendedKeys(filled, finder, context);
  const keys = [...groupBy(filled.unknownKeys, ({ row }) => row).values()].flatMap((cells) => {
    const intended = intendedKeys.ofRow(cells);
    return cells.map((written, index) => {
      const [text, place] = [fixture.rows.keyText(written.cell), placeOfKey(fixture, written.cell)];
      return { written, text, place, intended: intended[index] };
    });
  });
  // Many rows may share one place, through a header, an anchor or a loop. A rename is true of all rows or of none.
  const sameText = groupBy(keys, ({ text }) => text);
  for (const ofText of sameText.values()) {
    const isRenamed = agree(ofText);
    for (const ofPlace of groupBy(ofText, ({ place }) => `${place.line}:${place.column}`).values()) {
      const isCertain = ofPlace[0].intended?.isRename ? isRenamed : agree(ofPlace);
      for (const key of ofPlace)
        filled.draft.reject(key.written.row, unknownColumn(key, isCertain), "", key.intended?.columns);
    }
  }
}

function agree(keys: readonly UnknownKey[]): boolean {
  return keys.every(({ intended }) => intended?.isCertain && intended.name === at(keys, 0).intended?.name);
}

function unknownColumn({ written, text, place, intended }: UnknownKey, isCertain: boolean): Finding {
  const { draft, part, row, source, cell } = written;
  const { fixture, set, table } = part;
  const subject = fixture.conventions.hasHeader ? "" : `${draft.describe(row)}: `;
  const about = fixture.conventions.hasHeader ? { table: table.name, field: text } : draft.about(row, { name: text });
  const role = part.roleOfCell(source, cell);
  const { candidates = [], missing } = role.kind === "unknown" ? role : {};
  const [first] = candidates;
  if (first) {
    const tables = [...new Set(candidates.map(({ through }) => through.name))].join(" or ");
    const line = `lists: { ${text}: { through: ${first.through.name}, own: ${first.own.name}, other: ${first.other.columns[0]?.name} } }`;
    const help = `Say which ${factsHint(set, line)}`;
    return finding("unknown-column", `${subject}the list ${text} could go into ${tables}`, place, { help, ...about });
  }
  if (missing) {
    const help = "Correct its entry under `sets` in fixload.yml, or its association in the model.";
    const message = `${subject}${text} stands for ${missing}, which the database lacks`;
    return finding("unknown-column", message, place, { help, ...about });
  }
  const edits =
    intended && isCertain && !mayServeOtherTables(written)
      ? editsOfKey(fixture, cell, spelled(text, intended.name, fixture))
      : [];
  const details = { help: helpFor(written, intended), ...about, ...(edits.length > 0 && { edits }) };
  return finding("unknown-column", `${subject}${table.name} has no column ${text}`, place, details);
}

/** In a file of several tables, an anchor may bring the same key to a table that does have that column. */
function mayServeOtherTables({ part: { fixture }, source, cell }: WrittenCell): boolean {
  if (fixture.namePlace === undefined || fixture.conventions.isAllText) return false;
  const start = fixture.rows.start(source);
  const ownLine = fixture.place(start);
  const lineAbove = fixture.place(Math.max(0, start - ownLine.column));
  const hasAnchor = /(^|\s)[&*]\w/.test(`${ownLine.excerpt}`) || /(^|\s)&\S+\s*(#.*)?$/.test(`${lineAbove.excerpt}`);
  return hasAnchor || fixture.rows.keyStart(cell) < start;
}

/** A file that writes its keys in capitals, as DBUnit's often do, keeps them. Rails would not find such a column. */
function spelled(written: string, name: string, { conventions }: Fixture): string {
  return conventions.usesLabels || /\p{Ll}/u.test(written) ? name : name.toUpperCase();
}

function helpFor({ part: { fixture, set, table }, cell }: WrittenCell, intended: IntendedKey | undefined): string {
  if (intended?.isRename) return `Was it renamed to ${intended.name}? That is NOT NULL, and is given no value.`;
  if (intended) return `Did you mean ${intended.name}?`;
  const names = table.columns.slice(0, MOST_COLUMNS_LISTED).map(({ name }) => name);
  const columns = `Its columns are ${names.join(", ")}${names.length < table.columns.length ? ", …" : "."}`;
  if (!fixture.conventions.usesLabels) return columns;
  const key = fixture.rows.keyText(cell);
  // The help must not depend on a scalar's text, or one cause would give several findings.
  const isList = fixture.rows.node(cell).kind === "list" || singular(key) !== key;
  const line = isList
    ? `lists: { ${key}: { through: JOIN_TABLE, own: COLUMN, other: COLUMN } }`
    : `references: { ${key}: { column: COLUMN, table: TABLE } }`;
  return `${columns} If it refers to ${isList ? "other rows" : "another row"}, say how ${factsHint(set, line)}`;
}
