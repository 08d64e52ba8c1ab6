import { type Finding, finding, type Place } from "../findings/finding.ts";

export function missingPrivilege(problem: string, grant: string | undefined, place?: Place): Finding {
  return finding("missing-privilege", problem, place, { help: grant && `Have its owner run: ${grant}` });
}
