import { finding } from "../../findings/finding.ts";
import type { Conventions } from "../../model/conventions.ts";
import type { Fixture } from "../../model/fixture.ts";
import { isNull, type Node, type Scalar, withoutColon } from "../../model/node.ts";
import type { Syntax } from "../../text/yaml/composer.ts";
import { type DocumentReader, readDocument } from "../../text/yaml/parse.ts";
import { conventionsFor, type Layout } from "../conventions.ts";
import { djangoFixture, isDjangoObject } from "../django.ts";
import { FileCount } from "../file-count.ts";
import type { FixtureText } from "../format.ts";
import { FixtureSettings } from "./fixture-settings.ts";
import { notARow, RowReader } from "./row-reader.ts";

/** A format's own conventions for rows under labels, and for rows in lists. */
interface FormatConventions {
  readonly labelled: Conventions;
  readonly listed: Conventions;
}

/** A top-level entry that is no row. The end of the file shows whether it is a table, ignored, or a mistake. */
interface OtherEntry {
  readonly key: Scalar;
  /** What is wrong with it if the file holds labelled rows. */
  readonly problem: string;
  /** What it holds if the file holds tables. Text holds nothing. */
  readonly table?: RowReader;
  readonly isNull?: boolean;
}

/** Reads YAML or JSON as labelled rows, a list of rows, or the rows of several tables. Throws ReadError. */
export function readShapes(input: FixtureText, syntax: Syntax, conventions: FormatConventions): Fixture[] {
  const reader = new ShapeReader(input, conventions);
  readDocument(input.text, reader, syntax);
  return reader.fixtures();
}

class ShapeReader implements DocumentReader {
  readonly #input: FixtureText;
  readonly #conventions: FormatConventions;
  readonly #count: FileCount;
  readonly #settings = new FixtureSettings();
  /** The rows at the top level, which belong to the file's own set. */
  readonly #own: RowReader;
  readonly #others: OtherEntry[] = [];
  #isList = false;

  constructor(input: FixtureText, conventions: FormatConventions) {
    this.#input = input;
    this.#conventions = conventions;
    this.#count = new FileCount(input.onProgress);
    this.#own = new RowReader(input.text, this.#count);
  }

  entry(key: Scalar, value: Node): void {
    const label = labelOf(key);
    if (label === "_fixture") this.#settings.read(value, this.#own);
    else if (value.kind === "mapping") this.#own.add(label, key.start, value);
    else if (this.#settings.ignored.has(key.text)) return;
    else if (value.kind === "list") {
      const table = this.#addTable(key, notARow({ key, value }));
      for (const item of value.items) table.item(item);
    } else if (isNull(value)) this.#addTable(key, notARow({ key, value }), true);
    // Editors take the JSON Schema of a file from $schema.
    else if (label !== "$schema") this.#addOther({ key, problem: notARow({ key, value }) });
  }

  openList(key: Scalar): RowReader | undefined {
    return labelOf(key) === "_fixture" ? undefined : this.#addTable(key, `${key.text} is a list, not a row`);
  }

  /** go-testfixtures takes named rows under a table's name. Elsewhere that is a row whose first value is a mapping. */
  openMapping(key: Scalar, firstKey: string): RowReader | undefined {
    const { names, origin } = this.#input;
    if (origin.file.project?.loader !== "testfixtures" || this.#settings.modelClass !== undefined) return undefined;
    if (!names.isNamedForTable(key.text) || firstKey === "<<" || names.isColumn(withoutColon(firstKey), origin.file))
      return undefined;
    return this.#addTable(key, `${key.text} holds the rows of a table, in a file of labelled rows`);
  }

  item(value: Node): void {
    const { names, origin } = this.#input;
    if (!this.#isList && isDjangoObject(value) && !names.isColumn("fields", origin.file))
      throw djangoFixture(value.start);
    this.#isList = true;
    this.#own.item(value);
  }

  scalar(value: Node): void {
    this.#own.reject("the file holds text, not rows", value, "Write a mapping of label to row, or a list of rows.");
  }

  fixtures(): Fixture[] {
    const { ignored, modelClass } = this.#settings;
    const others = this.#others.filter(({ key }) => !ignored.has(key.text));
    const hasOwnRows = this.#own.rows.labels.some((label) => label === undefined || !ignored.has(label));
    if (!hasOwnRows && this.#areTables(others)) return this.#tables(others);
    const unreadLabels = this.#own.mistakes.length > 0 ? undefined : new Set(others.map(({ key }) => key.text));
    for (const { key, problem } of others) this.#own.reject(problem, key);
    const fixture = this.#fixture(this.#input.origin.file.set, this.#own, this.#isList ? "list" : "labelled");
    return [{ ...fixture, modelClass, ignoredLabels: ignored, unreadLabels }];
  }

  /** One list of rows shows it. Names with nothing under them are tables to empty, where they cannot be labels. */
  #areTables(entries: readonly OtherEntry[]): boolean {
    const { names, origin } = this.#input;
    const holdsRows = ({ table, isNull }: OtherEntry): boolean =>
      table !== undefined && !isNull && (table.rows.count > 0 || table.mistakes.length === 0);
    if (entries.some(holdsRows)) return true;
    if (entries.length === 0 || !entries.every(({ key, isNull }) => isNull && names.hasTable(key.text))) return false;
    return origin.file.project?.loader === "dbunit" || !names.hasTable(origin.file.set);
  }

  #tables(entries: readonly OtherEntry[]): Fixture[] {
    for (const { key } of entries.filter(({ table }) => table === undefined)) {
      const help = "In a file of several tables, each has a list of rows.";
      this.#own.reject(`${key.text} is text, not a list of rows`, key, help);
    }
    this.#report(this.#own);
    const { place } = this.#input.origin;
    return entries.flatMap(({ key, table }) =>
      table ? [{ ...this.#fixture(key.text, table, "tables"), namePlace: place(key.start, key.end) }] : [],
    );
  }

  #fixture(set: string, reader: RowReader, layout: Layout): Fixture {
    const { origin } = this.#input;
    const { labelled, listed } = this.#conventions;
    const conventions = conventionsFor(layout === "labelled" ? labelled : listed, layout, origin.file.project);
    this.#report(reader);
    return { ...origin, set, conventions, rows: reader.rows, isIncomplete: reader.mistakes.length > 0 };
  }

  #report({ mistakes }: RowReader): void {
    const { origin, report } = this.#input;
    for (const { message, start, end, help } of mistakes)
      report(finding("invalid-fixture", message, origin.place(start, end), { help }));
  }

  #addTable(key: Scalar, problem: string, isNull = false): RowReader {
    const table = new RowReader(this.#input.text, this.#count);
    this.#addOther({ key, problem, table, isNull });
    return table;
  }

  #addOther(entry: OtherEntry): void {
    this.#count.addOther(entry.key.start);
    this.#others.push(entry);
  }
}

function labelOf(key: Scalar): string {
  return key.isPlain ? withoutColon(key.text) : key.text;
}
