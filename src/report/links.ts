import type { Place } from "../findings/finding.ts";
import type { Rule } from "../findings/rules.ts";

/** The addresses that a report may link to. Only a front end can know them. */
export interface Links {
  /** The URL of Fixload's own docs/rules.md. */
  readonly rulesPage?: string;
  /** The URL under which the repository's files are found at the commit that was checked. */
  readonly filesAtCommit?: string;
}

/** Where a rule is explained. With no URL that is a command, since a bare path would look like the reader's own file. */
export function ruleLink(rule: Rule, page?: string): string {
  return page === undefined ? `fixload explain ${rule}` : `${page}#${rule}`;
}

export function isWebPage(page: string | undefined): page is string {
  return page !== undefined && /^https?:\/\//.test(page);
}

/** Undefined for a file outside the repository. */
export function lineLink({ file, line }: Pick<Place, "file" | "line">, { filesAtCommit }: Links): string | undefined {
  if (filesAtCommit === undefined || /^(\.\.\/|\/|[a-z]:)/i.test(file)) return undefined;
  return `${filesAtCommit}/${encodePath(file)}#L${line}`;
}

export function encodePath(path: string): string {
  return path.toWellFormed().split("/").map(encodeURIComponent).join("/");
}
