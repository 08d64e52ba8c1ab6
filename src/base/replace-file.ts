import { randomBytes } from "node:crypto";
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";

/**
 * Writes a file so that a reader, or a crash, sees all of the old content or all of the new. A link is followed, and
 * the rights stay. `mayReplace` is asked at the last moment; the result says whether it agreed.
 */
export function replaceFile(path: string, content: string | Uint8Array, mayReplace = (): boolean => true): boolean {
  const target = existsSync(path) ? realpathSync(path) : path;
  const old = statSync(target, { throwIfNoEntry: false });
  // Renaming would replace a read-only file too.
  if (old) accessSync(target, constants.W_OK);
  // The dot hides the draft from a search for fixtures.
  const draft = join(dirname(target), `.${basename(target).slice(0, 100)}.${randomBytes(6).toString("hex")}`);
  try {
    writeFileSync(draft, content, { flag: "wx", mode: old?.mode, flush: true });
    if (old) chmodSync(draft, old.mode);
    if (old && process.getuid?.() === 0) chownSync(draft, old.uid, old.gid);
    if (!mayReplace()) return false;
    renameSync(draft, target);
    return true;
  } finally {
    rmSync(draft, { force: true });
  }
}
