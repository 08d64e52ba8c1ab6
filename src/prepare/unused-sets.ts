import { type Finding, finding } from "../findings/finding.ts";
import { nearest } from "../findings/nearest.ts";
import type { NamedSet } from "./fixture-reader.ts";
import type { Surroundings } from "./surroundings.ts";

/** Warns of the entries of `sets` that apply to nothing. `known` are the sets that the run has seen. */
export function findUnusedSets(known: readonly NamedSet[], { settings, schema }: Surroundings): Finding[] {
  const sets = [...new Set(known.map(({ set }) => set))];
  const withoutEntry = sets.filter((set) => !Object.hasOwn(settings.sets, set));
  const tables = schema.catalog.tables.map(({ name }) => name);
  return Object.entries(settings.sets).flatMap(([name, facts]) => {
    if (sets.some((set) => set === name || set.startsWith(`${name}/`))) return [];
    const table = schema.table(facts.table ?? name.replaceAll("/", "_")) ?? schema.table(name.replace("/", "."));
    const near = nearest(name, withoutEntry);
    const isSlip = near !== undefined && [undefined, table].includes(schema.table(near));
    // An entry for a real table may serve a dump, or files that this run does not read.
    if (table && !isSlip) return [];
    const likely = near ?? nearest(name, tables);
    const help = likely ? `Did you mean ${likely}?` : "A set is named like its file, without the extension.";
    const place = settings.setPlaces?.get(name) ?? settings.places?.sets;
    const details = { severity: "warning", help, field: name } as const;
    return [finding("invalid-config", `sets names ${name}, which is no fixture set`, place, details)];
  });
}
