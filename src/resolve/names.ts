import { englishInflector, snakeCase } from "../text/inflector.ts";

const ENGLISH = englishInflector();

/** A name without what people vary: letter case, spaces, hyphens and underscores. */
export function fold(name: string): string {
  return name.toLowerCase().replace(/[\s_-]+/g, "");
}

/** Finds things by name: exactly, or in another spelling where only one can be meant. */
export class NameIndex<Item> {
  readonly #tiers = [(name: string) => name, (name: string) => name.toLowerCase(), fold].map((spell) => ({
    spell,
    items: new Map<string, Set<Item>>(),
  }));

  constructor(items: Iterable<Item>, namesOf: (item: Item) => readonly string[]) {
    for (const item of items) {
      for (const name of namesOf(item)) {
        for (const tier of this.#tiers)
          tier.items.set(tier.spell(name), (tier.items.get(tier.spell(name)) ?? new Set()).add(item));
      }
    }
  }

  find(name: string): Item | undefined {
    for (const { spell, items } of this.#tiers) {
      const found = items.get(spell(name));
      if (found) return found.size === 1 ? found.values().next().value : undefined;
    }
    return undefined;
  }
}

/** The entry of a record that the user wrote, in which `constructor` is a name like any other. */
export function entryOf<Value>(record: Readonly<Record<string, Value>> | undefined, name: string): Value | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined;
}

/** `author` for `author_id` and `authorId`. */
export function withoutId(name: string): string | undefined {
  return /^(.+?)(?:_id|_ID|(?<=[a-z\d])(?:Id|ID))$/.exec(name)?.[1];
}

/** Only the last word changes: `line_items` is `line_item`, and `SalesPeople` is `SalesPerson`. */
function inflect(name: string, form: "singular" | "plural"): string {
  return name.replace(/(?:\p{Lu}?[^\p{Lu}_./]+|\p{Lu}+)$/u, (word) => {
    const inflected = ENGLISH[form](word.toLowerCase());
    if (word === word.toLowerCase()) return inflected;
    return word === word.toUpperCase() ? inflected.toUpperCase() : word.charAt(0) + inflected.slice(1);
  });
}

export function singular(name: string): string {
  return inflect(name, "singular");
}

/** Tables are not always named in good English, so the regular forms are offered too. */
export function plurals(name: string): string[] {
  return [inflect(name, "plural"), `${name}s`, `${name}es`, name];
}

/** Words such as `sheep` count as plural. */
export function isPlural(name: string): boolean {
  return singular(name) !== name || inflect(name, "plural") === name;
}

/** `Admin::LineItem` is `admin/line_item`. */
export function underscore(className: string): string {
  return snakeCase(className.replace(/^::/, "").replaceAll("::", "/"));
}
