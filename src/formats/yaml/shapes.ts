import { type Finding, finding } from "../../findings/finding.ts";
import { nearest } from "../../findings/nearest.ts";
import { type Conventions, LABELLED_ROWS, PLAIN_ROWS, RAILS_ROWS, TESTFIXTURES_ROWS } from "../../model/conventions.ts";
import type { Fixture, Origin } from "../../model/fixture.ts";
import { type Entry, isNull, type List, type Node, type Scalar, withoutColon } from "../../model/node.ts";
import { Rows } from "../../model/packed-rows.ts";
import { readTopLevel, type TopLevelReader } from "../../text/yaml/parse.ts";

const ROW_HELP = "A row is a mapping of column to value. Write {} for a row with no values.";
const SETTINGS = ["model_class", "ignore"];

/** Reads YAML or JSON as labelled rows, a list of rows, or lists of rows by table. Throws YamlError. */
export function readShapes(text: string, origin: Origin, findings: Finding[]): Fixture[] {
  const reader = new ShapeReader(text, origin, findings);
  readTopLevel(text, reader, origin.file.format === "json");
  return reader.finish();
}

export { withoutColon };

class ShapeReader implements TopLevelReader {
  readonly #origin: Origin;
  readonly #findings: Finding[];
  readonly #text: string;
  readonly #rows: Rows;
  readonly #ignored = new Set(["DEFAULTS"]);
  /** Entries that are not rows: tables' lists, ignored anchors or mistakes, as the end of the file will show. */
  readonly #others: Entry[] = [];
  #modelClass: string | undefined;
  #isList = false;
  #isIncomplete = false;

  constructor(text: string, origin: Origin, findings: Finding[]) {
    this.#text = text;
    this.#rows = new Rows(text);
    this.#origin = origin;
    this.#findings = findings;
  }

  entry(key: Scalar, value: Node): void {
    const label = key.isPlain ? withoutColon(key.text) : key.text;
    if (label === "_fixture") this.#readSettings(value);
    else if (value.kind === "mapping") this.#rows.add(label, key.start, value.entries);
    else this.#others.push({ key, value });
  }

  item(value: Node): void {
    this.#isList = true;
    this.#addListed(this.#rows, value);
  }

  scalar(value: Node): void {
    this.#reject("the file holds text, not rows", value, "Write a mapping of label to row, or a list of rows.");
  }

  finish(): Fixture[] {
    const others = this.#others.filter(({ key }) => !this.#ignored.has(key.text));
    const hasRows = this.#rows.labels.some((label) => label === undefined || !this.#ignored.has(label));
    if (!hasRows && others.some(({ value }) => isListOfRows(value)))
      return others.flatMap((entry) => this.#table(entry));
    const unreadLabels = this.#isIncomplete ? undefined : new Set(others.map(({ key }) => key.text));
    for (const { key, value } of others) {
      const what = isNull(value) ? "has no columns" : `is ${value.kind === "list" ? "a list" : "text"}, not a row`;
      this.#reject(`${key.text} ${what}`, key, ROW_HELP);
    }
    const shape = this.#isList ? "list" : "labelled";
    return [
      {
        ...this.#common(),
        set: this.#origin.file.set,
        shape,
        conventions: this.#conventions(this.#isList),
        rows: this.#rows,
        modelClass: this.#modelClass,
        ignoredLabels: this.#ignored,
        unreadLabels,
      },
    ];
  }

  #table({ key, value }: Entry): Fixture[] {
    this.#isIncomplete = false;
    const rows = new Rows(this.#text);
    if (value.kind === "list") for (const item of value.items) this.#addListed(rows, item);
    else if (!isNull(value)) {
      this.#reject(
        `${key.text} is text, not a list of rows`,
        key,
        "In a file of several tables, each has a list of rows.",
      );
      return [];
    }
    return [
      {
        ...this.#common(),
        set: key.text,
        shape: "list",
        conventions: this.#conventions(true),
        rows,
        namePlace: this.#origin.place(key.start, key.end),
      },
    ];
  }

  #conventions(isList: boolean): Conventions {
    if (this.#origin.file.format === "json") return isList ? PLAIN_ROWS : LABELLED_ROWS;
    return isList ? TESTFIXTURES_ROWS : RAILS_ROWS;
  }

  #common(): Origin & { isIncomplete: boolean } {
    return { ...this.#origin, isIncomplete: this.#isIncomplete };
  }

  #addListed(rows: Rows, item: Node): void {
    if (item.kind === "mapping") rows.add(undefined, item.start, item.entries);
    else this.#reject("this item of the list is not a row", item, ROW_HELP);
  }

  #readSettings(settings: Node): void {
    if (settings.kind !== "mapping") {
      if (!isNull(settings)) this.#reject("_fixture is not a mapping", settings, "It takes model_class and ignore.");
      return;
    }
    for (const { key, value } of settings.entries) {
      const texts = (value.kind === "list" ? value.items : [value]).flatMap((item) =>
        item.kind === "scalar" && !isNull(item) ? [withoutColon(item.text)] : [],
      );
      if (key.text === "model_class") this.#modelClass = texts[0];
      else if (key.text === "ignore") for (const label of texts) this.#ignored.add(label);
      else {
        const near = nearest(key.text, SETTINGS);
        this.#reject(
          `_fixture has no setting ${key.text}`,
          key,
          near ? `Did you mean ${near}?` : "It takes model_class and ignore.",
        );
      }
    }
  }

  #reject(message: string, node: Node, help: string): void {
    this.#isIncomplete = true;
    this.#findings.push(finding("invalid-fixture", message, this.#origin.place(node.start, node.end), { help }));
  }
}

function isListOfRows(node: Node): node is List {
  return node.kind === "list" && (node.items.length === 0 || node.items.some((item) => item.kind === "mapping"));
}
