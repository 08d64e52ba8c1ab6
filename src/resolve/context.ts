import type { Collector } from "../findings/collector.ts";
import type { Column, Table } from "../model/catalog.ts";
import type { Objection } from "../values/objection.ts";
import type { BindingContext } from "./bind.ts";

/** What resolving needs besides the fixtures. */
export interface ResolveContext extends BindingContext {
  readonly now: string;
  readonly timeZone: string;
  readonly findings: Collector;
  /** `exclude` names it, so no list may fill it. */
  isExcluded(table: Table): boolean;
  /** The bytes for `!file path` in the fixture at `from`. */
  readFile(path: string, from: string): Uint8Array | Objection;
}

export interface Resolution extends ResolveContext {
  /** Encrypted columns that have had their one warning. */
  readonly warnedPlain: Set<Column>;
}
