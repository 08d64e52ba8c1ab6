import { type Finding, finding, type Place } from "../findings/finding.ts";
import { nearest } from "../findings/nearest.ts";
import type { Source } from "../findings/source.ts";
import { type Entry, isNull, type Node } from "../model/node.ts";
import { kebabCase } from "./declarations.ts";
import { splitList } from "./lists.ts";
import { hidePasswords } from "./passwords.ts";

/** Reads one value, or reports why it cannot and gives undefined. `path` names it: `sets.users.table`. */
export type Read<T> = (node: Node, path: string, reader: Reader) => T | undefined;

export type Fields<T> = { readonly [Key in keyof T]-?: Read<T[Key]> };

/** Collects the mistakes in the options of one origin: a configuration file, or a front end when there is no source. */
export class Reader {
  readonly findings: Finding[] = [];
  readonly #source: Source | undefined;

  constructor(source?: Source) {
    this.#source = source;
  }

  /** A key as this origin writes it: kebab-case in a file, camelCase in code. */
  spell(key: string): string {
    return this.#source === undefined ? key : kebabCase(key);
  }

  place({ start, end }: Pick<Node, "start" | "end">): Place | undefined {
    const place = this.#source?.place(start, end);
    return place && { ...place, excerpt: hidePasswords(place.excerpt ?? "") };
  }

  reject(at: Pick<Node, "start" | "end">, message: string, help?: string): undefined {
    this.findings.push(finding("invalid-config", hidePasswords(message), this.place(at), { help }));
    return undefined;
  }
}

export function listed(words: readonly string[], conjunction = "or"): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}

/** The help for a word that is none of `candidates`: the likely one, or else all of them. */
function suggest(word: string, candidates: readonly string[]): string {
  const begins = (candidate: string): boolean => word.length > 2 && candidate.startsWith(word.toLowerCase());
  const likely = nearest(word, candidates) ?? candidates.find(begins);
  return likely === undefined ? `Use ${listed(candidates)}.` : `Did you mean "${likely}"?`;
}

function describe(node: Node): string {
  return node.kind === "scalar" ? JSON.stringify(node.text) : `a ${node.kind}`;
}

export const text: Read<string> = (node, path, reader) => {
  if (node.kind !== "scalar") {
    const help = "Give one value. In YAML, quote text that begins with a bracket or holds a colon and a space.";
    return reader.reject(node, `${path} must be text, not ${describe(node)}`, help);
  }
  if (isNull(node) || node.text.trim() === "") return reader.reject(node, `${path} is empty`, "Give it a value.");
  return node.text.trim();
};

/** Text is split; the items of a list are taken whole, so they may hold commas. */
export const list: Read<string[]> = (node, path, reader) => {
  if (node.kind === "scalar") return splitList(node.text);
  if (node.kind === "list") return node.items.flatMap((item) => text(item, `an entry of ${path}`, reader) ?? []);
  return reader.reject(node, `${path} must be a list, not a mapping`, "Write it as [one, two].");
};

export function choice<T extends string>(choices: readonly T[]): Read<T> {
  return (node, path, reader) => {
    const word = node.kind === "scalar" ? node.text.trim() : "";
    return (
      choices.find((candidate) => candidate === word.toLowerCase()) ??
      reader.reject(node, `${path} must be ${listed(choices)}, not ${describe(node)}`, suggest(word, choices))
    );
  };
}

export function booleanOf(node: Node): boolean | undefined {
  if (node.kind !== "scalar") return undefined;
  if (/^(true|yes|on)$/i.test(node.text)) return true;
  return /^(false|no|off)$/i.test(node.text) ? false : undefined;
}

export const boolean: Read<boolean> = (node, path, reader) =>
  booleanOf(node) ?? reader.reject(node, `${path} must be true or false, not ${describe(node)}`, "Use true or false.");

function entriesOf(node: Node, path: string, reader: Reader): readonly Entry[] | undefined {
  if (node.kind === "mapping") return node.entries;
  if (isNull(node)) return [];
  return reader.reject(node, `${path} must be a mapping, not ${describe(node)}`, "Write it as { key: value }.");
}

/** A mapping whose keys are the user's own. It has no prototype, so a set may be called `constructor`. */
export function dictionary<T>(read: Read<T>): Read<Record<string, T>> {
  return (node, path, reader) => {
    const values: Record<string, T> = Object.create(null);
    for (const { key, value } of entriesOf(node, path, reader) ?? []) {
      const checked = read(value, `${path}.${key.text}`, reader);
      if (checked !== undefined) values[key.text] = checked;
    }
    return values;
  };
}

/** A mapping with known keys. A key without a value counts as not given. The outermost has an empty `path`. */
export function record<T>(fields: Fields<T>, required: readonly (keyof T & string)[] = []): Read<T> {
  const keys = Object.keys(fields) as (keyof T & string)[];
  return (node, path, reader) => {
    const entries = entriesOf(node, path || "the configuration", reader);
    if (entries === undefined) return undefined;
    const names = keys.map((key) => reader.spell(key));
    const values: Partial<T> = {};
    const mistakesBefore = reader.findings.length;
    for (const { key, value } of entries) {
      const known = keys[names.indexOf(key.text)];
      if (known === undefined) {
        const message = path ? `unknown key "${key.text}" in ${path}` : `unknown option "${key.text}"`;
        reader.reject(key, message, suggest(key.text, names));
      } else if (!isNull(value)) {
        const checked = fields[known](value, path ? `${path}.${key.text}` : kebabCase(known), reader);
        if (checked !== undefined) values[known] = checked;
      }
    }
    const missing = required.filter((key) => values[key] === undefined);
    if (missing.length === 0) return values as T;
    // A misspelt key is one mistake, not also a missing one.
    if (reader.findings.length > mistakesBefore) return undefined;
    return reader.reject(node, `${path} lacks ${listed(missing, "and")}`, `It needs ${listed(required, "and")}.`);
  };
}
