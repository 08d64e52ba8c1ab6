import type { Column } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import type { Syntax } from "./statements.ts";

/** What an engine lends to the code that reads and restores its stored rows. */
export interface SqlAccess {
  readonly syntax: Syntax;
  /** Runs statements in as few round trips as it can, and gives the rows of each. */
  run(sql: readonly string[]): Promise<Cell[][][]>;
  /** The canonical cell for what the driver read through `syntax.readable`. */
  decoder(column: Column): ((read: Cell) => Cell) | undefined;
}
