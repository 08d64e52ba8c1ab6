import type { Finding } from "../findings/finding.ts";
import { counted } from "./quantities.ts";

const MOST_LISTED = 10;

/** Such as `in 2 more places, on lines 5, 8`. Undefined for a finding with one place. */
export function describeOtherPlaces({ others }: Finding): string | undefined {
  if (others === undefined) return undefined;
  const lines = [...new Set(others.map(({ line }) => line))];
  const listed = lines.slice(0, MOST_LISTED).join(", ") + (lines.length > MOST_LISTED ? ", …" : "");
  return `in ${counted(others.length, "more place")}, on ${lines.length === 1 ? "line" : "lines"} ${listed}`;
}
