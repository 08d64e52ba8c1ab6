import { readFileSync } from "node:fs";
import { join } from "node:path";
import { list, spelling } from "./files.ts";

/** A gem as Gemfile.lock lists it, or as a Gemfile or gemspec asks for it. */
const GEM = /^ {4}([\w.-]+) \(\d|^\s*(?:gem|\w+\.add_\w*dependency)[ (]+["']([\w.-]+)["']/gm;

/** Widely used gems whose constant has nothing in common with their name. */
const OTHER_NAMES: Readonly<Record<string, string>> = { settings: "config", magick: "rmagick" };

/** The names of the gems that the application uses. */
export async function readGems(roots: readonly string[]): Promise<string[]> {
  const gems = new Set<string>();
  for (const root of roots) {
    for (const path of await list(root, ["Gemfile.lock", "Gemfile", "gems.{rb,locked}", "*.gemspec"])) {
      for (const [, locked, wanted] of readFileSync(join(root, path), "utf8").matchAll(GEM)) {
        const name = locked ?? wanted;
        if (name !== undefined) gems.add(name);
      }
    }
  }
  return [...gems];
}

/** The gem that is named just like a top-level constant: work_calendar for WorkCalendar. */
export function gemNamed(constant: string, gems: readonly string[]): string | undefined {
  return gems.find((gem) => spelling(gem.replace(/^ruby-|-(?:ruby|rails|rb)$/, "")) === spelling(constant));
}

/** The gem that most likely defines a top-level constant, which may be just a part of its name: aws-sdk-s3 for Aws. */
export function gemLike(constant: string, gems: readonly string[]): string | undefined {
  const wanted = spelling(constant);
  const isLike = (gem: string): boolean => runsOfWords(gem).includes(wanted) || OTHER_NAMES[wanted] === gem;
  return gemNamed(constant, gems) ?? gems.find(isLike);
}

function runsOfWords(gem: string): string[] {
  const words = gem.toLowerCase().split(/[-_.]/);
  return words.flatMap((_, first) =>
    words.slice(first).map((_, more) => words.slice(first, first + more + 1).join("")),
  );
}
