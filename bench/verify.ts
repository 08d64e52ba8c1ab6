import { readFileSync } from "node:fs";
import { join } from "node:path";
import { queryAsText } from "../test/support/servers-query.ts";
import { COLUMNS, type Dataset } from "./dataset.ts";
import { fixtureFiles } from "./files.ts";

/** Throws unless the database holds exactly the dataset's rows, cell for cell. */
export async function verify(dataset: Dataset, url: string, loader: string): Promise<void> {
  // One statement for many small tables, but never a million rows at once.
  const tablesAtOnce = Math.ceil(50_000 / dataset.labels.length);
  for (let start = 0; start < dataset.tables.length; start += tablesAtOnce) {
    const tables = dataset.tables.slice(start, start + tablesAtOnce);
    const stored = await queryAsText(
      url,
      tables.map(({ name }) => `SELECT ${COLUMNS.join(", ")} FROM ${name};`).join(""),
    );
    const wanted = new Set(
      tables.flatMap((table) => dataset.labels.map((_, row) => dataset.cells(table, row).join("|"))),
    );
    for (const row of stored) {
      const found = row.map(plain).join("|");
      if (!wanted.delete(found)) throw new Error(`${loader} stored a row that is not in the fixtures: ${found}`);
    }
    if (wanted.size > 0) throw new Error(`${loader} left out ${wanted.size} rows, such as ${[...wanted][0]}`);
  }
}

/** Throws unless `fix` has given back the files without their mistakes. */
export function verifyFixed(dataset: Dataset, folder: string): void {
  for (const [name, text] of fixtureFiles(dataset))
    if (readFileSync(join(folder, "fixtures", name), "utf8") !== text) throw new Error(`fix left ${name} wrong`);
}

/** Throws unless each dumped table has as many rows as can be reached from the last table. */
export function verifyDump(dataset: Dataset, folder: string): void {
  const reached = new Map(dataset.tables.map(({ name }) => [name, new Set<number>()]));
  reached.set(`${dataset.tables.at(-1)?.name}`, new Set(dataset.labels.keys()));
  for (const table of dataset.tables.toReversed()) {
    const rows = reached.get(table.name) ?? new Set();
    for (const row of rows)
      for (const [index, parent] of dataset.parentRows(table, row).entries())
        if (parent !== undefined) reached.get(`${table.parents[index]}`)?.add(parent);
    const dumped = readFileSync(join(folder, "dumped", `${table.name}.yml`), "utf8").match(/^ +email:/gm)?.length;
    if (dumped !== rows.size) throw new Error(`the dump has ${dumped} rows of ${table.name}, not ${rows.size}`);
  }
}

/** The engines spell booleans and whole seconds differently. */
function plain(cell: string | null): string | undefined {
  return cell === "t" ? "1" : cell === "f" ? "0" : cell?.replace(/(?<=:\d\d)\.0+$/, "");
}
