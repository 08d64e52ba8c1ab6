import { FixloadError } from "../findings/error.ts";
import { finding } from "../findings/finding.ts";
import { nearest } from "../findings/nearest.ts";
import type { Settings } from "../options/settings.ts";
import { fold } from "../resolve/names.ts";

type ListOption = "only" | "exclude" | "order" | "readOnly";

/** A set answers to its own name, its table's, and that of a folder that it is in. */
export function answersTo(name: string, set: string, table: string | undefined): boolean {
  const wanted = fold(name.replace(/\.(ya?ml|json|csv|tsv)$|\/$/i, ""));
  return fold(set) === wanted || fold(set).startsWith(`${wanted}/`) || (table !== undefined && fold(table) === wanted);
}

export function isSelected({ only, exclude }: Settings, set: string, table: string | undefined): boolean {
  const matches = (name: string): boolean => answersTo(name, set, table);
  return (only.length === 0 || only.some(matches)) && !exclude.some(matches);
}

/** A slip in such a name would load, or empty, something else than was meant. */
export function requireKnown(
  settings: Settings,
  option: ListOption,
  isKnown: (name: string) => boolean,
  candidates: () => string[],
): void {
  const findings = settings[option]
    .filter((name) => !isKnown(name))
    .map((name) => {
      const near = nearest(name, candidates());
      const message =
        option === "readOnly"
          ? `read-only names ${name}, which is no table`
          : `${option} names ${name}, which is no fixture set`;
      const help = near
        ? `Did you mean ${near}?`
        : option === "readOnly"
          ? "Name a table of the database."
          : "A set is named like its file, without the extension.";
      return finding("invalid-config", message, settings.places?.[option], { help });
    });
  if (findings.length > 0) throw new FixloadError(findings);
}
