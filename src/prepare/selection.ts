import { FixloadError } from "../findings/error.ts";
import { type Finding, finding, isError } from "../findings/finding.ts";
import { nearest } from "../findings/nearest.ts";
import { withoutFixtureExtension } from "../formats/registry.ts";
import type { Table } from "../model/catalog.ts";
import type { Fixture, FixtureFile } from "../model/fixture.ts";
import type { Settings } from "../options/settings.ts";
import { fold } from "../resolve/names.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import type { FixtureReader, NamedSet } from "./fixture-reader.ts";

/** A set answers to its own name, its table's, and that of a folder that it is in. */
export function answersTo(name: string, set: string, table: string | undefined): boolean {
  const wanted = fold(withoutFixtureExtension(name).replace(/\/$/, ""));
  return fold(set) === wanted || fold(set).startsWith(`${wanted}/`) || (table !== undefined && fold(table) === wanted);
}

export function isSelected({ only, exclude }: Settings, set: string, table: string | undefined): boolean {
  const matches = (name: string): boolean => answersTo(name, set, table);
  return (only.length === 0 || only.some(matches)) && !exclude.some(matches);
}

/** What `only`, `exclude`, `order` and `read-only` say about the sets and tables of a run. */
export class Selection {
  readonly #reader: FixtureReader;
  readonly #settings: Settings;
  readonly #files: readonly FixtureFile[];
  /** Each name in `only` is that of some file. Otherwise any file may hold the set among its tables. */
  readonly #hasFileForEachName: boolean;

  constructor(files: readonly FixtureFile[], reader: FixtureReader) {
    this.#reader = reader;
    this.#settings = reader.surroundings.settings;
    this.#files = files;
    this.#hasFileForEachName = this.#settings.only.every((name) => files.some((file) => this.#answers(file, name)));
  }

  /** The files that are selected, or may hold a selected table. A file that is named for no table may hold any. */
  filesToRead(): FixtureFile[] {
    const mayHoldSelected = (file: FixtureFile): boolean => !this.#hasFileForEachName || !this.#reader.tableOf(file);
    return this.#files.filter((file) => this.#isSelected(file) || (mayHoldSelected(file) && !this.isExcluded(file)));
  }

  /** The fixtures of the run, and the findings of their files. */
  choose(read: readonly Fixture[]): { fixtures: Fixture[]; findings: Finding[] } {
    const fixtures = read.filter(
      (fixture) =>
        this.#isSelected(fixture) ||
        (this.#isSelected(fixture.file) && !this.isExcluded(fixture)) ||
        this.#mayHideSelected(fixture),
    );
    const withFixtures = new Set(read.map(({ file }) => file.path));
    const withNone = this.#files.filter((file) => !withFixtures.has(file.path) && this.#isSelected(file));
    const files = new Set([...fixtures.map(({ file }) => file), ...withNone]);
    return { fixtures, findings: [...files].flatMap((file) => this.#reader.findingsOf(file)) };
  }

  isExcluded(set: NamedSet): boolean {
    return this.#settings.exclude.some((name) => this.#answers(set, name));
  }

  readOnlyTables(): Set<Table> {
    return new Set(this.#settings.readOnly.flatMap((name) => this.#tableNamed(name) ?? []));
  }

  /** The tables that `order` names, in that order. */
  inGivenOrder(tables: readonly TableRows[]): TableRows[] {
    const named = this.#settings.order.flatMap((name) =>
      tables.filter(({ labels, table }) => [...labels.keys()].some((set) => answersTo(name, set, table.name))),
    );
    return [...new Set(named)];
  }

  /** Throws if an option names nothing, since a slip there would load, or empty, something else than was meant. */
  requireKnownNames(read: readonly Fixture[]): void {
    const sets = [...this.#files, ...read];
    const unknownSets = (["only", "exclude", "order"] as const).flatMap((option) =>
      this.#settings[option]
        .filter((name) => !sets.some((set) => this.#answers(set, name)))
        .map((name) => {
          const help =
            suggest(
              name,
              sets.map(({ set }) => set),
            ) ?? "A set is named like its file, without the extension.";
          const message = `${option} names ${name}, which is no fixture set`;
          return finding("invalid-config", message, this.#settings.places?.[option], { help });
        }),
    );
    const { tables } = this.#reader.surroundings.schema.catalog;
    const unknownTables = this.#settings.readOnly
      .filter((name) => this.#tableNamed(name) === undefined)
      .map((name) => {
        const help =
          suggest(
            name,
            tables.map((table) => table.name),
          ) ?? "Name a table of the database.";
        return finding(
          "invalid-config",
          `read-only names ${name}, which is no table`,
          this.#settings.places?.readOnly,
          { help },
        );
      });
    // The set may be one of the tables of a file that could not be read.
    const causes =
      unknownSets.length > 0 ? read.filter(isUnreadable).flatMap(({ file }) => this.#reader.findingsOf(file)) : [];
    const findings = [...unknownSets, ...unknownTables, ...causes.filter(isError)];
    if (findings.length > 0) throw new FixloadError(findings);
  }

  /** An unreadable file of several tables may hold rows of a selected one. Rails has no such files. */
  #mayHideSelected(fixture: Fixture): boolean {
    const mayHoldTables = this.#reader.binding.application === undefined && !this.#reader.tableOf(fixture);
    return isUnreadable(fixture) && mayHoldTables && !this.isExcluded(fixture);
  }

  #isSelected(set: NamedSet): boolean {
    const { only, exclude } = this.#settings;
    return only.length + exclude.length === 0 || isSelected(this.#settings, set.set, this.#reader.tableOf(set)?.name);
  }

  #answers(set: NamedSet, name: string): boolean {
    return answersTo(name, set.set, this.#reader.tableOf(set)?.name);
  }

  #tableNamed(name: string): Table | undefined {
    return this.#reader.surroundings.schema.table(name) ?? this.#reader.tableOf({ set: name });
  }
}

function isUnreadable({ isIncomplete, rows }: Fixture): boolean {
  return isIncomplete && rows.count === 0;
}

function suggest(name: string, candidates: readonly string[]): string | undefined {
  const near = nearest(name, candidates);
  return near && `Did you mean ${near}?`;
}
