import type { TableReport } from "../findings/report.ts";
import { printable, shortened } from "./printable.ts";
import { counted } from "./quantities.ts";

export interface Diagram {
  readonly text: string;
  readonly edges: number;
}

const CYCLE_STYLE = "stroke:#d1242f,stroke-width:2px";
const LONGEST_LABEL = 130;

/**
 * The load order as a flowchart, with an arrow from each parent to its children and cycles dotted and red.
 * `isDrawn` leaves tables out, without renumbering the rest.
 */
export function renderMermaid(tables: readonly TableReport[], isDrawn = (_: TableReport): boolean => true): Diagram {
  const ids = new Map(tables.flatMap((table, index) => (isDrawn(table) ? [[table.name, index + 1] as const] : [])));
  const nodes: string[] = [];
  const edges: string[] = [];
  const cycleEdges: number[] = [];
  for (const table of tables) {
    const id = ids.get(table.name);
    if (id === undefined) continue;
    const style = isInCycle(table) ? ":::cycle" : "";
    nodes.push(`t${id}["${id} · ${label(table.name)}<br>${counted(table.rows, "row")}"]${style}`);
    for (const parent of new Set(table.after.map((dependency) => dependency.table))) {
      if (!ids.has(parent)) continue;
      const keys = table.after.filter((dependency) => dependency.table === parent);
      const isCycle = keys.some(({ cycle }) => cycle);
      const columns = keys.flatMap((key) => key.columns.map(label)).join(", ");
      if (isCycle) cycleEdges.push(edges.length);
      edges.push(`t${ids.get(parent)} ${isCycle ? "-.->" : "-->"}${columns && `|"${columns}"|`} t${id}`);
    }
  }
  const styles = [`classDef cycle ${CYCLE_STYLE}`, `linkStyle ${cycleEdges.join(",")} ${CYCLE_STYLE}`];
  const lines = [...nodes, ...edges, ...(cycleEdges.length > 0 ? styles : [])];
  return { text: `flowchart LR\n${lines.map((line) => `  ${line}\n`).join("")}`, edges: edges.length };
}

export function isInCycle(table: TableReport): boolean {
  return table.after.some(({ cycle }) => cycle);
}

/**
 * Mermaid reads Markdown, HTML and some of its own keywords even inside quotes, so all but letters and digits become
 * entity codes. An underscore or a dot within a word is harmless, unless it makes a web address.
 */
function label(name: string): string {
  const unsafe = /[^\p{L}\p{N}_.]|(?<![\p{L}\p{N}])[_.]|[_.](?![\p{L}\p{N}])|(?<=www)\./giu;
  return shortened(printable(name), LONGEST_LABEL).replace(unsafe, (character) => `#${character.codePointAt(0)};`);
}
