import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { bulkLoad, type Invocation } from "./bulk-load.ts";
import type { Dataset } from "./dataset.ts";
import { startDelayProxy } from "./delay-proxy.ts";
import { writeFixtures } from "./files.ts";
import { type Loader, RESETS } from "./loaders.ts";
import type { BenchServer } from "./servers.ts";
import { verify, verifyDump, verifyFixed } from "./verify.ts";

export interface Sample {
  readonly milliseconds: number;
  readonly kilobytes?: number;
  readonly roundTrips?: number;
}

export interface Trial {
  readonly server: BenchServer;
  readonly dataset: Dataset;
  /** Holds the dataset's files. */
  readonly folder: string;
  readonly repeats: number;
}

/** Above this, filling the page cache and Node's compile cache is lost in the noise. */
const MOST_ROWS_TO_WARM_UP = 5000;

/** The loaders take turns, so that a slow spell of the machine falls on all. Each run's rows are verified. */
export async function measure(trial: Trial, loaders: readonly Loader[]): Promise<Map<Loader, Sample[]>> {
  const { server, dataset, folder, repeats } = trial;
  const { dialect, urls } = server;
  const { situation, rows } = dataset.workload;
  const proxy = situation === "delay" ? await startDelayProxy(Number(new URL(urls.superuser).port)) : undefined;
  const route = proxy
    ? { ...urls, superuser: proxy.through(urls.superuser), rowRights: proxy.through(urls.rowRights) }
    : urls;
  const samples = new Map<Loader, Sample[]>();
  const firstTurn = rows <= MOST_ROWS_TO_WARM_UP && situation === "empty" ? 0 : 1;
  try {
    for (let turn = firstTurn; turn <= (situation === "reset" ? 1 : repeats); turn++) {
      for (const loader of loaders) {
        const invocation = loader.invocation(dataset, dialect, route);
        if (invocation === undefined) continue;
        await server.recreate(dataset.schema(dialect));
        if (situation === "fix") writeFixtures(dataset, folder);
        if (["reload", "verify", "dump"].includes(situation))
          await timed(bulkLoad(dialect, urls.superuser, dataset, false), folder);
        const { output, ...whole } = await timed(invocation, folder);
        if (situation === "fix") verifyFixed(dataset, folder);
        else if (situation === "dump") verifyDump(dataset, folder);
        else await verify(dataset, urls.superuser, loader.title);
        const taken = situation === "reset" ? resetsIn(output) : [{ ...whole, roundTrips: proxy?.takeRoundTrips() }];
        if (turn > 0) samples.set(loader, [...(samples.get(loader) ?? []), ...taken]);
      }
    }
  } finally {
    proxy?.close();
  }
  return samples;
}

/** The whole process, from its start to its exit. GNU time gives the peak memory of its largest process. */
async function timed({ command, input }: Invocation, cwd: string): Promise<Sample & { output: string }> {
  const memoryFile = join(cwd, "memory");
  const started = performance.now();
  const running = promisify(execFile)("time", ["--format=%M", `--output=${memoryFile}`, ...command], { cwd });
  running.child.stdin?.on("error", () => {}).end(input);
  const { stdout } = await running.catch((error: Error & { stdout?: string }) => {
    throw new Error(`${error.message}${error.stdout ?? ""}`.slice(0, 3000));
  });
  const milliseconds = performance.now() - started;
  return { milliseconds, kilobytes: Number(readFileSync(memoryFile, "utf8")), output: stdout };
}

function resetsIn(output: string): Sample[] {
  const lines = output.trim().split("\n");
  return lines.slice(RESETS.warming).map((line) => ({ milliseconds: Number(line) }));
}
