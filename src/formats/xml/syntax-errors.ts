import { ReadError } from "../../text/read-error.ts";

/** Turns a complaint of sax into one that names the mistake. `end` is one past the character that it stopped at. */
export function syntaxError(complaint: string, text: string, end: number, tagStart: number): ReadError {
  const [reason = complaint] = complaint.split("\n");
  if (reason.includes("entity")) return badEntity(text, text.lastIndexOf("&", end - 2), end);
  if (reason === "Unclosed root tag" || reason === "Unexpected end") {
    const help = "Look for a quote or a tag that is never closed. The last line is </dataset>.";
    return new ReadError("the file ends before its elements are closed", tagStart, help);
  }
  if (/clos(e|ing) tag/.test(reason))
    return new ReadError("this tag closes no open element", tagStart, 'End each row with />, as in <users id="1"/>.');
  if (/outside of root|before first tag/.test(reason))
    return new ReadError("text stands outside the root element", end - 1, "Remove it, or put it in <!-- -->.");
  if (reason === "Malformed comment")
    return new ReadError("a comment holds --", end - 3, "XML allows two hyphens only at the end of a comment.");
  const help = 'Write a row as <table column="value"/>, with straight quotes, and write a quote inside one as &quot;.';
  return new ReadError(reason.charAt(0).toLowerCase() + reason.slice(1), end - 1, help);
}

function badEntity(text: string, start: number, end: number): ReadError {
  const written = text.slice(start, end);
  if (!written.endsWith(";")) return new ReadError("this & starts no entity", start, "Write it as &amp;.");
  if (written.startsWith("&#")) return new ReadError(`${written} is no character that XML allows`, start, "Remove it.");
  const help = "Write its text in its place. Only &amp; &lt; &gt; &quot; &apos; and numbers such as &#233; are read.";
  return new ReadError(`the entity ${written} is not expanded`, start, help, "invalid-fixture");
}
