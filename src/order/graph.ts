import { at } from "../base/certain.ts";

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
    starts[from + 1] = at(starts, from + 1) + 1;
  });
  for (let node = 0; node < size; node++) starts[node + 1] = at(starts, node + 1) + at(starts, node);
  const targets = new Int32Array(at(starts, size));
  const next = starts.slice();
  forEachEdge((from, to) => {
    const free = at(next, from);
    targets[free] = to;
    next[from] = free + 1;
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
      const edge = at(nextEdge, node);
      if (edge < at(starts, node + 1)) {
        nextEdge[node] = edge + 1;
        const target = at(targets, edge);
        if (visited[target] === 0) enter(target);
        else if (of[target] === -1) lowest[node] = Math.min(at(lowest, node), at(visited, target));
        continue;
      }
      path.pop();
      const caller = path.at(-1);
      if (caller !== undefined) lowest[caller] = Math.min(at(lowest, caller), at(lowest, node));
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
  for (const [number, item] of items.entries()) at(groups, at(found.of, number)).push(item);
  return groups;
}
