import type { Event } from "js-yaml";

/**
 * A place between two entries where a file can be cut. The text on each side is made a whole document by adding to it,
 * and the events of what was added are dropped again, so the pieces give the same events as the whole file would.
 */
export interface Cut {
  readonly offset: number;
  /** The collections that are open here, from the outermost. */
  readonly open: readonly ("list" | "mapping")[];
  /** Closes them at the end of the piece before the cut. */
  readonly closing: string;
  /** Opens them again for the piece after the cut: one key for each mapping, and then one scalar. */
  readonly reopening: string;
  /** Whether the parsed piece before the cut shows that those collections really are open there. */
  isConfirmedBy(events: readonly Event[], piece: string): boolean;
}

/** Proposes a cut at or after `target`, in the piece that begins at `start`. Targets only ever grow. */
export type Cutter = (start: number, target: number) => Cut | undefined;
