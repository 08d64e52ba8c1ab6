import { FixloadError } from "../findings/error.ts";
import { finding } from "../findings/finding.ts";
import type { Settings } from "../options/settings.ts";

/** The finding is at the option's line when the value came from the configuration file. */
export function badOption(settings: Settings, option: keyof Settings, message: string, help?: string): FixloadError {
  return new FixloadError([finding("invalid-config", message, settings.places?.[option], { help })]);
}
