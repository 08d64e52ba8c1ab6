import { readFile } from "node:fs/promises";
import type { Location, ParseResult } from "@ruby/prism/src/deserialize.js";
import type { Node } from "@ruby/prism/src/nodes.js";
import { parsePrism } from "@ruby/prism/src/parsePrism.js";
import { assetPath } from "../../base/assets.ts";
import { messageOf } from "../../findings/error.ts";

export type { Location };

/** A parsed file. Prism's locations count bytes of UTF-8. */
export interface RubyFile {
  /** Null when there is an error. */
  readonly body: Node | null;
  readonly error?: { readonly message: string; readonly location: Location };
  readonly comments: readonly Location[];
  slice(location: Location): string;
  /** The offset in the text of a byte. */
  offsetOf(byte: number): number;
}

export type Parser = (text: string) => RubyFile;

let loading: Promise<Parser> | undefined;

export function loadParser(): Promise<Parser> {
  loading ??= compile();
  return loading;
}

async function compile(): Promise<Parser> {
  const module = await WebAssembly.compile(await readFile(assetPath("node_modules/@ruby/prism/src/prism.wasm")));
  let prism = instantiate(module);
  return (text) => {
    try {
      return rubyFile(text, parsePrism(prism, text));
    } catch (thrown) {
      // A trap, such as an exhausted stack, leaves the instance's memory in no state to parse the next file.
      prism = instantiate(module);
      const error = { message: messageOf(thrown), location: { startOffset: 0, length: 0 } };
      return { body: null, error, comments: [], slice: () => "", offsetOf: () => 0 };
    }
  };
}

const WASI_NOT_IMPLEMENTED = 52;

/** Parsing makes no system call. Prism's own loader is avoided because `node:wasi` prints an experimental warning. */
function instantiate(module: WebAssembly.Module): WebAssembly.Exports {
  const calls = WebAssembly.Module.imports(module).map(({ name }) => [name, () => WASI_NOT_IMPLEMENTED]);
  return new WebAssembly.Instance(module, { wasi_snapshot_preview1: Object.fromEntries(calls) }).exports;
}

function rubyFile(text: string, { value, errors, comments }: ParseResult): RubyFile {
  const bytes = Buffer.from(text);
  const [error] = errors;
  return {
    body: error ? null : value.statements,
    error,
    comments: comments.map(({ location }) => location),
    slice: ({ startOffset, length }) => bytes.toString("utf8", startOffset, startOffset + length),
    offsetOf: (byte) => (bytes.length === text.length ? byte : bytes.toString("utf8", 0, byte).length),
  };
}
