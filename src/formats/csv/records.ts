import { CsvError, parse } from "csv-parse/sync";
import type { Scalar } from "../../model/node.ts";
import { ReadError } from "../../text/read-error.ts";
import type { Header } from "./header.ts";

const LINE_ENDS = ["\r\n", "\n", "\r"];
const QUOTE_HELP = 'Put quotes around the whole cell, and write a quote inside it as "".';

/** The parser gives values alone, so each is found again in the text for its position and its quotes. */
export function forEachRecord(text: string, header: Header, take: (fields: Scalar[]) => void): void {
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
      throw new ReadError("text follows the closing quote of this cell", start, QUOTE_HELP, "invalid-fixture");
    }
    cursor = end + (separatorAt(end)?.length ?? 0);
    return {
      kind: "scalar",
      text: isPlain ? value : value.replaceAll("\r\n", "\n"),
      isPlain,
      isVerbatim: isPlain || !/["\r]/.test(value),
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
    throw new ReadError("a quote in this row is never closed", cursor, QUOTE_HELP, "invalid-fixture");
  }
}
