import { extname } from "node:path";
import { Collector } from "../findings/collector.ts";
import type { Finding } from "../findings/finding.ts";
import { discoverFiles, discoverSiblings } from "../formats/discover.ts";
import { type OpenedFile, openFiles } from "../formats/read.ts";
import type { Table } from "../model/catalog.ts";
import type { Fixture, FixtureFile } from "../model/fixture.ts";
import { type BindingContext, bindSet } from "../resolve/bind.ts";
import { type Resolved, Resolver } from "../resolve/resolve.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import type { Session } from "../write/session.ts";
import { readAttachment } from "./attachments.ts";
import { readBindingContext } from "./binding-context.ts";
import { answersTo, isSelected, requireKnown } from "./selection.ts";

/** Fixtures as rows of tables: all that can be known without looking at the rows in the database. */
export interface Prepared extends Resolved {
  readonly readOnly: ReadonlySet<Table>;
  /** What `order` asks for. */
  readonly wanted: readonly TableRows[];
  readonly findings: readonly Finding[];
}

type Surroundings = Pick<Session, "settings" | "host" | "schema">;
type Named = Pick<Fixture, "set" | "modelClass">;

/** Finds, reads and resolves the fixtures. `earlier` findings are reported with the fixtures' own. */
export async function prepareFixtures(surroundings: Surroundings, earlier: readonly Finding[]): Promise<Prepared> {
  const { settings, host, schema } = surroundings;
  const knowledge = await readBindingContext(surroundings);
  const isNamedForTable = ({ set }: FixtureFile): boolean =>
    Object.hasOwn(settings.sets, set) || schema.table(set.replaceAll("/", "_")) !== undefined;
  const files = (await discoverFiles(settings.fixtures, host.cwd, settings.places?.fixtures))
    // A folder that the user named may be a namespace, or just a way to keep sets apart.
    .map((file) =>
      file.set === file.shortSet || bindSet(file.set, undefined, knowledge) ? file : { ...file, set: file.shortSet },
    )
    // Rails reads only .yml, so its applications keep other test data in the same folder.
    .filter((file) => !knowledge.application || file.isNamed || extname(file.path) === ".yml" || isNamedForTable(file));
  const preparation = new Preparation(surroundings, knowledge, files, earlier);
  await preparation.open();
  return preparation.finish();
}

class Preparation {
  readonly #surroundings: Surroundings;
  readonly #knowledge: BindingContext;
  readonly #files: readonly FixtureFile[];
  readonly #earlier: readonly Finding[];
  readonly #read = new Map<OpenedFile, Fixture[]>();
  readonly #resolver: Resolver;
  #opened: readonly OpenedFile[] = [];

  constructor(
    surroundings: Surroundings,
    knowledge: BindingContext,
    files: readonly FixtureFile[],
    earlier: readonly Finding[],
  ) {
    this.#surroundings = surroundings;
    this.#knowledge = knowledge;
    this.#files = files;
    this.#earlier = earlier;
    this.#resolver = this.#newResolver();
  }

