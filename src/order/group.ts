import { at } from "../base/certain.ts";
import { type RowNumber, rowNumber } from "../model/row-number.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { type Graph, graphOf } from "./graph.ts";
import { type Link, NO_PARENT, UNKNOWN_PARENT } from "./link.ts";
import { RowSpace } from "./row-space.ts";

/** A row's number within its Group. */
export type Member = number & { readonly brand: "Member" };

/** The references of one link that stay within the group. */
export interface InnerLink {
  readonly link: Link;
  /** For each row of the child: the Member that it refers to, or NO_PARENT. */
  readonly parents: Int32Array;
}

/** The rows of tables that refer to each other or to themselves. */
export interface Group {
  readonly space: RowSpace<Member>;
  readonly links: readonly InnerLink[];
  /** Rows whose parent may be any row of the group. */
  readonly unplaced: ReadonlySet<Member>;
}

export function groupOf(tables: readonly TableRows[], links: readonly Link[], whole: RowSpace): Group {
  const space = new RowSpace<Member>(tables);
  const unplaced = new Set<Member>();
  const inner = links.map((link) => {
    const firstChild = space.first(link.child);
    const parents = new Int32Array(link.parents.length).fill(NO_PARENT);
    for (const tableRows of link.parentTables.filter((each) => tables.includes(each))) {
      const first = whole.first(tableRows);
      const shift = space.first(tableRows) - first;
      link.parents.forEach((parent, row) => {
        const isInTable = parent >= first && parent < first + tableRows.count;
        if (parent === UNKNOWN_PARENT) unplaced.add(space.idOf(link.child, rowNumber(row)));
        // Every engine lets a row refer to itself.
        else if (isInTable && parent + shift !== firstChild + row) parents[row] = parent + shift;
      });
    }
    return { link, parents };
  });
  return { space, links: inner, unplaced };
}

export interface Reference {
  readonly child: Member;
  readonly parent: Member;
  readonly link: Link;
  readonly row: RowNumber;
}

/** The group without the references for which `isDropped` holds. It is asked about each once, link by link. */
export function withoutReferences(group: Group, isDropped: (reference: Reference) => boolean): Group {
  const links = group.links.map(({ link, parents }) => ({
    link,
    parents: parents.map((parent, index) => {
      const row = rowNumber(index);
      const child = group.space.idOf(link.child, row);
      return parent !== NO_PARENT && isDropped({ child, parent: parent as Member, link, row }) ? NO_PARENT : parent;
    }),
  }));
  return { ...group, links };
}

export function towardsParents(group: Group): Graph {
  return graphOf(group.space.size, (add) => forEachReference(group, add));
}

export function towardsChildren(group: Group): Graph {
  return graphOf(group.space.size, (add) => forEachReference(group, (child, parent) => add(parent, child)));
}

function forEachReference({ space, links }: Group, visit: (child: number, parent: number) => void): void {
  for (const { link, parents } of links) {
    const first = space.first(link.child);
    for (let row = 0; row < parents.length; row++) {
      const parent = at(parents, row);
      if (parent !== NO_PARENT) visit(first + row, parent);
    }
  }
}
