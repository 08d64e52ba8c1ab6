import type { Engine } from "../engine.ts";

/** Reads and restores stored rows. This is the part that is the same in every dialect. */
export abstract class StoredRows {
  protected readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
  }
}
