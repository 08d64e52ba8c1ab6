/** Edges by node, packed: those of a node are `targets[starts[node]]` up to the next node's start. */
export interface Graph {
  readonly size: number;
  readonly starts: Int32Array;
  readonly targets: Int32Array;
}

/** `forEachEdge` is called twice, and must give the same edges in the same order. */
export function graphOf(size: number, forEachEdge: (add: (from: number, to: number) => void) => void): Graph {
  const starts = new Int32Array(size + 1);
  forEachEdge((from) => {
    starts[from + 1] = (starts[from + 1] ?? 0) + 1;
  });
  for (let node = 0; node < size; node++) starts[node + 1] = (starts[node + 1] ?? 0) + (starts[node] ?? 0);
  const targets = new Int32Array(starts[size] ?? 0);
  const next = starts.slice();
  forEachEdge((from, to) => {
    const at = next[from] ?? 0;
    targets[at] = to;
    next[from] = at + 1;
  });
  return { size, starts, targets };
}

export function targetsOf({ starts, targets }: Graph, node: number): Int32Array {
  return targets.subarray(starts[node], starts[node + 1]);
}

export interface Components {
  /** For each node, its component. A node's targets are in its own component or in one with a lower number. */
  readonly of: Int32Array;
  readonly sizes: readonly number[];
}

/** Tarjan's strongly connected components, with a stack of its own so that a long chain cannot overflow. */
export function components({ size, starts, targets }: Graph): Components {
  const of = new Int32Array(size).fill(-1);
  const sizes: number[] = [];
  const visited = new Int32Array(size);
  const lowest = new Int32Array(size);
  const nextEdge = starts.slice();
  const path: number[] = [];
  const open: number[] = [];
  let clock = 0;
  const enter = (node: number): void => {
    visited[node] = lowest[node] = ++clock;
    path.push(node);
    open.push(node);
  };
  for (let root = 0; root < size; root++) {
    if (visited[root] === 0) enter(root);
    for (let node = path.at(-1); node !== undefined; node = path.at(-1)) {
      const edge = nextEdge[node] ?? 0;
      if (edge < (starts[node + 1] ?? 0)) {
        nextEdge[node] = edge + 1;
        const target = targets[edge] ?? 0;
        if (visited[target] === 0) enter(target);
        else if (of[target] === -1) lowest[node] = Math.min(lowest[node] ?? 0, visited[target] ?? 0);
        continue;
      }
      path.pop();
      const caller = path.at(-1);
      if (caller !== undefined) lowest[caller] = Math.min(lowest[caller] ?? 0, lowest[node] ?? 0);
      if (lowest[node] !== visited[node]) continue;
      const members = open.splice(open.lastIndexOf(node));
      for (const member of members) of[member] = sizes.length;
      sizes.push(members.length);
    }
  }
  return { of, sizes };
}

/** Items in groups that need each other, each group after those that it needs, and otherwise in the order given. */
export function inDependencyOrder<Item>(items: readonly Item[], needs: (item: Item) => Iterable<Item>): Item[][] {
  const numbers = new Map(items.map((item, number) => [item, number]));
  const edges = items.map((item) => [...needs(item)].flatMap((needed) => numbers.get(needed) ?? []));
  const found = components(
    graphOf(items.length, (add) => {
      for (const [from, targets] of edges.entries()) for (const to of targets) add(from, to);
    }),
  );
  const groups: Item[][] = found.sizes.map(() => []);
  for (const [number, item] of items.entries()) groups[found.of[number] ?? 0]?.push(item);
  return groups;
}
