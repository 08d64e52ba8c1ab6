import pluralize from "pluralize";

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

/** Only the last word changes: `line_items` is `line_item`. */
function inflect(name: string, change: (word: string) => string): string {
  return name.replace(/[^_./]+$/, change);
}

export function singular(name: string): string {
  return inflect(name, pluralize.singular);
}

/** Rails and the library disagree on a few words, so the regular forms are offered too. */
export function plurals(name: string): string[] {
  return [inflect(name, pluralize.plural), `${name}s`, `${name}es`, name];
}

/** `Admin::LineItem` is `admin/line_item`. */
export function underscore(className: string): string {
  return className
    .replace(/^::/, "")
    .replaceAll("::", "/")
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, "$1$3_$2$4")
    .toLowerCase();
}
