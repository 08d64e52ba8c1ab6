import { closeSync, mkdirSync, openSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { cannotRun, messageOf } from "../../findings/error.ts";

const CHUNK_LENGTH = 256 * 1024;

/**
 * Writes each document to a draft, and gives the drafts their names only when all are whole. So a failure or an
 * interruption costs none of the old files, and leaves no draft. Resolves to the size of each file.
 */
export async function writeAll(
  documents: ReadonlyMap<string, Iterable<string>>,
  signal: AbortSignal | undefined,
): Promise<Map<string, number>> {
  const drafts: string[] = [];
  const removeDrafts = (): void => {
    for (const draft of drafts) rmSync(draft, { force: true });
  };
  // The process may end as soon as the signal's listeners have run.
  signal?.addEventListener("abort", removeDrafts);
  try {
    for (const [path, document] of documents) {
      signal?.throwIfAborted();
      mkdirSync(dirname(path), { recursive: true });
      const file = openSync(draftOf(path), "w");
      drafts.push(draftOf(path));
      await writeDocument(file, document, signal).finally(() => closeSync(file));
    }
    signal?.throwIfAborted();
    for (const path of documents.keys()) renameSync(draftOf(path), path);
    return new Map(Array.from(documents.keys(), (path) => [path, statSync(path).size]));
  } catch (thrown) {
    removeDrafts();
    signal?.throwIfAborted();
    throw cannotRun(
      `the dump cannot be written: ${messageOf(thrown)}`,
      "Give --out a folder that this user may write.",
    );
  } finally {
    signal?.removeEventListener("abort", removeDrafts);
  }
}

function draftOf(path: string): string {
  return join(dirname(path), `.${basename(path)}.draft`);
}

async function writeDocument(file: number, document: Iterable<string>, signal: AbortSignal | undefined): Promise<void> {
  let chunk = "";
  for (const text of document) {
    chunk += text;
    if (chunk.length < CHUNK_LENGTH) continue;
    writeFileSync(file, chunk);
    chunk = "";
    // A signal is heard only between turns of the event loop.
    await setImmediate(undefined, { signal });
  }
  writeFileSync(file, chunk);
}
