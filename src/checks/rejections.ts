import type { Rejection } from "../engines/rejection.ts";
import { type Finding, finding } from "../findings/finding.ts";
import type { Column } from "../model/catalog.ts";
import type { FixtureTables } from "../resolve/fixture-tables.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { duplicateKey } from "./duplicates.ts";
import { keyReader } from "./keys.ts";
import { missingValue } from "./missing-values.ts";
import { causeOf, missingParent } from "./parents.ts";
import type { Verdicts } from "./verdicts.ts";

export interface Explained {
  readonly found: Finding;
  readonly cause: string;
  /** A check had suspected it, so it took no search to find. */
  readonly wasSuspected?: boolean;
}

/** The database's objection to one row, as the finding that a check would have given. */
export function explainRejection(
  load: TableRows,
  row: number,
  rejection: Rejection,
  loads: FixtureTables,
  verdicts: Verdicts,
): Explained[] {
  const { kind, constraint, columns: [columnName] = [] } = rejection.details;
  const doubts = (verdicts.doubts.get(verdicts.space.base(load) + row) ?? []).filter(
    (doubt) =>
      doubt.kind === kind &&
      (kind === "not-null"
        ? !columnName || doubt.cause === columnName
        : !doubt.constraint || !constraint || doubt.constraint === constraint),
  );
  if (doubts.length > 0)
    return doubts.map((doubt) => ({ found: doubt.explain(), cause: doubt.cause, wasSuspected: true }));
  const column = load.table.columns.find(({ name }) => name === columnName);
  if (kind === "not-null" && column) return [{ found: missingValue(load, row, column), cause: column.name }];
  if (kind === "unique") return [{ found: repeatedKey(load, row, rejection, verdicts), cause: "" }];
  const { foreignKeys } = load.table;
  const key =
    kind === "foreign-key"
      ? foreignKeys.find(({ name }) => name === constraint || foreignKeys.length === 1)
      : undefined;
  if (key) return [{ found: missingParent(load, row, key, loads), cause: causeOf(key) }];
  const culprit = kind === "value" ? (column ?? columnBlamed(load, row, rejection.message)) : undefined;
  if (culprit) {
    const message = `${load.describe(row)}: the value for ${culprit.name} (${culprit.typeName}) is refused: ${rejection.message}`;
    return [
      {
        found: finding("invalid-value", message, load.place(row, [culprit]), {
          help: `Give a value that is valid for ${culprit.typeName}.`,
        }),
        cause: culprit.name,
      },
    ];
  }
  const rule = kind === "foreign-key" ? "missing-parent" : kind === "value" ? "invalid-value" : "rejected-row";
  const help = `Change the row so that it satisfies ${constraint ? `the constraint ${constraint}` : `the constraints and triggers of ${load.table.name}`}.`;
  return [
    {
      found: finding(rule, `the database refused ${load.describe(row)}: ${rejection.message}`, load.place(row), {
        help,
      }),
      cause: constraint ?? "",
    },
  ];
}

/** PostgreSQL names the value or the type, but not the column. */
function columnBlamed(load: TableRows, row: number, message: string): Column | undefined {
  const given = load.table.columns.filter((column) => load.cell(row, column) !== undefined);
  const isUnchecked = ({ type }: Column): boolean => type.kind === "other" || type.kind === "array";
  const quoted = given.filter((column) => message.includes(`"${load.cell(row, column)}"`));
  const typed = given.filter(({ typeName }) => ` ${message}`.includes(` ${typeName.replace(/\(.*/, "")}`));
  const candidates = [quoted.filter(isUnchecked), quoted, typed, given.filter(isUnchecked)];
  return candidates.find((columns) => columns.length === 1)?.[0];
}

function repeatedKey(load: TableRows, row: number, { message, details }: Rejection, verdicts: Verdicts): Finding {
  const { uniqueKeys, columns: all } = load.table;
  const key = uniqueKeys.find(({ name, columns }) =>
    details.constraint ? name === details.constraint : columns.at(-1)?.name === details.columns?.at(-1),
  );
  // A partial or expression index is not in the catalog, but the message names its columns.
  const named = /(?:Key \((.*)\)=\(|failed: (.*))/.exec(message)?.slice(1).join(" ").split(/\W+/) ?? [];
  const columns = key?.columns ?? all.filter(({ name }) => named.includes(name));
  const text = columns.length > 0 ? keyReader(load, columns)(row) : undefined;
  const earlier = typeof text === "string" ? verdicts.indexes.of(load, columns).findLoosely(text) : undefined;
  if (earlier !== undefined && earlier !== row) return duplicateKey(load, row, earlier, columns);
  const help =
    "Change the value. If the other row is in the database already, `clean` decides whether it is deleted first.";
  return finding("duplicate-key", `${load.describe(row)} repeats a key: ${message}`, load.place(row, columns), {
    help,
  });
}
