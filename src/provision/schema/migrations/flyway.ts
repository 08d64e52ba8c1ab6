import { basename, dirname } from "node:path";
import { groupBy } from "../../../base/group-by.ts";

interface Versioned {
  readonly path: string;
  readonly version: readonly bigint[];
  readonly isBaseline: boolean;
}

const VERSIONED = /^([VB])(\d+(?:[._]\d+)*)(?:__.*)?\.sql$/;
const REPEATABLE = /^R__/;
/** Flyway runs these around its commands. Those that `inFlywayOrder` does not name belong to other commands. */
const CALLBACK =
  /^((before|after)(Each)?(Migrate|Undo|Clean|Info|Validate|Baseline|Repair|Repeatables|Versioned|Connect|CreateSchema)[A-Za-z]*)(__.*)?\.sql$/;

export function isFlywayFile(path: string): boolean {
  return [VERSIONED, REPEATABLE, CALLBACK].some((pattern) => pattern.test(basename(path)));
}

/** Flyway takes the files of all its folders as one history. They go where the first of them stood. */
export function inFlywayOrder(paths: readonly string[]): string[] {
  const versioned = paths.flatMap(readVersion);
  if (versioned.length === 0) return [...paths];
  const callbacks = (...events: string[]): string[] =>
    events.flatMap((event) => byName(paths.filter((path) => CALLBACK.exec(basename(path))?.[1] === event)));
  const withCallbacks = (path: string): string[] => [
    ...callbacks("beforeEachMigrate"),
    path,
    ...callbacks("afterEachMigrate"),
  ];
  const history = [
    ...callbacks("afterConnect", "beforeMigrate"),
    ...histories(versioned).flatMap(inVersionOrder).flatMap(withCallbacks),
    ...callbacks("afterVersioned", "beforeRepeatables"),
    ...byName(paths.filter((path) => REPEATABLE.test(basename(path)))).flatMap(withCallbacks),
    ...callbacks("afterMigrateApplied", "afterMigrate"),
  ];
  const first = paths.findIndex(isFlywayFile);
  return paths.flatMap((path, index) => (index === first ? history : isFlywayFile(path) ? [] : [path]));
}

function readVersion(path: string): Versioned[] {
  const [, prefix, version] = VERSIONED.exec(basename(path)) ?? [];
  return version === undefined
    ? []
    : [{ path, version: version.split(/[._]/).map(BigInt), isBaseline: prefix === "B" }];
}

/** Flyway refuses a version twice, so folders that repeat one are separate projects. */
function histories(files: readonly Versioned[]): (readonly Versioned[])[] {
  const versions = new Set(files.map(({ version, isBaseline }) => `${isBaseline} ${version}`));
  return versions.size === files.length ? [files] : [...groupBy(files, ({ path }) => dirname(path)).values()];
}

/** On an empty database, the newest baseline stands for all versions up to its own. */
function inVersionOrder(files: readonly Versioned[]): string[] {
  const sorted = files.toSorted(compareVersions);
  const baseline = sorted.findLast(({ isBaseline }) => isBaseline);
  const applied = sorted.filter((file) => !baseline || file === baseline || compareVersions(file, baseline) > 0);
  return applied.map(({ path }) => path);
}

function compareVersions({ version: one }: Versioned, { version: other }: Versioned): number {
  for (let index = 0; index < Math.max(one.length, other.length); index++) {
    // 1.0 and 1 are the same version.
    const difference = (one[index] ?? 0n) - (other[index] ?? 0n);
    if (difference !== 0n) return difference < 0n ? -1 : 1;
  }
  return 0;
}

/** By description, in which an underscore is a space, and character by character: 10 comes before 2. */
function byName(paths: readonly string[]): string[] {
  const description = (path: string): string => basename(path, ".sql").replaceAll("_", " ");
  return paths.toSorted((one, other) => (description(one) < description(other) ? -1 : 1));
}
