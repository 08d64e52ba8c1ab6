import { CsvError, parse } from "csv-parse/sync";
import { type Finding, finding } from "../../findings/finding.ts";
import { PLAIN_ROWS } from "../../model/conventions.ts";
import type { Fixture, Origin } from "../../model/fixture.ts";
import type { Entry, Scalar } from "../../model/node.ts";
import { Rows } from "../../model/packed-rows.ts";
import { YamlError } from "../../text/yaml/yaml-error.ts";

const DELIMITERS = [",", ";", "\t", "|"];
const LINE_ENDS = ["\r\n", "\n", "\r"];
/** How far down the header may be, below titles and empty lines. */
const HEADER_SEARCH_LINES = 20;

const QUOTE_HELP = 'Put quotes around the whole cell, and write a quote inside it as "".';

interface Header {
  readonly start: number;
  readonly delimiter: string;
  readonly isSpaced: boolean;
}

/** Reads CSV or TSV. `isColumn` tells the header from a title above it. Throws YamlError. */
export function readCsv(
  text: string,
  origin: Origin,
  findings: Finding[],
  isColumn: (name: string) => boolean,
): Fixture {
  const header = findHeader(text, isColumn);
  const rows = new Rows(text);
  let names: Scalar[] | undefined;
  let isIncomplete = false;
  const reject = (message: string, at: Scalar, help: string): void => {
    isIncomplete = true;
    findings.push(finding("invalid-fixture", message, origin.place(at.start, at.end), { help }));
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
    shape: "list",
    conventions: { ...PLAIN_ROWS, isAllText: true, isSpreadsheet: true, hasHeader: true },
    rows,
    isIncomplete,
    delimiter: header.delimiter,
  };
}

function isBlank(field: Scalar): boolean {
  return field.text.trim() === "";
}

/** The line and delimiter that give the most column names, below nothing that could be a header itself. */
function findHeader(text: string, isColumn: (name: string) => boolean): Header {
  const lines: RegExpExecArray[] = [];
  for (const line of text.matchAll(/[^\r\n]+/g)) if (lines.push(line) === HEADER_SEARCH_LINES) break;
  const candidates = DELIMITERS.flatMap((delimiter) => {
    const split = lines.map(({ 0: line, index: start }) => {
      const names = line.split(delimiter);
      const width = names.filter((name) => name.trim() !== "").length;
      const known = names.filter((name) => isColumn(name.replaceAll('"', ""))).length;
      const isSpaced = names.length > 1 && names.slice(1).every((name) => name.startsWith(" "));
      return { start, delimiter, isSpaced, width, known, isProse: known === 0 && line.trim().includes(" ") };
    });
    return split.filter(({ width, known }, position) =>
      split
        .slice(0, position)
        .every((above) => known > 0 && (above.width < width || (known === width && above.isProse))),
    );
  });
  candidates.sort((one, other) => other.known - one.known || one.start - other.start || other.width - one.width);
  return candidates[0] ?? { start: 0, delimiter: ",", isSpaced: false };
}

/** The parser gives values alone, so each is found again in the text for its position and its quotes. */
function forEachRecord(text: string, header: Header, take: (fields: Scalar[]) => void): void {
  const delimiters = header.isSpaced ? [`${header.delimiter} `, header.delimiter] : [header.delimiter];
  const separators = [...delimiters, ...LINE_ENDS];
  const separatorAt = (offset: number): string | undefined => separators.find((each) => text.startsWith(each, offset));
  let cursor = header.start;
  const locate = (value: string): Scalar => {
    const start = cursor;
    const bareEnd = start + value.length;
    const isPlain =
      text[start] !== '"' ||
      (text.startsWith(value, start) && (bareEnd === text.length || separatorAt(bareEnd) !== undefined));
    const end = isPlain ? bareEnd : bareEnd + value.split('"').length + 1;
    if (!isPlain && (text[end - 1] !== '"' || (end < text.length && separatorAt(end) === undefined))) {
      throw new YamlError("text follows the closing quote of this cell", start, QUOTE_HELP, "invalid-fixture");
    }
    cursor = end + (separatorAt(end)?.length ?? 0);
    return {
      kind: "scalar",
      text: isPlain ? value : value.replaceAll("\r\n", "\n"),
      isPlain,
      isVerbatim: isPlain,
      start,
      end,
      tag: undefined,
    };
  };
  try {
    parse(text.slice(header.start), {
      delimiter: delimiters,
      record_delimiter: LINE_ENDS,
      relax_column_count: true,
      relax_quotes: true,
      on_record: (record: string[]) => {
        take(record.map(locate));
        return null;
      },
    });
  } catch (thrown) {
    if (!(thrown instanceof CsvError)) throw thrown;

    throw new YamlError("a quote in this row is never closed", cursor, QUOTE_HELP, "invalid-fixture");
  }
}
