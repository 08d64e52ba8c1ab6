import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir, totalmem } from "node:os";
import { join } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { at } from "../src/base/certain.ts";
import { messageOf } from "../src/findings/error.ts";
import { counted } from "../src/report/quantities.ts";
import { earlierBuild } from "./builds.ts";
import { measureCopies } from "./copies.ts";
import { Dataset } from "./dataset.ts";
import { writeFiles } from "./files.ts";
import { LOADER_NAMES, loadersBeside } from "./loaders.ts";
import { measure } from "./measure.ts";
import { HEADING, resultRows, waysTable } from "./results.ts";
import { type BenchServer, SERVERS } from "./servers.ts";
import { measureStarts } from "./starts.ts";
import { scaled, WORKLOADS, type Workload } from "./workloads.ts";

interface Choices {
  readonly workloads: readonly string[];
  readonly engines: readonly string[];
  readonly loaders: readonly string[];
  readonly repeats?: number;
  readonly scale: number;
  readonly earlier: string;
  readonly image?: string;
}

const DESCRIPTION = `Times the built Fixload (npm run bundle) beside an earlier build, ActiveRecord and each engine's bulk load, verifies \
every row, and prints Markdown. It starts its own servers, which do not sync to disk. It needs Debian's time, \
postgresql-client, mariadb-server, sqlite3, ruby-activerecord, ruby-pg, ruby-mysql2 and ruby-sqlite3.`;

function someOf(names: string[]): [(text: string) => string[], string[]] {
  const parse = (text: string): string[] => {
    if (text.split(",").every((name) => names.includes(name))) return text.split(",");
    throw new InvalidArgumentError(`Choose from ${names.join(", ")}.`);
  };
  return [parse, names];
}

function positive(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("Give a number above 0.");
}

const choices = new Command("npm run bench --")
  .description(DESCRIPTION)
  .option(
    "--workloads <names>",
    "with commas between",
    ...someOf([...WORKLOADS.map(({ name }) => name), "starts", "copies"]),
  )
  .option("--engines <names>", "with commas between", ...someOf(Object.keys(SERVERS)))
  .option("--loaders <names>", "with commas between", ...someOf(LOADER_NAMES))
  .option("--repeats <count>", "timed runs of each (default: 3, and 1 for a million rows)", positive)
  .option("--scale <factor>", "multiplies the rows, for a quick trial", positive, 1)
  .option("--earlier <commit>", "the commit whose dist/ is the earlier build", "8fc43fa")
  .option("--image <image>", "also time starting this container, such as postgres:17")
  .parse()
  .opts<Choices>();
const scratch = mkdtempSync(join(tmpdir(), "fixload-bench-"));
const earlier = earlierBuild(choices.earlier, scratch);
const loaders = loadersBeside(earlier).filter(({ name }) => choices.loaders.includes(name));

function describeMachine(): string {
  const machine = `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`;
  if (!choices.loaders.includes("activerecord")) return `${machine}. Node ${process.versions.node}.`;
  const script = 'print "ActiveRecord ", ActiveRecord.version, " on Ruby ", RUBY_VERSION';
  return `${machine}. Node ${process.versions.node}. ${execFileSync("ruby", ["-ractive_record", "-e", script])}.`;
}

async function runWorkload(workload: Workload, server: BenchServer): Promise<void> {
  const folder = mkdtempSync(join(scratch, "workload-"));
  const dataset = new Dataset(workload);
  const size = `${(writeFiles(dataset, folder) / 1e6).toFixed(1)} MB`;
  const title = `\`${workload.name}\`: ${counted(workload.rows, "row")}, ${size}, ${workload.description}`;
  const repeats = choices.repeats ?? (workload.rows < 1_000_000 ? 3 : 1);
  try {
    console.log(resultRows(title, await measure({ server, dataset, folder, repeats }, loaders)).join("\n"));
  } catch (error) {
    console.error(`${workload.name} failed on ${server.title}: ${messageOf(error)}`);
    process.exitCode = 1;
  }
  rmSync(folder, { recursive: true });
}

async function runCopies(server: BenchServer): Promise<void> {
  const folder = mkdtempSync(join(scratch, "copies-"));
  const dataset = new Dataset(scaled(at(WORKLOADS, 0), 0));
  writeFiles(dataset, folder);
  console.log(`\n${waysTable(await measureCopies({ server, dataset, folder, repeats: choices.repeats ?? 3 }))}`);
}

// The servers stop when this process exits.
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(1));
process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));

console.log(describeMachine());
if (choices.workloads.includes("starts")) {
  const samples = await measureStarts(earlier, choices.repeats ?? 3, choices.image);
  console.log(`\n### Starting a database\n\n${waysTable(samples)}`);
}
for (const [engine, start] of Object.entries(SERVERS)) {
  if (!choices.engines.includes(engine)) continue;
  const server = await start(scratch);
  console.log(`\n### ${server.title}\n\n${HEADING}`);
  for (const workload of WORKLOADS.filter(({ name }) => choices.workloads.includes(name))) {
    if (workload.engines?.includes(engine) ?? true) await runWorkload(scaled(workload, choices.scale), server);
  }
  if (engine === "postgres" && choices.workloads.includes("copies")) await runCopies(server);
  await server.stop();
}
