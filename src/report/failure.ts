import { FixloadError, messageOf } from "../findings/error.ts";
import { finding } from "../findings/finding.ts";
import type { Report } from "../findings/report.ts";

/** The report of a run that threw, so that every format has one shape whatever happens. */
export function failureReport(thrown: unknown, milliseconds = 0): Report {
  const findings =
    thrown instanceof FixloadError
      ? thrown.findings
      : [finding("cannot-run", messageOf(thrown), undefined, { help: helpFor(thrown) })];
  return { ok: false, integrity: "kept", tables: [], findings, milliseconds };
}

function helpFor(thrown: unknown): string | undefined {
  // The system's own errors, such as a full disk, name their cause.
  if (!(thrown instanceof Error) || "syscall" in thrown) return undefined;
  const frames = thrown.stack?.split("\n").filter((line) => /^\s+at /.test(line)) ?? [];
  return ["Fixload did not expect this. Please report it with these lines:", ...frames].join("\n");
}
