import type { Host } from "../base/host.ts";
import { FixloadError } from "../findings/error.ts";
import { instantOf } from "./clock.ts";
import { readConfigFile } from "./config-file.ts";
import { OPTIONS } from "./declarations.ts";
import { type Layer, nodeOf, readOptions } from "./read-options.ts";
import { Reader } from "./reader.ts";
import type { Settings } from "./settings.ts";

const DEFAULTS = Object.fromEntries(OPTIONS.map(({ key, kind, fallback }) => [key, kind === "list" ? [] : fallback]));

/**
 * Checks the options of a front end (camelCase, as `Options` has them) and those of fixload.yml, which they beat.
 * Any value may be text, and blank text counts as not given, which is how a workflow passes an unset input.
 * Throws a FixloadError with every mistake in both.
 */
export async function resolveSettings(given: object, host: Host): Promise<Settings> {
  const reader = new Reader();
  const present = Object.entries(given).filter(([, value]) => typeof value !== "string" || value.trim() !== "");
  const { config, ...own } = readOptions(nodeOf(Object.fromEntries(present)), reader);
  const file = readConfigFile(config, host);
  const findings = [...reader.findings, ...file.findings];
  if (findings.length > 0) throw new FixloadError(findings);
  return merged(file.options, own);
}

function merged(file: Layer, own: Layer): Settings {
  const { config: _, ...chosen } = { ...DEFAULTS, ...file, ...own };
  return {
    ...chosen,
    now: instantOf(chosen.now, chosen.timeZone ?? "UTC"),
    isTimeZoneGiven: (own.timeZone ?? file.timeZone) !== undefined,
    projectFixtures: file.fixtures ?? [],
    rules: { ...file.rules, ...own.rules },
    sets: Object.assign(Object.create(null), file.sets, own.sets),
    places: Object.fromEntries(Object.entries(file.places ?? {}).filter(([key]) => !(key in own))),
  } as Settings;
}
