import { sep } from "node:path";
import { withoutFixtureExtension } from "./registry.ts";

/** A table's name may hold what a file's cannot, so that is written as in a URL. */
export function fileNameOfSet(set: string): string {
  return set.replace(
    /^[.~]|[\\/:*?"<>|%]|[^ -\uffff]/g,
    (special) => `%${special.charCodeAt(0).toString(16).padStart(2, "0").toUpperCase()}`,
  );
}

/** The set of a file, from its path inside the fixture folder. */
export function setOfPath(path: string): string {
  return withoutFixtureExtension(path)
    .replaceAll(sep, "/")
    .replace(/%([0-7][\dA-F])/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}
