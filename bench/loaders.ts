import { join } from "node:path";
import type { Dialect } from "../src/engines/dialect.ts";
import { bulkLoad, type Invocation } from "./bulk-load.ts";
import type { Dataset } from "./dataset.ts";
import type { Urls } from "./servers.ts";

export interface Loader {
  readonly name: string;
  readonly title: string;
  /** Undefined where it has no way to do the workload. */
  invocation(dataset: Dataset, dialect: Dialect, urls: Urls): Invocation | undefined;
}

/** The first resets of a process only warm it up. */
export const RESETS = { warming: 5, timed: 20 };

const here = (path: string): string => join(import.meta.dirname, path);
const isReset = ({ workload }: Dataset): boolean => workload.situation === "reset";

/** A test that updates, deletes and inserts a row. */
function resetArguments({ tables }: Dataset): string[] {
  const [first, middle, last] = [0, tables.length >> 1, -1].map((index) => tables.at(index)?.name);
  return [
    String(RESETS.warming + RESETS.timed),
    `UPDATE ${first} SET name = 'Changed' WHERE quantity = 0`,
    `DELETE FROM ${last} WHERE quantity = 1`,
    `INSERT INTO ${middle} (id, name) VALUES (7, 'Added')`,
  ];
}

function fixloadLoad(url: string, ...flags: string[]): Invocation {
  return { command: [process.execPath, here("../dist/cli.js"), "load", "fixtures", "--database", url, ...flags] };
}

export const LOADERS: readonly Loader[] = [
  {
    name: "fixload",
    title: "Fixload, row rights",
    invocation: (dataset, _, { rowRights }) =>
      isReset(dataset)
        ? { command: [process.execPath, here("fixload-reset.ts"), rowRights, ...resetArguments(dataset)] }
        : fixloadLoad(rowRights),
  },
  {
    name: "fixload-disable",
    title: "Fixload, `integrity: disable`",
    invocation: (dataset, _, { superuser }) =>
      isReset(dataset) ? undefined : fixloadLoad(superuser, "--integrity", "disable"),
  },
  {
    name: "activerecord",
    title: "ActiveRecord, superuser",
    invocation: (dataset, _, { superuser }) => ({
      command: ["ruby", here("active-record.rb"), superuser, ...(isReset(dataset) ? resetArguments(dataset) : [])],
    }),
  },
  {
    name: "bulk",
    title: "Bulk load, keys checked",
    invocation: (dataset, dialect, { superuser }) =>
      isReset(dataset) || dataset.workload.shape === "ring" ? undefined : bulkLoad(dialect, superuser, dataset, true),
  },
  {
    name: "bulk-unchecked",
    title: "Bulk load, checks off",
    invocation: (dataset, dialect, { superuser }) =>
      isReset(dataset) ? undefined : bulkLoad(dialect, superuser, dataset, false),
  },
];
