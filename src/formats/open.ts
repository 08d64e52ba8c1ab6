import { statSync } from "node:fs";
import { FixloadError, messageOf } from "../findings/error.ts";
import { type Finding, finding } from "../findings/finding.ts";
import { Source } from "../findings/source.ts";
import type { FixtureFile } from "../model/fixture.ts";
import { bufferOf, type DecodedText, decodeFile, findCodePage } from "../text/decode.ts";
import type { Encoding } from "../text/encoding/encoding.ts";
import { LIMITS, megabytes } from "../text/limits.ts";
import type { FixtureContext } from "./context.ts";
import type { FileBytes } from "./file-bytes.ts";
import { formatOf } from "./registry.ts";

const HEAD_BYTES = 200;
const CODE_PAGE_EXAMPLES = "such as windows-1250, shift_jis, gbk, big5 or euc-kr";

/** A file's text as it was written, or why it has none. */
export interface WrittenFile {
  readonly file: FixtureFile;
  readonly source: Source;
  readonly failure?: Finding;
  readonly warning?: Finding;
}

type EncodingSettings = Pick<FixtureContext["settings"], "encoding" | "places">;

/** The code page that `encoding` names. Throws FixloadError if there is none of that name. */
export async function chosenCodePage({ encoding, places }: EncodingSettings): Promise<Encoding | undefined> {
  if (encoding === undefined) return undefined;
  const found = await findCodePage(encoding);
  if (found) return found;
  const help = `Name one ${CODE_PAGE_EXAMPLES}. UTF-8, UTF-16 and UTF-32 are recognised without it.`;
  throw new FixloadError([
    finding("invalid-config", `encoding names ${encoding}, which is no code page`, places?.encoding, { help }),
  ]);
}

/** The text in which the findings of a fixture file are placed. */
export async function decodeFixture(path: string, bytes: Uint8Array, settings: EncodingSettings): Promise<DecodedText> {
  const name = formatOf(path)?.declaredEncoding?.(bufferOf(bytes).toString("latin1", 0, HEAD_BYTES));
  const declared = name === undefined ? undefined : await findCodePage(name);
  return decodeFile(bytes, { declared, chosen: await chosenCodePage(settings) });
}

export async function openFile(
  file: FixtureFile,
  { host, settings }: FixtureContext,
  reader: FileBytes,
): Promise<WrittenFile> {
  const sourceOf = (text: string): Source => new Source(file.path, host.root, text);
  if (file.text !== undefined) return { file, source: sourceOf(file.text) };
  const empty = sourceOf("");
  const bytes = readBytes(empty, reader);
  if (!(bytes instanceof Uint8Array)) return { file, source: empty, failure: bytes };
  host.onFileRead?.(file.path, bytes);
  const decoded = await decodeFixture(file.path, bytes, settings);
  const source = sourceOf(decoded.text);
  return { file, source, failure: undecodable(decoded, source), warning: guessed(decoded, source) };
}

function readBytes({ path, top }: Source, reader: FileBytes): Uint8Array | Finding {
  try {
    const { size } = statSync(path);
    if (size <= LIMITS.fileBytes) return reader.read(path, size);
    const message = `the file has ${megabytes(size)}, and the limit is ${megabytes(LIMITS.fileBytes)}`;
    return finding("limit-exceeded", message, top, { help: "Spread the set over a folder of smaller files." });
  } catch (thrown) {
    const help = "Check that it exists and that this user may read it.";
    return finding("invalid-fixture", `the file cannot be read: ${messageOf(thrown)}`, top, { help });
  }
}

/** A byte that means nothing in the code page would be stored as U+FFFD. */
function undecodable({ text, encoding, toldBy }: DecodedText, source: Source): Finding | undefined {
  const offset = toldBy === "bytes" || encoding.name.startsWith("UTF-8 mixed") ? -1 : text.indexOf("\ufffd");
  if (offset < 0) return undefined;
  const remedy = toldBy === "declaration" ? "correct its declaration" : "name its code page with `encoding`";
  return finding("invalid-fixture", `this is no character of ${encoding.name}`, source.place(offset, offset + 1), {
    help: `Save the file as UTF-8, or ${remedy}.`,
  });
}

function guessed({ encoding, toldBy }: DecodedText, source: Source): Finding | undefined {
  if (toldBy !== "guess") return undefined;
  return finding("guessed-encoding", `the file is not valid UTF-8, and was read as ${encoding.name}`, source.top, {
    help: "Save it as UTF-8, or name its code page with `encoding`, so that nothing is guessed.",
  });
}
