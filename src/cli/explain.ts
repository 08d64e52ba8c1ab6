import { readFileSync } from "node:fs";
import { cannotRun } from "../findings/error.ts";
import { nearest } from "../findings/nearest.ts";
import { RULES } from "../findings/rules.ts";
import { installedFile } from "./installation.ts";

/** A rule's section of the manual, or without a name the list of rules. */
export function explain(name: string | undefined): string {
  const rules = Object.entries(RULES);
  if (name === undefined) return rules.map(([rule, { summary }]) => `${rule.padEnd(23)}${summary}\n`).join("");
  const definition = rules.find(([rule]) => rule === name)?.[1];
  if (definition === undefined) {
    const likely = nearest(name, Object.keys(RULES));
    throw cannotRun(`there is no rule ${name}`, likely ? `Did you mean ${likely}?` : "fixload explain lists them.");
  }
  const page = installedFile("docs/rules.md");
  const sections = page === undefined ? [] : readFileSync(page, "utf8").split(/^(?=##+ )/m);
  const section = sections.find((text) => text.startsWith(`### ${name}\n`));
  return `${name}: ${definition.summary}.\n${section?.replace(/.*\n/, "").trimEnd() ?? ""}\n`;
}
