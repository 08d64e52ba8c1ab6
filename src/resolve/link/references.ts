import type { Column, Table } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import { isNull } from "../../model/node.ts";
import type { CellList } from "../cell-list.ts";
import type { ResolveContext } from "../context.ts";
import { notALabel } from "../fill/invalid-value.ts";
import { labelIn } from "../labels.ts";
import type { WrittenCell } from "../table-draft.ts";
import type { LabelFinder } from "./label-finder.ts";
import type { Linker } from "./linker.ts";

/** The end of a polymorphic reference, as in `ann (User)`. */
const TYPE_SUFFIX = /\s*\(([^)]*)\)\s*$/;

/** Reads the labels that references give, and has the linker copy their rows' keys. */
export function linkReferences(cells: CellList, finder: LabelFinder, linker: Linker, context: ResolveContext): void {
  const tableOfType = typeFinder(context);
  cells.forEach((at) => {
    const { draft, part, row, source, cell } = at;
    const role = part.roleOfCell(source, cell);
    const reference = role.kind === "column" ? role.reference : role;
    if (reference?.kind !== "reference") throw new Error("internal error: a cell that is no reference is linked");
    const { columns, typeColumn } = reference;
    const node = part.fixture.rows.node(cell);
    if (node.kind !== "scalar") {
      draft.reject(row, notALabel(at, node), "", columns);
      return;
    }
    // Rails drops a reference that is null or false. An expected row that says null asks for NULL.
    if (isNull(node) || (node.isPlain && node.text === "false")) {
      const nullable = context.purpose === "compare" ? columns.filter(({ isNullable }) => isNullable) : [];
      for (const column of nullable) if (!givesItself(at, column) || columns.length === 1) draft.set(row, column, null);
      return;
    }
    const text = labelIn(node.text, node.isPlain, part.fixture.rows.labels[source]);
    const type = typeColumn && TYPE_SUFFIX.exec(text);
    if (type) draft.set(row, typeColumn, type[1]);
    const label = type ? text.slice(0, type.index) : text;
    const pointer =
      typeColumn && !reference.parent ? { ...reference, parent: tableOfType(draft.cell(row, typeColumn)) } : reference;
    const kept = columns.length > 1 ? columns.filter((column) => givesItself(at, column)) : undefined;
    linker.link(at, pointer, label, finder.find(pointer, label, at), kept);
  });
}

function typeFinder({ schema, application }: ResolveContext): (type: Cell) => Table | undefined {
  const tables = new Map<string, Table | undefined>();
  return (type) => {
    if (typeof type !== "string") return undefined;
    if (!tables.has(type)) {
      const ofModel = application?.tableOf(type);
      tables.set(type, (ofModel === undefined ? undefined : schema.table(ofModel)) ?? schema.tableOfKind(type));
    }
    return tables.get(type);
  };
}

/** Whether the row gives this column on its own, so that a composite reference must leave it. */
function givesItself({ part, source }: WrittenCell, column: Column): boolean {
  const cell = part.findCell(source, (role) => {
    if (role.kind === "column") return role.column === column;
    return role.kind === "reference" && role.columns.length === 1 && role.columns[0] === column;
  });
  return cell !== undefined;
}
