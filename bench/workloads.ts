export interface Workload {
  readonly name: string;
  readonly description: string;
  readonly tables: number;
  readonly rows: number;
  /** `layers`: each table refers to the two before it. `chain`: each row to the one before it. `ring`: one cycle. */
  readonly shape: "layers" | "chain" | "ring";
  readonly style: "labels" | "ids" | "erb";
  /** `reload` finds the rows already there. `reset` is timed inside a warm process. `delay` goes through the proxy. */
  readonly situation: "empty" | "reload" | "reset" | "delay";
}

const usual = { tables: 20, shape: "layers", style: "labels", situation: "empty" } as const;

export const WORKLOADS: readonly Workload[] = [
  { ...usual, name: "1k", description: "labels", rows: 1000 },
  { ...usual, name: "100k", description: "labels", rows: 100_000 },
  { ...usual, name: "1m", description: "labels", rows: 1_000_000 },
  { ...usual, name: "ids", description: "explicit ids", rows: 100_000, style: "ids" },
  { ...usual, name: "erb", description: "an ERB loop in each file", rows: 20_000, style: "erb" },
  { ...usual, name: "tables", description: "500 small tables", rows: 2500, tables: 500 },
  {
    ...usual,
    name: "chain",
    description: "a self-referencing chain, children first",
    rows: 50_000,
    tables: 1,
    shape: "chain",
  },
  { ...usual, name: "cycle", description: "one NOT NULL cycle through every row", rows: 20_000, shape: "ring" },
  { ...usual, name: "reload", description: "over the same rows", rows: 100_000, situation: "reload" },
  {
    ...usual,
    name: "reset",
    description: "after three changed rows, in a warm process",
    rows: 1000,
    situation: "reset",
  },
  { ...usual, name: "delay-1k", description: "20 ms away", rows: 1000, situation: "delay" },
  { ...usual, name: "delay-100k", description: "20 ms away", rows: 100_000, situation: "delay" },
  {
    ...usual,
    name: "delay-tables",
    description: "500 tables, 20 ms away",
    rows: 2500,
    tables: 500,
    situation: "delay",
  },
];

/** With a fraction of the rows, but at least two in each table. */
export function scaled(workload: Workload, scale: number): Workload {
  const rowsPerTable = Math.max(2, Math.round((workload.rows * scale) / workload.tables));
  return { ...workload, rows: rowsPerTable * workload.tables };
}
