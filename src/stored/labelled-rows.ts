import { loosely } from "../checks/keys.ts";
import type { Tuple } from "../engines/engine.ts";
import { FixloadError } from "../findings/error.ts";
import { finding } from "../findings/finding.ts";
import { nearest } from "../findings/nearest.ts";
import type { Row, Value } from "../library/api.ts";
import type { ColumnType } from "../model/catalog.ts";
import { type Cell, type Cells, Sql } from "../model/cell.ts";
import { answersTo } from "../prepare/selection.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { type ArrayItem, parseArray } from "../values/array.ts";
import { isSame, type Snapshot, type StoredTable, textOf } from "./snapshot.ts";

/** Finds stored rows by set and label. It must be made while the loads hold the ids that were drawn for them. */
export class LabelledRows {
  readonly #snapshot: Snapshot;
  readonly #cells: ReadonlyMap<TableRows, Cells>;

  constructor(loads: readonly TableRows[], snapshot: Snapshot) {
    this.#snapshot = snapshot;
    this.#cells = new Map(
      loads.map((load) => [
        load,
        load.cells.map((cells, index) => (load.table.columns[index]?.counter ? cells?.slice() : cells)),
      ]),
    );
  }

  find(set: string, label: string): Row {
    const sets = [...this.#cells.keys()].flatMap((load) =>
      Array.from(load.labels, ([name, labels]) => ({ load, name, labels })),
    );
    const found =
      sets.find(({ name }) => name === set) ?? sets.find(({ name, load }) => answersTo(set, name, load.table.name));
    if (found === undefined)
      throw notFound(
        "unknown-table",
        `there is no fixture set ${set}`,
        nearest(
          set,
          sets.map(({ name }) => name),
        ),
      );
    const { load, labels } = found;
    const row = labels.get(label);
    if (row === undefined)
      throw notFound("unknown-label", `${set} has no row labelled ${label}`, nearest(label, labels.keys()));
    const stored = this.#snapshot.get(load.table);
    const tuple =
      stored &&
      storedRow(
        stored,
        load.table.columns.map(({ index }) => this.#cells.get(load)?.[index]?.[row]),
      );
    if (tuple === undefined)
      throw notFound("unknown-label", `the row ${label} of ${set} is not in the database`, undefined);
    return Object.fromEntries(load.table.columns.map(({ name, index, type }) => [name, toValue(tuple[index], type)]));
  }
}

function notFound(rule: "unknown-table" | "unknown-label", message: string, near: string | undefined): FixloadError {
  return new FixloadError([finding(rule, message, undefined, { help: near && `Did you mean ${near}?` })]);
}

/** By its key; where the database chose that, or there is none, the row that agrees in most of what was given. */
function storedRow({ table, rows, byKey }: StoredTable, given: Tuple): Tuple | undefined {
  const agrees = (row: Tuple, index: number): boolean => {
    const [one, other] = [given[index], row[index]];
    return (
      isSame(one, other) || (typeof one === "string" && typeof other === "string" && loosely(one) === loosely(other))
    );
  };
  const key = table.primaryKey;
  if (key.length > 0 && key.every(({ index }) => given[index] !== undefined && !(given[index] instanceof Sql))) {
    return byKey.get(textOf(given, key)) ?? rows.find((row) => key.every(({ index }) => agrees(row, index)));
  }
  const scores = rows.map((row) => table.columns.filter(({ index }) => agrees(row, index)).length);
  return rows[scores.indexOf(scores.reduce((best, score) => Math.max(best, score), 0))];
}

function toValue(cell: Cell | ArrayItem, type: ColumnType): Value {
  if (cell === null || cell === undefined) return null;
  if (cell instanceof Uint8Array) return Buffer.from(cell);
  if (cell instanceof Sql) return numberOf(cell.expression);
  if (typeof cell !== "string") return cell.map((item) => toValue(item, type));
  switch (type.kind) {
    case "integer":
    case "float":
      return numberOf(cell, type.kind === "float");
    case "boolean":
      return cell === "1" || cell === "t" ? true : cell === "0" || cell === "f" ? false : numberOf(cell);
    case "json":
      return parsed(cell);
    case "array":
      return type.delimiter === "," ? toValue(parseArray(cell), type.element) : cell;
    default:
      return cell;
  }
}

/** SQLite may hold text in any column. */
function numberOf(text: string, isFloat = false): Value {
  const number = Number(text);
  if (!isFloat && /^-?\d+$/.test(text) && !Number.isSafeInteger(number)) return BigInt(text);
  return text.trim() === "" || (Number.isNaN(number) && text !== "NaN") ? text : number;
}

function parsed(text: string): Value {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
