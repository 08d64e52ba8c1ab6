/** Choices that depend on the seed alone. The generator is Mulberry32. */
export function seededRandom(seed: number) {
  let state = seed >>> 0;
  const fraction = () => {
    state = (state + 0x6d2b79f5) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const between = (low: number, high: number) => low + Math.floor(fraction() * (high - low + 1));
  const chance = (probability: number) => fraction() < probability;
  return {
    between,
    chance,
    pick: <Item>(items: readonly Item[]) => items[between(0, items.length - 1)],
    some: <Item>(items: readonly Item[], probability = 0.5) => items.filter(() => chance(probability)),
    shuffled: <Item>(items: readonly Item[]) =>
      items
        .map((item) => ({ item, rank: fraction() }))
        .sort((one, other) => one.rank - other.rank)
        .map(({ item }) => item),
  };
}
