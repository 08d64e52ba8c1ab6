import { certain } from "../../base/certain.ts";
import { finding } from "../../findings/finding.ts";
import type { Column } from "../../model/catalog.ts";
import { placeOfKey } from "../../model/fixture.ts";
import { isNull } from "../../model/node.ts";
import { Objection } from "../../values/objection.ts";
import { CellList } from "../cell-list.ts";
import type { ResolveContext } from "../context.ts";
import type { ColumnRole } from "../key-role.ts";
import type { LabelFinder } from "../link/label-finder.ts";
import { takesLabels, takeWordAsLabel } from "../link/labels-in-columns.ts";
import { forEachRow, type PartRows, type WrittenCell } from "../table-draft.ts";
import { CellReader } from "./cell-reader.ts";
import { rejectValue } from "./invalid-value.ts";
import { patternIn } from "./patterns.ts";
import { takeStandIn } from "./stand-ins.ts";

/** The cells of a part that must wait for other rows, or for the rest of their own. */
export interface Waiting {
  readonly references: CellList;
  /** Text in a foreign key's own column, which may be a real key or a label. */
  readonly keysOrLabels: WrittenCell[];
  readonly lists: WrittenCell[];
  readonly unknownKeys: WrittenCell[];
}

export interface FilledPart extends PartRows, Waiting {
  readonly reader: CellReader;
}

/** Fills the columns that a part's rows give themselves. `warned` has the encrypted columns that have had their warning. */
export function fillWritten(
  partRows: PartRows,
  finder: LabelFinder,
  warned: Set<Column>,
  context: ResolveContext,
): FilledPart {
  const { draft, part } = partRows;
  const { rows, file, conventions } = part.fixture;
  const reader = new CellReader(part, context);
  const waiting: Waiting = { references: new CellList(partRows), keysOrLabels: [], lists: [], unknownKeys: [] };
  const standInReasons = context.findingsOf(file).filter(({ rule }) => rule === "needs-application");
  const isStoring = context.purpose === "store";

  const fillColumn = (written: WrittenCell, role: ColumnRole): void => {
    const { row, source, cell } = written;
    const { column } = role;
    if (isStoring && role.isEncrypted) warnOfPlainText(written, column, warned);
    if (draft.cell(row, column) !== undefined) rejectRepeat(written, column);
    const pattern = isStoring ? undefined : patternIn(rows.node(cell), conventions);
    const encoded = pattern ?? reader.read(source, cell, role);
    if (typeof encoded === "string") {
      draft.set(row, column, encoded);
      if (role.reference && column.type.kind === "text" && takesLabels(part, column, context))
        waiting.keysOrLabels.push(written);
    } else if (encoded instanceof RegExp) draft.records.patterns.set(draft.cellNumber(row, column), encoded);
    else if (!(encoded instanceof Objection)) draft.set(row, column, encoded);
    else if (encoded.rule === "invalid-value" && takeWordAsLabel(written, role, finder, context))
      waiting.references.add(row, cell);
    else rejectValue(written, role, encoded, reader);
  };

  forEachRow(partRows, (row, source) => {
    const roles = part.rolesIn(source);
    for (let cell = rows.firstCell(source), end = rows.firstCell(source + 1); cell < end; cell++) {
      const role = certain(roles[rows.key(cell)], "the role of a key");
      const written = { draft, part, row, source, cell };
      if (standInReasons.length > 0 && takeStandIn(written, role, standInReasons)) continue;
      if (role.kind === "column" && role.column.isGenerated && isStoring) rejectGenerated(written, role.column);
      else if (role.kind === "column") fillColumn(written, role);
      else if (role.kind === "reference") waiting.references.add(row, cell);
      else if (role.kind === "list") waiting.lists.push(written);
      else waiting.unknownKeys.push(written);
    }
  });
  return { ...partRows, ...waiting, reader };
}

/** A null asks for nothing, so it is passed over. */
function rejectGenerated({ draft, part, row, cell }: WrittenCell, column: Column): void {
  if (isNull(part.fixture.rows.node(cell))) return;
  const message = `${draft.describe(row)} gives a value for ${draft.table.name}.${column.name}, which the database computes`;
  const details = { help: `Remove ${column.name} from the row.`, ...draft.about(row, column) };
  draft.findings.add(finding("generated-column", message, placeOfKey(part.fixture, cell), details), column.name);
}

function warnOfPlainText({ draft, part, cell }: WrittenCell, column: Column, warned: Set<Column>): void {
  if (warned.has(column) || isNull(part.fixture.rows.node(cell))) return;
  warned.add(column);
  const table = draft.table.name;
  const message = `the application encrypts ${table}.${column.name}, but its fixtures are stored as plain text`;
  const help = "Set config.active_record.encryption.support_unencrypted_data in tests, so that Rails can read it.";
  draft.findings.add(
    finding("stored-plain", message, placeOfKey(part.fixture, cell), { help, table, field: column.name }),
  );
}

function rejectRepeat({ draft, part, row, cell }: WrittenCell, column: Column): void {
  const message = `${draft.describe(row)} gives ${column.name} twice, in two spellings`;
  const details = { help: "Remove one of the two.", ...draft.about(row, column) };
  draft.reject(row, finding("invalid-fixture", message, placeOfKey(part.fixture, cell), details), column.name);
}
