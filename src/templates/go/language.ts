import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Host } from "../../base/host.ts";
import { FixloadError, messageOf } from "../../findings/error.ts";
import { type Finding, finding, type Place } from "../../findings/finding.ts";
import { Source } from "../../findings/source.ts";
import { decodeFile } from "../../text/decode.ts";
import { ReadError } from "../../text/read-error.ts";
import { parseYaml } from "../../text/yaml/parse.ts";
import type { Rendering, TemplateLanguage } from "../rendering.ts";
import { runTemplate } from "./run.ts";
import { type Value, valueOfNode } from "./values.ts";

/** Go's text/template, with the data of a YAML or JSON file. Throws FixloadError if that file cannot be read. */
export async function goTemplates(dataFile: string, host: Host, place: Place | undefined): Promise<TemplateLanguage> {
  const data = await readData(dataFile, host, place);
  return { delimiters: ["{{", "}}"], render: async (sources) => sources.map((source) => render(source, data)) };
}

function render(source: Source, data: Value): Rendering {
  try {
    const { output, warnings } = runTemplate(source.text, data);
    const findings = warnings.map((warning): Finding => {
      const found = findingOf(warning, source);
      return { ...found, severity: "warning", message: `${found.message}, so this range writes nothing` };
    });
    return { ...output, findings };
  } catch (thrown) {
    if (!(thrown instanceof ReadError)) throw thrown;
    return { failure: findingOf(thrown, source) };
  }
}

function findingOf({ rule, message, offset, help }: ReadError, source: Source): Finding {
  const word = /\{\{.*?\}\}|[.$]?[\p{L}\p{N}_]*/uy;
  word.lastIndex = offset;
  return finding(rule, message, source.place(offset, word.test(source.text) ? word.lastIndex : offset), { help });
}

async function readData(given: string, host: Host, place: Place | undefined): Promise<Value> {
  const path = resolve(host.cwd, given);
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (thrown) {
    const help = `Give template-data the path of a YAML or JSON file, from ${host.cwd}.`;
    const message = `the template data ${given} cannot be read: ${messageOf(thrown)}`;
    throw new FixloadError([finding("invalid-config", message, place, { help })]);
  }
  const source = new Source(path, host.root, (await decodeFile(bytes)).text);
  try {
    const node = parseYaml(source.text);
    return node === undefined ? new Map() : valueOfNode(node);
  } catch (thrown) {
    if (!(thrown instanceof ReadError)) throw thrown;
    throw new FixloadError([{ ...findingOf(thrown, source), rule: "invalid-config" }]);
  }
}
