import { Objection } from "./objection.ts";
import type { ValueContext } from "./value-context.ts";

/** One mark before exactly three digits: a decimal mark in some countries, and thousands in others. */
const TWO_READINGS = /^[-+]?[1-9]\d{0,2}([.,])\d{3}$/;
const WITH_POINT = /^[-+]?(\d*|[1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?(e[-+]?\d+)?$/i;
const WITH_COMMA = /^[-+]?(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?(e[-+]?\d+)?$/i;

/** Reads numbers as spreadsheets write them in any country, and refuses those that could mean two things. */
export function spreadsheetNumbers(context: ValueContext, isInteger: boolean): (text: string) => string | Objection {
  let marks: Set<string | undefined> | undefined;
  return (given) => {
    const text = tidy(given);
    if (isInteger && /e\+?(1[1-9]|[2-9]\d)$/i.test(text)) {
      return new Objection(
        "has lost digits to a spreadsheet's rounding",
        "Format the column as text in the spreadsheet, and save it again.",
      );
    }
    let mark = decimalMarkOf(text);
    const doubtful = TWO_READINGS.exec(text)?.[1];
    if (doubtful !== undefined) {
      marks ??= new Set(Array.from(context.siblings(), (sibling) => decimalMarkOf(tidy(sibling))));
      mark = chooseMark(doubtful, marks, context.delimiter === ";", isInteger);
      if (mark === undefined) {
        const [thousands, fraction] = [text.replace(doubtful, ""), `${text.replace(doubtful, ".")}0`];
        return new Objection(
          `is ambiguous: its "${doubtful}" may mark thousands or decimals`,
          `Write ${thousands} or ${fraction}.`,
        );
      }
    }
    if (mark === ",") return text.replaceAll(".", "").replace(",", ".");
    return mark === "." ? text.replaceAll(",", "") : text;
  };
}

function tidy(text: string): string {
  return text
    .replace(/[\uff0b-\uff19]/g, (wide) => wide.normalize("NFKC"))
    .trim()
    .replace("\u2212", "-")
    .replace(/^(\d.*)-$/, "-$1")
    .replace(/^\((.*)\)$/, "-$1")
    .replace(/(?<=\d)[\s'\u2019](?=\d{3}\b)/g, "");
}

/** The decimal mark that the text shows by itself. */
function decimalMarkOf(text: string): string | undefined {
  if (TWO_READINGS.test(text) || !/[.,]/.test(text)) return undefined;
  return WITH_POINT.test(text) ? "." : WITH_COMMA.test(text) ? "," : undefined;
}

/** The decimal mark of a number with two readings, from the column's other values or the file's delimiter. */
function chooseMark(
  doubtful: string,
  marks: ReadonlySet<string | undefined>,
  hasSemicolons: boolean,
  isInteger: boolean,
): string | undefined {
  if (marks.has(".") !== marks.has(",")) return marks.has(".") ? "." : ",";
  // Semicolons are what spreadsheets write where the comma is the decimal mark.
  const usual = hasSemicolons ? "," : ".";
  if (isInteger) return doubtful === usual ? undefined : usual;
  return doubtful === "." && !hasSemicolons ? "." : undefined;
}
