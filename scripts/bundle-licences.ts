import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./bundle-folder.ts";

const PACKAGE = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const NOTICE = /^(licen[cs]e|notice|copying|postgres-license)(?!.*\.[cm]?[jt]s$)/i;

/** The licence and notices of every package that one of these paths is in. */
export function collectLicences(paths: readonly string[]): Buffer {
  const folders = new Set(paths.flatMap((path) => PACKAGE.exec(path)?.[0] ?? []));
  const sections = new Set(Array.from(folders, (folder) => section(join(ROOT, folder))).sort());
  const heading = "Fixload's bundle holds these packages, each under its own licence.";
  return Buffer.from(`${[heading, ...sections].join(`\n\n${"-".repeat(80)}\n`)}\n`);
}

function section(folder: string): string {
  const { name, version, license, licenses } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = [folder, join(folder, "dist")]
    .filter((place) => existsSync(place))
    .flatMap((place) =>
      readdirSync(place)
        .filter((file) => NOTICE.test(file))
        .sort()
        .map((file) => join(place, file)),
    )
    .map((file) => readFileSync(file, "utf8").replaceAll("\r\n", "\n").trim());
  const title = `${name} ${version} (${license ?? licenses?.[0]?.type ?? "see below"})`;
  return [title, ...new Set(texts)].join("\n\n");
}
