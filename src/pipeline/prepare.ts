import { existsSync } from "node:fs";
import { extname, join } from "node:path";
import type { Table } from "../engines/catalog.ts";
import { Collector } from "../findings/collector.ts";
import type { Finding } from "../findings/finding.ts";
import { discoverFiles } from "../fixtures/discover.ts";
import type { Fixture, FixtureFile } from "../fixtures/fixture.ts";
import { readFixtures } from "../fixtures/read.ts";
import type { Host } from "../host.ts";
import type { Settings } from "../options/settings.ts";
import { bindSet, type Knowledge } from "../resolve/bind.ts";
import type { Load } from "../resolve/load.ts";
import { type Resolved, resolve } from "../resolve/resolve.ts";
import type { Schema } from "../resolve/schema.ts";
import { readAttachment } from "./attachments.ts";
import { answersTo, isSelected, requireKnown } from "./selection.ts";

/** Fixtures as rows of tables: all that can be known without looking at the rows in the database. */
export interface Prepared extends Resolved {
  readonly schema: Schema;
  readonly readOnly: ReadonlySet<Table>;
  /** What `order` asks for. */
  readonly wanted: readonly Load[];
  readonly findings: readonly Finding[];
}

/** Reads, renders and resolves the fixtures. */
export async function prepare(settings: Settings, host: Host, schema: Schema): Promise<Prepared> {
  const application = existsSync(join(host.cwd, "app/models"))
    ? await (await import("../rails/read-application.ts")).readApplication(host)
    : undefined;
  const knowledge: Knowledge = { schema, sets: settings.sets, application };
  const tableOf = ({ set, modelClass }: { set: string; modelClass?: string }): Table | undefined =>
    bindSet(set, modelClass, knowledge)?.table;
  const isWanted = (item: FixtureFile | Fixture): boolean =>
    settings.only.length + settings.exclude.length === 0 || isSelected(settings, item.set, tableOf(item)?.name);
  const read = (files: readonly FixtureFile[], findings: Finding[]): Promise<Fixture[]> =>
    readFixtures(files, {
      host,
      findings,
      isColumn: (name) => schema.hasColumn(name),
      render: async (sources) =>
        (await import("../templates/render.ts")).renderTemplates(
          sources,
          settings,
          host,
          application?.templateModels() ?? [],
        ),
    });

  // Rails reads only .yml, so its applications keep other test data in the same folder.
  const files = (await discoverFiles(settings.fixtures, host.cwd, settings.places?.fixtures)).filter(
    (file) => !application || file.isNamed || extname(file.path) === ".yml" || isNamedForTable(file, knowledge),
  );
  // A file that is named for no table may hold several, so `only` cannot leave it out by its name.
  const mayHoldWanted = (file: FixtureFile): boolean =>
    tableOf(file) === undefined && isSelected({ ...settings, only: [] }, file.set, undefined);
  const opened = files.filter((file) => isWanted(file) || mayHoldWanted(file));
  const readFindings: Finding[] = [];
  const all = await read(opened, readFindings);
  const fixtures = all.filter(
    (fixture) =>
      isWanted(fixture) || (isWanted(fixture.file) && isSelected({ ...settings, only: [] }, fixture.set, undefined)),
  );
  const passedOver = new Set(all.map(({ top }) => top.file));
  for (const { top } of fixtures) passedOver.delete(top.file);
  const named = [...files, ...all];
  for (const option of ["only", "exclude", "order"] as const) {
    requireKnown(
      settings,
      option,
      (name) => named.some((item) => answersTo(name, item.set, tableOf(item)?.name)),
      () => named.map(({ set }) => set),
    );
  }

  const resolveWith = (consulted: readonly Fixture[]): Resolved & { findings: Finding[] } => {
    const findings = new Collector(
      settings.rules,
      readFindings.filter(({ file = "" }) => !passedOver.has(file)),
    );
    const { now, timeZone } = settings;
    const resolved = resolve(fixtures, consulted, {
      ...knowledge,
      now,
      timeZone,
      findings,
      readFile: (path, from) => readAttachment(path, from, host.root),
    });
    return { ...resolved, findings: findings.all() };
  };
  let resolved = resolveWith([]);
  const { searched } = resolved;
  const toConsult = files.filter(
    (file) => !opened.includes(file) && (searched.has(undefined) || searched.has(tableOf(file))),
  );
  if (toConsult.length > 0) resolved = resolveWith(await read(toConsult, []));

  const readOnlyTable = (name: string): Table | undefined => schema.table(name) ?? tableOf({ set: name });
  requireKnown(
    settings,
    "readOnly",
    (name) => readOnlyTable(name) !== undefined,
    () => schema.catalog.tables.map(({ name }) => name),
  );
  const loads = resolved.loads.all;
  const wanted = settings.order.flatMap((name) =>
    loads.filter((load) => [...load.labels.keys()].some((set) => answersTo(name, set, load.table.name))),
  );
  return {
    ...resolved,
    schema,
    readOnly: new Set(settings.readOnly.flatMap((name) => readOnlyTable(name) ?? [])),
    wanted: [...new Set(wanted)],
  };
}

function isNamedForTable({ set }: FixtureFile, { schema, sets }: Knowledge): boolean {
  return Object.hasOwn(sets, set) || schema.table(set.replaceAll("/", "_")) !== undefined;
}
