import { basename, extname } from "node:path";
import type { FixtureFile, Project } from "../model/fixture.ts";
import type { KnownNames } from "./context.ts";
import type { FoundPath } from "./paths.ts";
import { formatOf, withoutFixtureExtension } from "./registry.ts";
import { setOfPath } from "./set-names.ts";

/** What decides whether a file that was found is a fixture. */
export interface Choice {
  /** The entry of `fixtures` that led to the files. */
  readonly pattern: string;
  readonly project: Project | undefined;
  readonly names: Pick<KnownNames, "hasTable" | "isNamedForTable">;
}

/** The files that the project's loader takes for fixtures, each with its set. */
export function chooseFiles(found: readonly FoundPath[], choice: Choice): FixtureFile[] {
  const all = new Set(found.map(({ path }) => path));
  return found
    .filter((each) => hasFixtureFormat(each, choice))
    .filter((each) => each.foundBy === "name" || isReadByLoader(each, all, choice))
    .map((each) => ({
      path: each.path,
      set: setOf(each, choice),
      isNamed: each.foundBy === "name",
      project: choice.project,
    }));
}

export function isInSubfolder({ foundBy, shortName }: FoundPath): boolean {
  return foundBy === "folder" && basename(shortName) !== shortName;
}

function hasFixtureFormat({ path, foundBy }: FoundPath, { pattern, project }: Choice): boolean {
  const format = formatOf(path);
  if (format?.belongsTo === undefined) return format !== undefined;
  return format.belongsTo === project?.loader || (foundBy !== "folder" && formatOf(pattern) === format);
}

function isReadByLoader(found: FoundPath, all: ReadonlySet<string>, choice: Choice): boolean {
  const { project, names } = choice;
  const extension = extname(found.path);
  if (project?.loader === "rails") {
    // Rails reads only .yml, so its applications keep other test data in the same folder.
    if (extension === ".yml") return true;
    const hasYmlBeside = all.has(`${withoutFixtureExtension(found.path)}.yml`);
    return !project.isFollowedInFull && !hasYmlBeside && names.isNamedForTable(setOf(found, choice));
  }
  if (project?.loader !== "testfixtures") return true;
  // go-testfixtures reads the YAML of one folder. The folders inside it hold other scenarios.
  if (project.isFollowedInFull) return !isInSubfolder(found) && (extension === ".yml" || extension === ".yaml");
  return !isInSubfolder(found) || isNamedByFolder(found, choice);
}

/** Whether the folder's name is needed to tell the table, as in admin/users.yml for admin_users, or users/more.yml. */
function isNamedByFolder({ name }: FoundPath, { names }: Choice): boolean {
  const set = setOfPath(name);
  if (names.isNamedForTable(set) || names.isNamedForTable(set.replace("/", "."))) return true;
  return names.hasTable(set) && !names.hasTable(setOfPath(basename(name)));
}

/** A folder that the user named may be a namespace, or just a way to keep sets apart. */
function setOf(found: FoundPath, choice: Choice): string {
  const { project, names } = choice;
  const [set, shortSet] = [setOfPath(found.name), setOfPath(found.shortName)];
  if (set === shortSet) return set;
  if (project?.loader !== "testfixtures") return names.hasTable(set) ? set : shortSet;
  return !project.isFollowedInFull && isNamedByFolder(found, choice) ? set : shortSet;
}
