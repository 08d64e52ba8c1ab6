import { existsSync, statSync } from "node:fs";
import { dirname, extname, relative, resolve, sep } from "node:path";
import { cannotRun, FixloadError } from "../findings/error.ts";
import { type Finding, finding } from "../findings/finding.ts";
import type { FixtureFile } from "../model/fixture.ts";
import { type Choice, chooseFiles, isInSubfolder } from "./choose-files.ts";
import type { FixtureContext } from "./context.ts";
import { type FoundPath, findPaths } from "./paths.ts";
import { projectOf } from "./project.ts";
import { EXTENSIONS, formatOf } from "./registry.ts";
import { setOfPath } from "./set-names.ts";

const USUAL_FOLDERS = ["test/fixtures", "spec/fixtures", "testdata/fixtures", "db/fixtures", "fixtures"];
const FORMAT_HELP = `Fixtures are ${EXTENSIONS.slice(0, -1).join(", ")} or ${EXTENSIONS.at(-1)} files.`;
const MOST_FOLDERS_LISTED = 5;

/**
 * The fixture files under the folders, files and globs of `fixtures`: each once, in the order given and then by name.
 * The findings are warnings. Throws FixloadError where an entry leads to nothing that could be loaded.
 */
export async function discoverFixtures(
  context: FixtureContext,
): Promise<{ files: FixtureFile[]; findings: Finding[] }> {
  const { host, settings } = context;
  const files = new Map<string, FixtureFile>();
  const findings: Finding[] = [];
  for (const pattern of settings.fixtures.length > 0 ? settings.fixtures : [await usualFolder(context)]) {
    const found = await findPaths(pattern, host.cwd, usualFolders(context));
    const choice = choiceFor(pattern, found, context);
    const chosen = chooseFiles(found, choice);
    if (chosen.length === 0) findings.push(...explainNothing(found, choice, context));
    for (const file of chosen) if (!files.has(file.path)) files.set(file.path, file);
  }
  return { files: [...files.values()], findings };
}

/** The fixtures of each usual folder in which a file was named on its own. */
export async function findSiblings(files: readonly FixtureFile[], context: FixtureContext): Promise<FixtureFile[]> {
  const siblings: FixtureFile[] = [];
  for (const folder of usualFolders(context)) {
    if (!files.some(({ path, isNamed }) => isNamed && path.startsWith(folder + sep))) continue;
    const found = await findPaths(folder, context.host.cwd, []);
    siblings.push(...chooseFiles(found, choiceFor(folder, found, context)));
  }
  return siblings;
}

/** Every file of a fixture format under a folder, whatever the project's loader would make of it. */
export async function listFixtureFiles(folder: string): Promise<FixtureFile[]> {
  const found = existsSync(folder) ? await findPaths(folder, folder, []) : [];
  return found
    .filter(({ path }) => formatOf(path))
    .map((each) => ({ path: each.path, set: setOfPath(each.name), isNamed: false }));
}

function usualFolders({ host, otherRoots = [] }: FixtureContext): string[] {
  const roots = new Set([host.cwd, ...otherRoots]);
  return [...roots].flatMap((root) => USUAL_FOLDERS.map((folder) => resolve(root, folder)));
}

async function usualFolder(context: FixtureContext): Promise<string> {
  const [first, ...later] = usualFolders(context).filter((folder) => existsSync(folder));
  if (first === undefined) {
    const help = `Name one with \`fixtures\`, or create one of ${USUAL_FOLDERS.join(", ")}.`;
    throw cannotRun("no fixture folder was found", help);
  }
  // Rails generates test/fixtures, which stays empty in a project whose rows are in spec/fixtures.
  const mayGiveWay = later.length > 0 && (await listFixtureFiles(first)).length === 0;
  const chosen = (mayGiveWay ? await firstWithTable(later, context) : undefined) ?? first;
  return relative(context.host.cwd, chosen).replaceAll(sep, "/");
}

/** Such folders also hold YAML and JSON of other kinds, such as recorded HTTP answers. */
async function firstWithTable(folders: readonly string[], { hasTable }: FixtureContext): Promise<string | undefined> {
  for (const folder of folders) if ((await listFixtureFiles(folder)).some(({ set }) => hasTable(set))) return folder;
  return undefined;
}

function choiceFor(pattern: string, [first]: readonly FoundPath[], context: FixtureContext): Choice {
  return { pattern, names: context, project: first && projectOf(dirname(first.path), context) };
}

/** Says why an entry gave no fixture. An empty folder needs no word: it is where a project starts. */
function explainNothing(found: readonly FoundPath[], { pattern, project }: Choice, context: FixtureContext): Finding[] {
  const { host, settings } = context;
  const stop = (message: string, help: string): FixloadError =>
    new FixloadError([finding("cannot-run", message, settings.places?.fixtures, { help })]);
  const nested = found.filter((each) => isInSubfolder(each) && /\.ya?ml$/.test(each.path));
  if (project?.loader === "testfixtures" && nested.length > 0) {
    const folders = [...new Set(nested.map(({ path }) => relative(host.cwd, dirname(path)).replaceAll(sep, "/")))];
    const more = folders.length > MOST_FOLDERS_LISTED ? ` and ${folders.length - MOST_FOLDERS_LISTED} more` : "";
    throw stop(
      `${pattern} holds only folders of scenarios, and go-testfixtures reads one folder at a time`,
      `Name one with \`fixtures\`: ${folders.slice(0, MOST_FOLDERS_LISTED).join(", ")}${more}.`,
    );
  }
  if (!statSync(resolve(host.cwd, pattern), { throwIfNoEntry: false })?.isDirectory())
    throw stop(`no fixture file matches ${pattern}`, `Paths start at the working directory. ${FORMAT_HELP}`);
  if (found.length === 0) return [];
  const passedOver = found.find(({ path }) => formatOf(path));
  const help = passedOver
    ? `In this project, ${extname(passedOver.path)} files are read when they are named: add them to \`fixtures\`, or set \`conventions\`.`
    : FORMAT_HELP;
  const message = `the folder ${pattern} holds no fixture file`;
  return [finding("invalid-fixture", message, settings.places?.fixtures, { severity: "warning", help })];
}
