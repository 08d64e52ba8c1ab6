import { printable, printableLines, shortened } from "./printable.ts";

const LONGEST_TEXT = 600;

/** Markdown is not read inside an HTML block, which only a blank line ends. Its marks are escaped all the same. */
function escaped(text: string): string {
  return text.replace(/[&<>[\]`*|$@\\]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Untrusted text as HTML on one line. What follows a first line keeps its layout: it may be YAML to copy. */
export function htmlText(text: string): string {
  const [first = "", ...rest] = printableLines(shortened(text, LONGEST_TEXT)).map(escaped);
  return rest.length === 0 ? first : `${first}<pre>${rest.join("<br>")}</pre>`;
}

export function htmlCode(text: string): string {
  return `<code>${escaped(printable(shortened(text, LONGEST_TEXT)))}</code>`;
}

/** Printable lines that keep their layout. GitHub colours them if it knows the language. */
export function htmlBlock(lines: readonly string[], language?: "diff"): string {
  return `<pre${language ? ` lang="${language}"` : ""}>${lines.map(escaped).join("&#10;")}</pre>`;
}

/** The parts of the URL are encoded already. */
export function htmlLink(html: string, url: string): string {
  return `<a href="${escaped(url).replaceAll('"', "%22")}">${html}</a>`;
}

/** The cells are HTML. A number is aligned to the right by wrapping it as `{ number }`. */
export function htmlRow(cells: readonly (string | { readonly number: string })[]): string {
  const tags = cells.map((cell) => (typeof cell === "string" ? `<td>${cell}` : `<td align="right">${cell.number}`));
  return `<tr>${tags.join("</td>")}</td></tr>\n`;
}

export function htmlTable(headings: readonly string[], rows: readonly string[]): string {
  return `<table>\n<tr>${headings.map((heading) => `<th>${heading}</th>`).join("")}</tr>\n${rows.join("")}</table>`;
}
