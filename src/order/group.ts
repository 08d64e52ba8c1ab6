import type { TableRows } from "../resolve/table-rows.ts";
import { type Graph, graphOf } from "./graph.ts";
import { type Link, RowSpace, UNKNOWN_PARENT } from "./row-space.ts";

/** The rows of tables that refer to each other, numbered from 0, with the references that stay among them. */
export class Group {
  readonly space: RowSpace;
  /** `parents` is by the child's row, in this group's numbers. Ordering may drop an edge by making it negative. */
  readonly edges: readonly { readonly link: Link; readonly parents: Int32Array }[];
  /** Rows whose parent may be any row of the group. */
  readonly unplaced = new Set<number>();

  constructor(loads: readonly TableRows[], links: readonly Link[], whole: RowSpace) {
    this.space = new RowSpace(loads);
    this.edges = links.map((link) => {
      const base = this.space.base(link.child);
      const parents = new Int32Array(link.parents.length).fill(-1);
      for (const load of link.parentLoads.filter((each) => loads.includes(each))) {
        const [first, shift] = [whole.base(load), this.space.base(load) - whole.base(load)];
        for (let row = 0; row < parents.length; row++) {
          const parent = link.parents[row] ?? -1;
          if (parent === UNKNOWN_PARENT) this.unplaced.add(base + row);
          // Every engine lets a row refer to itself.
          else if (parent >= first && parent < first + load.count && parent + shift !== base + row)
            parents[row] = parent + shift;
        }
      }
      return { link, parents };
    });
  }

  forEachEdge(visit: (child: number, parent: number, edge: Group["edges"][number], row: number) => void): void {
    for (const edge of this.edges) {
      const base = this.space.base(edge.link.child);
      for (let row = 0; row < edge.parents.length; row++) {
        const parent = edge.parents[row] ?? -1;
        if (parent >= 0) visit(base + row, parent, edge, row);
      }
    }
  }

  towardsParents(): Graph {
    return graphOf(this.space.size, (add) => this.forEachEdge(add));
  }

  towardsChildren(): Graph {
    return graphOf(this.space.size, (add) => this.forEachEdge((child, parent) => add(parent, child)));
  }
}
