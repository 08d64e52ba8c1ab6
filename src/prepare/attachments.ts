import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, relative, sep } from "node:path";
import { LIMITS, megabytes } from "../text/limits.ts";
import { Objection } from "../values/objection.ts";

/** The bytes at an absolute path. A fixture in a pull request must not be able to copy the runner's files into the database. */
export function readAttachment(path: string, fixturePath: string, root: string): Uint8Array | Objection {
  const isInside = (file: string, folder: string): boolean => {
    const inside = relative(folder, file);
    return !isAbsolute(inside) && inside.split(sep).every((part) => part !== ".." && part !== ".git");
  };
  // Fixtures that are themselves outside the repository may use their own folder.
  const home = isInside(fixturePath, root) ? root : dirname(fixturePath);
  const isThere = existsSync(path);
  if (!(isThere ? isInside(realpathSync(path), realpathSync(home)) : isInside(path, home))) {
    return new Objection(
      "is outside the repository's files",
      "Move the file into the repository, for instance to files/ beside the fixture.",
    );
  }
  if (!isThere || !statSync(path).isFile())
    return new Objection(
      "names no file",
      `No file is at ${relative(root, path).replaceAll(sep, "/")}. The path of !file starts at the fixture's own folder.`,
    );
  if (statSync(path).size > LIMITS.fileBytes)
    return new Objection(`is larger than ${megabytes(LIMITS.fileBytes)}`, "Use a smaller file.");
  try {
    return readFileSync(path);
  } catch {
    return new Objection("cannot be read", "Check that this user may read it.");
  }
}
