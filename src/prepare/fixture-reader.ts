import type { Finding } from "../findings/finding.ts";
import type { FixtureContext } from "../formats/context.ts";
import { discoverFixtures, findSiblings } from "../formats/discover.ts";
import { type FileContents, readEach } from "../formats/read.ts";
import type { Table } from "../model/catalog.ts";
import type { Fixture, FixtureFile } from "../model/fixture.ts";
import { type BindingContext, bindSet } from "../resolve/bind.ts";
import { Erb } from "../templates/erb/erb.ts";
import { readBindingContext } from "./binding-context.ts";
import type { Surroundings } from "./surroundings.ts";

/** A fixture, or a file before it is read. */
export type NamedSet = Pick<Fixture, "set" | "modelClass">;

/** Gives `work` a reader, and stops its Ruby afterwards. One Ruby serves all reading, since Rails boots slowly. */
export async function withReader<Result>(
  surroundings: Surroundings,
  work: (reader: FixtureReader) => Promise<Result>,
): Promise<Result> {
  const reader = new FixtureReader(surroundings, await readBindingContext(surroundings));
  try {
    return await work(reader);
  } finally {
    await reader.erb.stop();
  }
}

/** Finds fixture files and reads them, each at most once. */
export class FixtureReader {
  readonly surroundings: Surroundings;
  readonly binding: BindingContext;
  readonly erb: Erb;
  readonly #context: FixtureContext;
  readonly #read = new Map<string, FileContents>();

  constructor(surroundings: Surroundings, binding: BindingContext) {
    const { settings, host, schema } = surroundings;
    this.surroundings = surroundings;
    this.binding = binding;
    this.erb = new Erb(settings, host, binding.application);
    this.#context = {
      host,
      settings,
      isRailsApplication: binding.application !== undefined,
      otherRoots: binding.application?.roots,
      hasTable: (set) => this.tableOf({ set }) !== undefined,
      isNamedForTable: (set) =>
        Object.hasOwn(settings.sets, set) || schema.table(set.replaceAll("/", "_")) !== undefined,
      isColumn: (name, file) => {
        const table = this.tableOf(file);
        return table !== undefined && schema.column(table, name) !== undefined;
      },
      renderErb: (sources) => this.erb.render(sources),
    };
  }

  tableOf({ set, modelClass }: NamedSet): Table | undefined {
    return bindSet(set, modelClass, this.binding)?.table;
  }

  /** Without patterns, the files of the usual folder. */
  find(patterns: readonly string[]): Promise<{ files: FixtureFile[]; findings: Finding[] }> {
    return discoverFixtures({ ...this.#context, settings: { ...this.#context.settings, fixtures: patterns } });
  }

  /** These files, and those that lie beside one which was named on its own. */
  async withSiblings(files: readonly FixtureFile[]): Promise<FixtureFile[]> {
    const paths = new Set(files.map(({ path }) => path));
    return [...files, ...(await findSiblings(files, this.#context)).filter(({ path }) => !paths.has(path))];
  }

  async read(files: readonly FixtureFile[]): Promise<Fixture[]> {
    const unread = files.filter(({ path }) => !this.#read.has(path));
    for await (const contents of readEach(unread, this.#context)) this.#read.set(contents.file.path, contents);
    return files.flatMap(({ path }) => this.#read.get(path)?.fixtures ?? []);
  }

  /** None for a file that has not been read. */
  findingsOf({ path }: FixtureFile): readonly Finding[] {
    return this.#read.get(path)?.findings ?? [];
  }
}