  async open(): Promise<void> {
    // A file may hold several tables. One that is named for none does, and any may hold a set that has no file.
    const hasFile = (name: string): boolean =>
      this.#files.some((file) => answersTo(name, file.set, this.#tableOf(file)?.name));
    const mayHoldWanted = (file: FixtureFile): boolean =>
      !this.#tableOf(file) || !this.#surroundings.settings.only.every(hasFile);
    this.#opened = await this.#open(
      this.#files.filter((file) => this.#isWanted(file) || (mayHoldWanted(file) && !this.#isExcluded(file))),
    );
  }

  async finish(): Promise<Prepared> {
    const { settings, schema } = this.#surroundings;
    const isKept = (fixture: Fixture): boolean =>
      this.#isWanted(fixture) || (this.#isWanted(fixture.file) && !this.#isExcluded(fixture));
    this.#resolver.add((await this.#parse(this.#opened.filter((file) => !this.#read.has(file)))).filter(isKept));
    const all = this.#opened.flatMap((file) => this.#read.get(file) ?? []);
    const named = [...this.#files, ...all];
    const isSet = (name: string): boolean => named.some((item) => answersTo(name, item.set, this.#tableOf(item)?.name));
    for (const option of ["only", "exclude", "order"] as const)
      requireKnown(settings, option, isSet, () => named.map(({ set }) => set));
    const tableNamed = (name: string): Table | undefined => schema.table(name) ?? this.#tableOf({ set: name });
    requireKnown(
      settings,
      "readOnly",
      (name) => tableNamed(name) !== undefined,
      () => schema.catalog.tables.map(({ name }) => name),
    );

    const resolved = await this.#resolve(all.filter(isKept));
    const ofFiles = this.#opened.flatMap((file) => (this.#read.get(file)?.some(isKept) === false ? [] : file.findings));
    const loads = resolved.loads.all;
    const wanted = settings.order.flatMap((name) =>
      loads.filter(({ labels, table }) => [...labels.keys()].some((set) => answersTo(name, set, table.name))),
    );
    return {
      ...resolved,
      findings: [...this.#earlier, ...ofFiles, ...resolved.findings],
      readOnly: new Set(settings.readOnly.flatMap((name) => tableNamed(name) ?? [])),
      wanted: [...new Set(wanted)],
    };
  }

  /** Sets that are left out are read only if a label was looked for in their table, to learn its key. */
  async #resolve(fixtures: readonly Fixture[]): Promise<Resolved> {
    const resolved = this.#resolver.finish(fixtures);
    const searched = new Set(resolved.searched);
    // A row's key may come from a label in turn.
    for (const table of searched)
      for (const key of table?.foreignKeys ?? [])
        if (key.columns.some((column) => table?.primaryKey.includes(column))) searched.add(key.parent);
    const used = new Set(fixtures.map(({ file }) => file.path));
    const others =
      searched.size === 0
        ? []
        : [...this.#files, ...(await discoverSiblings(this.#files, this.#surroundings.host.cwd))];
    const toConsult = [...new Map(others.map((file) => [file.path, file])).values()].filter((file) => {
      const table = this.#tableOf(file);
      return !used.has(file.path) && table !== undefined && (searched.has(undefined) || searched.has(table));
    });
    if (toConsult.length === 0) return resolved;
    const resolver = this.#newResolver();
    resolver.add(fixtures);
    resolver.consult(await this.#parse(await this.#open(toConsult)));
    return resolver.finish(fixtures);
  }

  #open(files: readonly FixtureFile[]): Promise<OpenedFile[]> {
    const { settings, host, schema } = this.#surroundings;
    return openFiles(files, {
      host,
      isColumn: (name, file) => {
        const table = this.#tableOf(file);
        return table !== undefined && schema.column(table, name) !== undefined;
      },
      render: async (sources) => {
        const { renderTemplates } = await import("../templates/erb/render.ts");
        return renderTemplates(sources, settings, host, this.#knowledge.application?.templateModels() ?? []);
      },
    });
  }

  async #parse(files: readonly OpenedFile[]): Promise<Fixture[]> {
    for (const file of files) {
      this.#surroundings.host.onProgress?.({
        phase: "reading",
        done: this.#read.size,
        total: Math.max(this.#opened.length, this.#read.size),
      });
      this.#read.set(file, await file.parse());
    }
    return files.flatMap((file) => this.#read.get(file) ?? []);
  }

  #newResolver(): Resolver {
    const { settings, host } = this.#surroundings;
    const { now, timeZone, rules } = settings;
    return new Resolver({
      ...this.#knowledge,
      now,
      timeZone,
      findings: new Collector(rules),
      isExcluded: ({ name }) => this.#isExcluded({ set: name }),
      readFile: (path, from) => readAttachment(path, from, host.root),
    });
  }

  #tableOf({ set, modelClass }: Named): Table | undefined {
    return bindSet(set, modelClass, this.#knowledge)?.table;
  }

  #isWanted(item: Named): boolean {
    const { settings } = this.#surroundings;
    return (
      settings.only.length + settings.exclude.length === 0 || isSelected(settings, item.set, this.#tableOf(item)?.name)
    );
  }

  #isExcluded(item: Named): boolean {
    return this.#surroundings.settings.exclude.some((name) => answersTo(name, item.set, this.#tableOf(item)?.name));
  }
}
