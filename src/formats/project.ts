import { readFileSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import type { Loader, Project } from "../model/fixture.ts";
import { decodeText } from "../text/decode.ts";
import type { FixtureContext } from "./context.ts";

interface Manifest {
  readonly names: readonly string[];
  readonly comment: RegExp;
  readonly dependency: RegExp;
  readonly loader: Loader;
}

const DBUNIT = /dbunit|database-rider/i;

/** The files in which a project lists the libraries that it uses. */
const MANIFESTS: readonly Manifest[] = [
  {
    names: ["go.mod"],
    comment: /\/\/.*/g,
    dependency: /go-testfixtures\/testfixtures|gopkg\.in\/testfixtures/,
    loader: "testfixtures",
  },
  { names: ["pom.xml"], comment: /<!--.*?-->/gs, dependency: DBUNIT, loader: "dbunit" },
  {
    names: ["build.gradle", "build.gradle.kts", "gradle/libs.versions.toml"],
    comment: /^\s*(?:\/\/|#).*|^\s*\/\*[\s\S]*?\*\//gm,
    dependency: DBUNIT,
    loader: "dbunit",
  },
];

type ProjectContext = Pick<FixtureContext, "host" | "settings" | "isRailsApplication">;

/** The project of the fixtures in a folder: the one that the user named, or the nearest that uses a known loader. */
export function projectOf(folder: string, context: ProjectContext): Project | undefined {
  const { host, settings, isRailsApplication } = context;
  if (settings.conventions !== "auto") return { loader: settings.conventions, isFollowedInFull: true };
  const loader = isRailsApplication ? "rails" : (loaderAbove(folder, host.root) ?? loaderAbove(host.cwd, host.root));
  return loader && { loader, isFollowedInFull: false };
}

/** Looks in a folder and its parents, but never outside the repository. */
function loaderAbove(folder: string, root: string): Loader | undefined {
  const path = relative(root, folder);
  if (path.split(sep)[0] === ".." || isAbsolute(path)) return undefined;
  const manifest = MANIFESTS.find((each) => each.names.some((name) => namesLoader(join(folder, name), each)));
  return manifest?.loader ?? (path === "" ? undefined : loaderAbove(dirname(folder), root));
}

function namesLoader(path: string, { comment, dependency }: Manifest): boolean {
  // Where `gradle` is a file, looking for a file inside it would throw.
  if (!statSync(dirname(path), { throwIfNoEntry: false })?.isDirectory()) return false;
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  return dependency.test(decodeText(readFileSync(path)).text.replace(comment, ""));
}
