import type { Column } from "../../model/catalog.cjs";
import type { Cell } from "../../model/cell.cjs";
import type { Syntax } from "./statements.cjs";
/** For code in engines/ that writes SQL of its own. It runs on the engine's connection, in its transaction. */
export interface SqlAccess {
    readonly syntax: Syntax;
    /** Runs statements in as few round trips as it can, and gives the rows of each. */
    run(statements: readonly string[]): Promise<Cell[][][]>;
    /** Turns rows that were read through `syntax.readable` into canonical cells, in place. */
    decode(rows: Cell[][], columns: readonly Column[]): Cell[][];
}
