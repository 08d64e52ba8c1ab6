import { join } from "node:path";
import type { Dialect } from "../src/engines/dialect.ts";
import { type Build, cliOf, TODAY } from "./builds.ts";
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
    `UPDATE ${first} SET name = 'Changed' WHERE email = 'buyer.0@example.com'`,
    `DELETE FROM ${last} WHERE email = 'buyer.1@example.com'`,
    `INSERT INTO ${middle} (id, name) VALUES (7, 'Added')`,
  ];
}

/** Only Fixload has these commands and file shapes, and `isOwner` is about Fixload's role. */
function isForAll({ workload: { situation, style, isOwner } }: Dataset): boolean {
  return !isOwner && !["verify", "fix", "dump"].includes(situation) && ["labels", "ids", "erb"].includes(style);
}

function fixload(build: Build, dataset: Dataset, urls: Urls): Invocation {
  const { situation, isOwner } = dataset.workload;
  const url = isOwner ? urls.owner : urls.rowRights;
  if (situation === "reset")
    return { command: [process.execPath, here("fixload-reset.ts"), build.folder, url, ...resetArguments(dataset)] };
  const last = dataset.tables.at(-1)?.name;
  const words =
    situation === "dump"
      ? ["dump", "--out", "dumped", "--overwrite", `${last}`, "--where", `${last}: quantity >= 0`, "--parents"]
      : [situation === "verify" || situation === "fix" ? situation : "load", "fixtures"];
  return { command: [...cliOf(build), ...words, "--database", url] };
}

export const LOADER_NAMES = ["fixload", "earlier", "fixload-disable", "activerecord", "bulk", "bulk-unchecked"];

export const loadersBeside = (earlier: Build): Loader[] => [
  { name: "fixload", title: TODAY.title, invocation: (dataset, _, urls) => fixload(TODAY, dataset, urls) },
  {
    name: "earlier",
    title: earlier.title,
    invocation: (dataset, _, urls) =>
      ["verify", "fix", "dump"].includes(dataset.workload.situation) ? undefined : fixload(earlier, dataset, urls),
  },
  {
    name: "fixload-disable",
    title: "Fixload, `integrity: disable`",
    invocation: (dataset, _, { superuser }) =>
      isReset(dataset) || !isForAll(dataset)
        ? undefined
        : { command: [...cliOf(TODAY), "load", "fixtures", "--database", superuser, "--integrity", "disable"] },
  },
  {
    name: "activerecord",
    title: "ActiveRecord, superuser",
    invocation: (dataset, _, { superuser }) =>
      // Its 25 reloads of a large dataset would take minutes.
      !isForAll(dataset) || (isReset(dataset) && dataset.workload.rows > 10_000)
        ? undefined
        : {
            command: [
              "ruby",
              here("active-record.rb"),
              superuser,
              ...(isReset(dataset) ? resetArguments(dataset) : []),
            ],
          },
  },
  {
    name: "bulk",
    title: "Bulk load, keys checked",
    invocation: (dataset, dialect, { superuser }) =>
      isReset(dataset) || !isForAll(dataset) || dataset.workload.isUnindexed || dataset.workload.shape === "ring"
        ? undefined
        : bulkLoad(dialect, superuser, dataset, true),
  },
  {
    name: "bulk-unchecked",
    title: "Bulk load, checks off",
    invocation: (dataset, dialect, { superuser }) =>
      isReset(dataset) || !isForAll(dataset) ? undefined : bulkLoad(dialect, superuser, dataset, false),
  },
];
