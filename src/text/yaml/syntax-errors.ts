import { grouped } from "../../base/grouped.ts";
import { LIMITS } from "../limits.ts";
import { ReadError } from "../read-error.ts";

/** Turns the parser's complaint into one that names the mistake, at the place where it was made. */
export function syntaxError(reason: string, text: string, position: number, offset: number): ReadError {
  const before = offset + text.slice(0, position).trimEnd().length;
  return (
    pasted(text, position, offset) ??
    missingColon(reason, text, position, offset) ??
    explain(reason, offset + position, before)
  );
}

export function unclosed(text: string, line: number, offset: number): ReadError {
  const opening = /(?<=^\s*|[:-]\s+)["'[{](?![^\n"']*["']\s*:)|["'[{]/.exec(lineAt(text, line));
  const isQuote = opening?.[0] === '"' || opening?.[0] === "'";
  const message = `this ${isQuote ? "quote" : opening ? "bracket" : "value"} is never closed`;
  return new ReadError(message, offset + line + (opening?.index ?? 0), "Close it where the value ends.");
}

function lineAt(text: string, start: number): string {
  const end = text.indexOf("\n", start);
  return text.slice(start, end < 0 ? undefined : end);
}

/** What text from a web page or a chat brings along, on the failing line or just before it. */
function pasted(text: string, position: number, offset: number): ReadError | undefined {
  const lineStart = text.lastIndexOf("\n", position - 1);
  const start = text.lastIndexOf("\n", lineStart - 1) + 1;
  const found = /^```|^ *\/\/|(?<=^ *|:)\u00a0/m.exec(text.slice(start, position + 200));
  if (found === null) return undefined;
  const at = offset + start + found.index;
  if (found[0] === "\u00a0") return new ReadError("this is a no-break space, not a space", at, "Type it again.");
  if (found[0] === "```") return new ReadError("this is the fence of a Markdown code block", at, "Remove the line.");
  return new ReadError("// does not start a comment here", at, "Remove the line. A comment in YAML starts with #.");
}

/** The parser takes such a key to go on into the next line, and fails only there. */
function missingColon(reason: string, text: string, position: number, offset: number): ReadError | undefined {
  if (!reason.includes("multiline key")) return undefined;
  const above = text.slice(0, text.lastIndexOf("\n", position - 1) + 1).trimEnd();
  const start = above.length - above.slice(above.lastIndexOf("\n") + 1).trimStart().length;
  return new ReadError(
    "this line has no key",
    offset + start,
    "Write it as `name: value`, with a space after the colon.",
  );
}

/** `before` is the end of the last text ahead of the failure. */
function explain(reason: string, offset: number, before: number): ReadError {
  if (reason.startsWith("missed comma"))
    return new ReadError("a comma is missing here", before, "Add it, or close the bracket.");
  if (reason.startsWith("nesting exceeded")) return tooDeep(offset);
  if (reason.includes("tab characters"))
    return new ReadError("a tab is used for indentation", offset, "Indent with spaces.");
  if (reason.includes("escape")) {
    return new ReadError(reason, offset, "Double the backslash, or use single quotes, in which it is plain text.");
  }
  if (reason.includes("non-printable") || reason.includes("valid JSON character") || reason.includes("null byte")) {
    return new ReadError(
      "the text holds a control character",
      offset,
      'Remove it, or write it as "\\x07" in double quotes.',
    );
  }
  const help =
    "Keys of one row line up, and each has a colon and a space. Quote a value that holds ': ' or starts with a sign such as @ or *.";
  return new ReadError(reason, offset, help);
}

export function tooDeep(offset: number): ReadError {
  const message = `values are nested more than ${LIMITS.nesting} levels deep`;
  return new ReadError(message, offset, "Flatten the value, or load it with !file.", "limit-exceeded");
}

export function tooManyValues(offset: number): ReadError {
  const message = `more than ${grouped(LIMITS.valuesInRow)} values would have to be read in one piece`;
  return new ReadError(message, offset, "Load a large value with !file, or split the rows.", "limit-exceeded");
}

export function tooManyValuesInFile(offset: number): ReadError {
  const message = `the file has more than ${grouped(LIMITS.valuesInFile)} keys and values`;
  return new ReadError(message, offset, "Spread the set over a folder of smaller files.", "limit-exceeded");
}
