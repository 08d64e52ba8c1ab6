import { type Finding, finding } from "../findings/finding.ts";
import { nearest } from "../findings/nearest.ts";
import { entryOf } from "../resolve/names.ts";
import type { NamedSet } from "./fixture-reader.ts";
import type { Surroundings } from "./surroundings.ts";

/** Warns of the entries of `sets` that apply to nothing. `known` are the project's sets, as far as the run has seen them. */
export function findUnusedSets(known: readonly NamedSet[], { settings, schema }: Surroundings): Finding[] {
  const names = [...new Set(known.map(({ set }) => set))];
  return Object.keys(settings.sets).flatMap((name) => {
    if (names.some((set) => set === name || set.startsWith(`${name}/`))) return [];
    const near = nearest(
      name,
      names.filter((set) => !Object.hasOwn(settings.sets, set)),
    );
    // An entry for a table may serve a dump, or files that this run does not read, unless a set is almost its namesake.
    const table =
      schema.table(entryOf(settings.sets, name)?.table ?? name.replaceAll("/", "_")) ??
      schema.table(name.replace("/", "."));
    const isNamesake = near !== undefined && [undefined, table].includes(schema.table(near));
    if (table && !isNamesake) return [];
    const likely =
      near ??
      nearest(
        name,
        schema.catalog.tables.map((each) => each.name),
      );
    const help = likely ? `Did you mean ${likely}?` : "A set is named like its file, without the extension.";
    const place = settings.setPlaces?.get(name) ?? settings.places?.sets;
    return [
      finding("invalid-config", `sets names ${name}, which is no fixture set`, place, {
        severity: "warning",
        help,
        field: name,
      }),
    ];
  });
}
