import { join } from "node:path";
import { FixloadError } from "../findings/error.ts";
import type { Finding } from "../findings/finding.ts";
import type { FixtureFile } from "../model/fixture.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { type FixtureReader, withReader } from "./fixture-reader.ts";
import { type Purpose, resolveFully } from "./resolve-fully.ts";
import type { Surroundings } from "./surroundings.ts";

/** The expected rows of one set, given in code as YAML text. */
export interface ExpectedText {
  readonly set: string;
  readonly text: string;
}

export interface Expected {
  /** A cell is undefined unless its row lists it. */
  readonly tables: readonly TableRows[];
  readonly findings: readonly Finding[];
}

/**
 * Reads and resolves rows that are to be compared with the database. `sources` are paths, or texts. Their references
 * may name each other's rows and those of the project's ordinary fixtures.
 */
export function prepareExpected(
  surroundings: Surroundings,
  sources: readonly (string | ExpectedText)[],
): Promise<Expected> {
  return withReader(surroundings, async (reader) => {
    const patterns = sources.filter((source) => typeof source === "string");
    const found = patterns.length > 0 ? await reader.find(patterns) : { files: [], findings: [] };
    const inCode = sources
      .filter((source) => typeof source !== "string")
      .map(({ set, text }) => ({
        path: join(surroundings.host.cwd, `(expected) ${set}.yml`),
        set,
        isNamed: true,
        text,
      }));
    const files = [...found.files, ...inCode];
    const fixtures = await reader.read(files);
    const purpose: Purpose = {
      purpose: "compare",
      otherFiles: fixtures.some(({ conventions }) => conventions.usesLabels) ? await findOrdinaryFiles(reader) : [],
      isExcluded: () => false,
      mayKeepRows: () => true,
    };
    const { tables, looseEnds, findings } = await resolveFully(fixtures, purpose, reader);
    const ofFiles = files.flatMap((file) => reader.findingsOf(file));
    return {
      tables: tables.all,
      findings: [...found.findings, ...ofFiles, ...findings, ...looseEnds.map((end) => end.explain())],
    };
  });
}

async function findOrdinaryFiles(reader: FixtureReader): Promise<FixtureFile[]> {
  const { projectFixtures } = reader.surroundings.settings;
  try {
    return (await reader.find(projectFixtures)).files;
  } catch (thrown) {
    // A project that names no fixtures need not have any.
    if (thrown instanceof FixloadError && projectFixtures.length === 0) return [];
    throw thrown;
  }
}
