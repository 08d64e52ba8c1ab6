import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { groupBy } from "../base/group-by.ts";
import type { Host } from "../base/host.ts";
import { replaceFile } from "../base/replace-file.ts";
import type { Edit } from "../findings/edit.ts";
import { messageOf } from "../findings/error.ts";
import { type Finding, finding } from "../findings/finding.ts";
import { Source } from "../findings/source.ts";
import { decodeFixture } from "../formats/open.ts";
import type { Settings } from "../options/settings.ts";
import { replaceRanges } from "../text/replace-ranges.ts";

/** A file with its edits made in memory. */
export interface EditedFile {
  readonly path: string;
  /** From the repository's root. */
  readonly name: string;
  readonly edits: readonly Edit[];
  readonly oldText: string;
  readonly newText: string;
  readonly oldBytes: Uint8Array;
  readonly newBytes: Uint8Array;
}

export interface Editing {
  readonly files: EditedFile[];
  /** Why some files cannot be edited. */
  readonly refusals: Finding[];
}

/** Makes the edits in the bytes that the check read, not in what the files may hold by now. */
export async function editFiles(
  all: readonly Edit[],
  bytesRead: ReadonlyMap<string, Uint8Array>,
  settings: Settings,
  { root }: Host,
): Promise<Editing> {
  const editing: Editing = { files: [], refusals: [] };
  for (const [name, ofFile] of groupBy(all, ({ file }) => file)) {
    const path = resolve(root, name);
    const oldBytes = bytesRead.get(path);
    const edits = withoutConflicts(ofFile);
    if (oldBytes === undefined || edits.length === 0) continue;
    const decoded = await decodeFixture(path, oldBytes, settings);
    const source = new Source(path, root, decoded.text);
    const ranges = edits.map(({ line, column, before, after }) => {
      const start = source.offsetOf(line, column);
      if (!source.text.startsWith(before, start)) throw new Error(`an edit of ${name}:${line} does not match the file`);
      return { start, end: start + before.length, text: after };
    });
    const newBytes = replaceRanges(oldBytes, decoded, ranges);
    if (newBytes === undefined) {
      editing.refusals.push(notEdited(name, "its encoding cannot hold the new text", "Save it as UTF-8."));
    } else {
      const pieces = ranges.map(({ end, text }, index) => text + source.text.slice(end, ranges[index + 1]?.start));
      const newText = source.text.slice(0, ranges[0]?.start) + pieces.join("");
      editing.files.push({ path, name, edits, oldText: source.text, newText, oldBytes, newBytes });
    }
  }
  return editing;
}

/** Replaces the file, or says why it was left as it is. */
export function saveEditedFile({ path, name, oldBytes, newBytes }: EditedFile): Finding | undefined {
  try {
    const wasReplaced = replaceFile(path, newBytes, () => readFileSync(path).equals(oldBytes));
    return wasReplaced ? undefined : notEdited(name, "it changed while it was being checked", "Run fixload fix again.");
  } catch (thrown) {
    return notEdited(name, messageOf(thrown), "Check that this user may write the file and its folder.");
  }
}

/**
 * Each edit once, in the order of the text. An anchor or a loop can give one place to several rows. If they want
 * different edits there, none of them is certain.
 */
function withoutConflicts(edits: readonly Edit[]): Edit[] {
  return [...groupBy(edits, ({ line }) => line)]
    .sort(([one], [other]) => one - other)
    .flatMap(([, ofLine]) => {
      const distinct = [
        ...new Map(ofLine.map((edit) => [`${edit.column} ${edit.endColumn} ${edit.after}`, edit])).values(),
      ];
      const overlaps = (edit: Edit): boolean =>
        distinct.some((other) => other !== edit && other.column < edit.endColumn && edit.column < other.endColumn);
      return distinct.filter((edit) => !overlaps(edit)).sort((one, other) => one.column - other.column);
    });
}

function notEdited(name: string, reason: string, help: string): Finding {
  return finding("cannot-run", `${name} was not edited: ${reason}`, undefined, { help });
}
