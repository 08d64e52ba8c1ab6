import { extname } from "node:path";
import { csv } from "./csv/format.ts";
import type { FixtureFormat } from "./format.ts";
import { json } from "./json/format.ts";
import { xml } from "./xml/format.ts";
import { yaml } from "./yaml/format.ts";

const FORMATS: readonly FixtureFormat[] = [yaml, json, csv, xml];

export const EXTENSIONS: readonly string[] = FORMATS.flatMap(({ extensions }) => extensions);

export function formatOf(path: string): FixtureFormat | undefined {
  const extension = extname(path).toLowerCase();
  return FORMATS.find(({ extensions }) => extensions.includes(extension));
}

export function withoutFixtureExtension(name: string): string {
  return formatOf(name) ? name.slice(0, -extname(name).length) : name;
}
