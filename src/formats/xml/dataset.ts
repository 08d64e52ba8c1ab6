import { finding } from "../../findings/finding.ts";
import { type Conventions, PLAIN_ROWS } from "../../model/conventions.ts";
import type { Fixture } from "../../model/fixture.ts";
import type { Scalar } from "../../model/node.ts";
import { Rows } from "../../model/packed-rows.ts";
import { ReadError } from "../../text/read-error.ts";
import { DBUNIT_RULES } from "../conventions.ts";
import { djangoFixture } from "../django.ts";
import { FileCount } from "../file-count.ts";
import type { FixtureText } from "../format.ts";
import { type Element, type ElementReader, readElements } from "./elements.ts";

const FLAT_XML_ROWS: Conventions = {
  ...PLAIN_ROWS,
  ...DBUNIT_RULES,
  isAllText: true,
  nullWhenOmitted: "columns-of-first-row",
};

const FLAT_HELP = 'In flat XML each row is one element inside <dataset>, such as <users id="1" name="Ann"/>.';

/** Reads DBUnit's flat XML, in which an element is a row and its attributes are the columns. Throws ReadError. */
export function readDataset(input: FixtureText): Fixture[] {
  // Java projects keep the settings of other libraries, such as logback.xml, in the same folder.
  if (!input.origin.file.isNamed && !/<dataset[\s/>]/i.test(input.text)) return [];
  const reader = new DatasetReader(input);
  readElements(input.text, reader);
  return reader.fixtures();
}

class DatasetReader implements ElementReader {
  readonly #input: FixtureText;
  readonly #count: FileCount;
  /** By name in lower case, since DBUnit takes USERS and users for one table. */
  readonly #tables = new Map<string, { readonly name: Scalar; readonly rows: Rows }>();
  #hasRoot = false;
  #lastRow: Element | undefined;
  #isIncomplete = false;

  constructor(input: FixtureText) {
    this.#input = input;
    this.#count = new FileCount(input.onProgress);
  }

  element(element: Element): void {
    if (element.depth === 0) this.#readRoot(element.name);
    else if (element.depth === 1) this.#readRow(element);
    else throw notFlat(this.#whyNested(element.name), element.name.start);
  }

  /** DBUnit passes over text, but here it may be a row that has lost its `<`. */
  text(text: string, start: number, depth: number): void {
    const isData = depth > 0 || /=\s*["']/.test(text);
    const { origin, report } = this.#input;
    this.#count.addOther(start);
    this.#isIncomplete ||= isData;
    const details = { severity: isData ? "error" : "warning", help: FLAT_HELP } as const;
    report(finding("invalid-fixture", "this text is no part of a row", origin.place(start), details));
  }

  fixtures(): Fixture[] {
    const { origin } = this.#input;
    if (!this.#hasRoot) throw notFlat("the file has no <dataset>", 0);
    return Array.from(this.#tables.values(), ({ name, rows }) => ({
      ...origin,
      set: name.text,
      conventions: FLAT_XML_ROWS,
      rows,
      namePlace: origin.place(name.start, name.end),
      isIncomplete: this.#isIncomplete,
    }));
  }

  #readRoot({ text, start }: Scalar): void {
    if (text === "django-objects") throw djangoFixture(start);
    if (this.#hasRoot) throw notFlat(`<${text}> stands after the end of <dataset>`, start);
    if (text.toLowerCase() !== "dataset") throw notFlat(`the root element is <${text}>, not <dataset>`, start);
    this.#hasRoot = true;
  }

  /** An element without attributes is no row, but it names its table, which is then emptied. */
  #readRow(row: Element): void {
    const { name, attributes } = row;
    this.#lastRow = row;
    let table = this.#tables.get(name.text.toLowerCase());
    if (table === undefined) {
      this.#count.addOther(name.start);
      table = { name, rows: new Rows(this.#input.text) };
      this.#tables.set(name.text.toLowerCase(), table);
    }
    if (attributes.length === 0) return;
    this.#count.addRow(name.start);
    table.rows.add(undefined, name.start, attributes);
  }

  #whyNested({ text }: Scalar): string {
    const parent = this.#lastRow?.name.text;
    if (parent === "table" && (text === "column" || text === "row"))
      return "this is DBUnit's XML with <table>, <column> and <row>, and only flat XML is read";
    return `<${text}> stands inside the row <${parent}>, which must end with />`;
  }
}

function notFlat(message: string, offset: number): ReadError {
  return new ReadError(message, offset, FLAT_HELP, "invalid-fixture");
}
