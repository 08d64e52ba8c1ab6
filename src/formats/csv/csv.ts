import { finding } from "../../findings/finding.ts";
import { type Conventions, PLAIN_ROWS } from "../../model/conventions.ts";
import type { Fixture } from "../../model/fixture.ts";
import type { Entry, Scalar } from "../../model/node.ts";
import { Rows } from "../../model/packed-rows.ts";
import { conventionsFor } from "../conventions.ts";
import type { FixtureText } from "../format.ts";
import { withoutFence } from "../markdown-fence.ts";
import { findHeader } from "./header.ts";
import { forEachRecord } from "./records.ts";

const CSV_ROWS: Conventions = { ...PLAIN_ROWS, isAllText: true, isSpreadsheet: true, hasHeader: true };

/** Reads CSV or TSV. Throws ReadError. */
export function readCsv({ text: written, origin, names: known, report }: FixtureText): Fixture {
  const isColumn = (name: string): boolean => known.isColumn(name, origin.file);
  // Below a header, a line of three backticks is a cell like any other.
  const text = withoutFence(written, (above) => above.split(/[,;|\t\r\n]/).some(isColumn));
  const header = findHeader(text, /\.tsv$/i.test(origin.file.path) ? "\t" : ",", isColumn);
  const rows = new Rows(text);
  let names: Scalar[] | undefined;
  let isIncomplete = false;
  const reject = (message: string, at: Scalar, help: string): void => {
    isIncomplete = true;
    report(finding("invalid-fixture", message, origin.place(at.start, at.end), { help }));
  };
  forEachRecord(text, header, (fields) => {
    const [first] = fields;
    if (first === undefined || fields.every(isBlank)) return;
    if (names === undefined) {
      names = fields.map((field) => ({ ...field, text: field.text.trim() }));
      const repeated = names.find(
        (name, index) => name.text !== "" && names?.findIndex(({ text }) => text === name.text) !== index,
      );
      if (repeated) reject(`the header has ${repeated.text} twice`, repeated, "Remove or rename one of the two.");
      return;
    }
    const entries: Entry[] = [];
    for (const [index, value] of fields.entries()) {
      const key = names[index];
      if (key?.text) entries.push({ key, value });
      else if (!isBlank(value)) {
        return reject(
          "this cell has no name in the header",
          value,
          `Name its column, or quote the cell before it if that holds a ${JSON.stringify(header.delimiter)}.`,
        );
      }
    }
    const missing = names.slice(fields.length).find((name) => name.text !== "");
    if (missing)
      return reject(
        `this row ends before its cell for ${missing.text}`,
        first,
        "Give every row a cell for each column; an empty one is NULL.",
      );
    rows.add(undefined, first.start, entries);
  });
  return {
    ...origin,
    headerStart: header.start,
    set: origin.file.set,
    conventions: conventionsFor(CSV_ROWS, "list", origin.file.project),
    rows,
    isIncomplete,
    delimiter: header.delimiter,
  };
}

function isBlank(field: Scalar): boolean {
  return field.text.trim() === "";
}
