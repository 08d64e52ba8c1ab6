export interface Workload {
  readonly name: string;
  readonly description: string;
  readonly tables: number;
  readonly rows: number;
  /** `layers`: each table refers to the two before it. `chain`: each row to the one before it. `ring`: one cycle. */
  readonly shape: "layers" | "chain" | "ring";
  /** `lists` is a list of rows in each file. `one-yaml` and `one-json` have the same lists in one file. */
  readonly style: "labels" | "ids" | "erb" | "lists" | "one-yaml" | "one-json";
  /**
   * `reload` finds the rows already there, and so do `verify` and `dump`. `reset` is timed inside a warm process.
   * `delay` goes through the proxy. `fix` finds a misspelt key in every row and a misspelt label in every hundredth.
   */
  readonly situation: "empty" | "reload" | "reset" | "delay" | "verify" | "fix" | "dump";
  /** Fixload connects as the owner of the tables, not with row rights. */
  readonly isOwner?: true;
  /** The foreign keys have no index. */
  readonly isUnindexed?: true;
  /** Only on these engines. */
  readonly engines?: readonly string[];
}

const usual = { tables: 20, shape: "layers", style: "labels", situation: "empty" } as const;
const SERVERS = ["postgres", "mariadb"];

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
  { ...usual, name: "delay-1k", description: "20 ms away", rows: 1000, situation: "delay", engines: SERVERS },
  { ...usual, name: "delay-100k", description: "20 ms away", rows: 100_000, situation: "delay", engines: SERVERS },
  {
    ...usual,
    name: "delay-tables",
    description: "500 tables, 20 ms away",
    rows: 2500,
    tables: 500,
    situation: "delay",
    engines: SERVERS,
  },
  {
    ...usual,
    name: "reload-owner",
    description: "over the same rows, as the owner",
    rows: 100_000,
    situation: "reload",
    isOwner: true,
    engines: ["postgres"],
  },
  {
    ...usual,
    name: "reload-unindexed",
    description: "over the same chain, with no index",
    rows: 20_000,
    tables: 1,
    shape: "chain",
    situation: "reload",
    isUnindexed: true,
    engines: ["sqlite"],
  },
  {
    ...usual,
    name: "reset-100k",
    description: "after three changed rows, in a warm process",
    rows: 100_000,
    situation: "reset",
  },
  ...(["lists", "one-yaml", "one-json"] as const).map((style) => ({
    ...usual,
    name: style,
    description: style === "lists" ? "a list in each file" : "the same lists in one file",
    rows: 250_000,
    style,
    engines: ["sqlite"],
  })),
  ...(["verify", "fix", "dump"] as const).flatMap((situation) =>
    [10, 100].map((thousands) => ({
      ...usual,
      name: `${situation}-${thousands}k`,
      description: situation === "dump" ? "`dump --parents` of the last table" : `\`${situation}\``,
      rows: thousands * 1000,
      situation,
    })),
  ),
];

/** With a fraction of the rows, but at least two in each table. */
export function scaled(workload: Workload, scale: number): Workload {
  const rowsPerTable = Math.max(2, Math.round((workload.rows * scale) / workload.tables));
  return { ...workload, rows: rowsPerTable * workload.tables };
}
