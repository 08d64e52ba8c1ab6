import { grouped } from "../src/report/quantities.ts";
import type { Loader } from "./loaders.ts";
import type { Sample } from "./measure.ts";

export const HEADING = [
  "| Workload | Loader | Median | Range | Times ActiveRecord's speed | Peak memory | Round trips |",
  "| --- | --- | ---: | ---: | ---: | ---: | ---: |",
].join("\n");

/** A Markdown row for each loader of one workload. */
export function resultRows(workload: string, samples: ReadonlyMap<Loader, readonly Sample[]>): string[] {
  const timesOf = (taken: readonly Sample[]): number[] => taken.map(({ milliseconds }) => milliseconds);
  const baseline = [...samples].find(([{ name }]) => name === "activerecord")?.[1];
  return [...samples].map(([{ title }, taken], index) => {
    const times = timesOf(taken);
    const kilobytes = taken.flatMap((sample) => sample.kilobytes ?? []);
    const roundTrips = taken.flatMap((sample) => sample.roundTrips ?? []);
    const cells = [
      index === 0 ? workload : "",
      title,
      `${figure(median(times))} ms`,
      times.length > 1 ? `${figure(Math.min(...times))}–${figure(Math.max(...times))}` : "",
      baseline === undefined ? "" : (median(timesOf(baseline)) / median(times)).toFixed(1),
      kilobytes.length > 0 ? `${grouped(Math.round(Math.max(...kilobytes) / 1024))} MB` : "",
      roundTrips.length > 0 ? grouped(Math.round(median(roundTrips))) : "",
    ];
    return `| ${cells.join(" | ")} |`;
  });
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? 0) + (sorted[sorted.length >> 1] ?? 0)) / 2;
}

function figure(milliseconds: number): string {
  return milliseconds < 100 ? milliseconds.toFixed(1) : grouped(Math.round(milliseconds));
}
