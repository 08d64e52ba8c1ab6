import { loadParser } from "../../../text/ruby/parser.ts";
import type { ApplicationFiles } from "./files.ts";
import { guardFile } from "./guard-file.ts";
import { guardTemplate } from "./guard-template.ts";
import { outline } from "./outline.ts";
import { type Concern, concernsConstants, concernsSetting, concernsTemplates, selectStatements } from "./select.ts";

/** What Ruby is looking for in files that it does not load whole. */
export interface Search {
  readonly kind: "constants" | "setting" | "template methods";
  readonly names: readonly string[];
  /** Only the files that have this word are parsed. */
  readonly word: string;
}

/** A file of the application, made ready to load. One that cannot be parsed is left for Ruby to complain about. */
export async function guardedFile(text: string): Promise<string> {
  const file = (await loadParser())(text);
  return guardFile(text, file, outline(file.body));
}

export async function guardedTemplate(code: string): Promise<string> {
  return guardTemplate(code, (await loadParser())(code));
}

/** Each of the files that has what is searched for, with code in which only the statements for that run. */
export async function searchFiles(
  search: Search,
  paths: readonly string[],
  files: ApplicationFiles,
): Promise<[path: string, code: string][]> {
  const parse = await loadParser();
  const likely = new RegExp(`\\b${search.word.replace(/\W/g, "")}\\b`);
  return paths.flatMap((path) => {
    const text = files.text(path);
    if (!likely.test(text)) return [];
    const file = parse(text);
    const statements = outline(file.body);
    const selected = selectStatements(statements, file, concernOf(search));
    return selected.size === 0 ? [] : [[path, guardFile(text, file, statements, (each) => selected.has(each))]];
  });
}

function concernOf({ kind, names, word }: Search): Concern {
  if (kind === "constants") return concernsConstants(names);
  return kind === "setting" ? concernsSetting(word) : concernsTemplates;
}
