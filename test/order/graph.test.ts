import fc from "fast-check";
import { expect, it } from "vitest";
import { components, graphOf, inDependencyOrder } from "../../src/order/graph.ts";

it("groups just the nodes that reach each other, each after what it needs", () => {
  const node = fc.nat(7);
  const holds = (edges) => {
    const needs = (from) => edges.filter(([each]) => each === from).map(([, to]) => to);
    const reach = (from) => {
      const reached = new Set([from]);
      for (const each of reached) for (const to of needs(each)) reached.add(to);
      return reached;
    };
    const groups = inDependencyOrder([0, 1, 2, 3, 4, 5, 6, 7], needs);
    const place = (wanted) => groups.findIndex((group) => group.includes(wanted));
    for (const [from, to] of edges) expect(Math.sign(place(from) - place(to))).toBe(reach(to).has(from) ? 0 : 1);
  };
  fc.assert(fc.property(fc.array(fc.tuple(node, node), { maxLength: 16 }), holds), { seed: 1, numRuns: 300 });
});

it("takes a cycle of half a million nodes", () => {
  const size = 500_000;
  const ring = graphOf(size, (add) => {
    for (let node = 0; node < size; node++) add(node, (node + 1) % size);
  });
  expect(components(ring).sizes).toEqual([size]);
});
