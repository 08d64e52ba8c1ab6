import type { Rule } from "../findings/rules.ts";

/** `page` is the path or URL of docs/rules.md, which only a front end can know. */
export function ruleLink(rule: Rule, page = "docs/rules.md"): string {
  return `${page}#${rule}`;
}

export function isWebPage(page: string | undefined): page is string {
  return page !== undefined && /^https?:\/\//.test(page);
}
