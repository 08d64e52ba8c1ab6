import { at } from "../src/base/certain.ts";
import { grouped } from "../src/base/grouped.ts";
import type { Loader } from "./loaders.ts";
import type { Sample } from "./measure.ts";

export const HEADING = [
  "| Workload | Loader | Median | Range | Times the earlier build's speed | Times ActiveRecord's speed | Peak memory | Round trips |",
  "| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: |",
].join("\n");

/** A Markdown row for each loader of one workload. */
export function resultRows(workload: string, samples: ReadonlyMap<Loader, readonly Sample[]>): string[] {
  const samplesOf = (loader: string): readonly Sample[] | undefined =>
    [...samples].find(([{ name }]) => name === loader)?.[1];
  return [...samples].map(([{ title }, taken], index) => {
    const times = timesOf(taken);
    const kilobytes = taken.flatMap((sample) => sample.kilobytes ?? []);
    const roundTrips = taken.flatMap((sample) => sample.roundTrips ?? []);
    const cells = [
      index === 0 ? workload : "",
      title,
      ...timeCells(times),
      ...[samplesOf("earlier"), samplesOf("activerecord")].map((other) =>
        other === undefined ? "" : (median(timesOf(other)) / median(times)).toFixed(2),
      ),
      kilobytes.length > 0 ? `${grouped(Math.round(Math.max(...kilobytes) / 1024))} MB` : "",
      roundTrips.length > 0 ? grouped(Math.round(median(roundTrips))) : "",
    ];
    return `| ${cells.join(" | ")} |`;
  });
}

/** A Markdown table of ways to do one thing. */
export function waysTable(samples: ReadonlyMap<string, readonly Sample[]>): string {
  const rows = Array.from(samples, ([title, taken]) => `| ${[title, ...timeCells(timesOf(taken))].join(" | ")} |`);
  return ["| Way | Median | Range |", "| --- | ---: | ---: |", ...rows].join("\n");
}

function timesOf(samples: readonly Sample[]): number[] {
  return samples.map(({ milliseconds }) => milliseconds);
}

function timeCells(times: readonly number[]): string[] {
  const range = times.length > 1 ? `${figure(Math.min(...times))}–${figure(Math.max(...times))}` : "";
  return [`${figure(median(times))} ms`, range];
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (at(sorted, (sorted.length - 1) >> 1) + at(sorted, sorted.length >> 1)) / 2;
}

function figure(milliseconds: number): string {
  return milliseconds < 100 ? milliseconds.toFixed(1) : grouped(Math.round(milliseconds));
}
