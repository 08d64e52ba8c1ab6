import { queryAsText } from "../test/support/servers-query.ts";
import { COLUMNS, type Dataset } from "./dataset.ts";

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

/** The engines spell booleans and whole seconds differently. */
function plain(cell: string | null): string | undefined {
  return cell === "t" ? "1" : cell === "f" ? "0" : cell?.replace(/(?<=:\d\d)\.0+$/, "");
}
