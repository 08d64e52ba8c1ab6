// What a dump may not do to the files that are in its folder already.

import { existsSync, readFileSync } from "node:fs";
import { extname, join, relative, resolve } from "node:path";
import { certain } from "../../base/certain.ts";
import { cannotRun } from "../../findings/error.ts";
import { listFixtureFiles } from "../../formats/discover.ts";
import { fileNameOfSet } from "../../formats/set-names.ts";
import type { Table } from "../../model/catalog.ts";
import type { FixtureFile } from "../../model/fixture.ts";
import { type BindingContext, bindSet } from "../../resolve/bind.ts";
import { NO_ROWS } from "./document.ts";

/** Where a file of several tables names one: a key at the left margin, a key of a list in JSON, an XML element. */
const TABLE_NAME = /^["']?([^\s"'#:][^"'\n:]*)["']?\s*:|"([^"\n]+)"\s*:\s*\[|<([\w.]+)[\s/>]/gm;

/** The folder that a dump is written to. */
export class DumpFolder {
  readonly path: string;
  readonly #given: string;
  readonly #binding: BindingContext;

  constructor(given: string, cwd: string, binding: BindingContext) {
    this.path = resolve(cwd, given);
    this.#given = given;
    this.#binding = binding;
  }

  /** The configuration may give a table's name to a set of another table. */
  setOf(table: Table): string {
    return this.#tableOf(table.name) === table ? table.name : `${table.schema}.${table.bareName}`;
  }

  pathOf(table: Table): string {
    return join(this.path, `${fileNameOfSet(this.setOf(table))}.yml`);
  }

  /** A path in the folder as the user would write it. */
  shown(path: string): string {
    return join(this.#given, relative(this.path, path));
  }

  requireNoFiles(tables: readonly Table[]): void {
    const existing = tables.map((table) => this.pathOf(table)).filter(existsSync);
    if (existing.length === 0) return;
    throw cannotRun(
      `${this.#list(existing)} ${existing.length > 1 ? "exist" : "exists"} already, so nothing was written`,
      "Add --overwrite to replace them, or choose another --out.",
    );
  }

  /** For the empty tables of a database that is new, and so cannot be the one whose rows were meant. */
  requireNoFixturesIn(tables: readonly Table[]): void {
    const hasRows = (path: string): boolean =>
      existsSync(path) && !["", NO_ROWS.trim()].includes(readFileSync(path, "utf8").trim());
    const written = tables.map((table) => this.pathOf(table)).filter(hasRows);
    if (written.length === 0) return;
    throw cannotRun(
      `the database is new or has no rows, and its empty tables would blank ${this.#list(written)}, so nothing was written`,
      "Give --database the URL of the database whose rows you want.",
    );
  }

  /** A load reads all the files of a table, so a dump beside one of them would double its rows. */
  async requireNoOtherFiles(tables: readonly Table[]): Promise<void> {
    const own = new Set(tables.map((table) => this.pathOf(table)));
    for (const file of await listFixtureFiles(this.path)) {
      const table = own.has(file.path) ? undefined : this.#tablesIn(file).find((each) => tables.includes(each));
      if (table === undefined) continue;
      throw cannotRun(
        `${this.shown(file.path)} holds rows of ${table.name} too, and a load would add them to those of the dump, so nothing was written`,
        `Remove that file, leave ${table.name} out with --exclude, or choose another --out.`,
      );
    }
  }

  /** The files are not parsed, since that could run their templates. */
  #tablesIn({ set, path }: FixtureFile): Table[] {
    const named = this.#tableOf(set);
    if (named) return [named];
    if (this.#binding.application && extname(path) !== ".yml") return [];
    const text = readFileSync(path, "utf8");
    const modelClass = /^\s+model_class:\s*["']?([\w:]+)/m.exec(text)?.[1];
    if (modelClass) return [bindSet(set, modelClass, this.#binding)?.table ?? []].flat();
    const names = new Set(Array.from(text.matchAll(TABLE_NAME), ([, yaml, json, xml]) => String(yaml ?? json ?? xml)));
    return [...names].flatMap((name) => this.#tableOf(name) ?? []);
  }

  #tableOf(set: string): Table | undefined {
    return bindSet(set, undefined, this.#binding)?.table;
  }

  #list([first, ...more]: readonly string[]): string {
    const name = this.shown(certain(first, "a file to name"));
    return more.length === 0 ? name : `${name} and ${more.length} more ${more.length === 1 ? "file" : "files"}`;
  }
}
