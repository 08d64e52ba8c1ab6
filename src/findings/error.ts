import { types } from "node:util";
import { type Finding, finding, isError } from "./finding.ts";

/**
 * The one error that Fixload throws. Its message lists the errors among its findings.
 *
 * @example
 * await open().catch((error) => {
 *   if (error instanceof FixloadError) console.table(error.findings, ["file", "line", "message"]);
 * });
 */
export class FixloadError extends Error {
  override readonly name = "FixloadError";
  readonly findings: readonly Finding[];

  constructor(findings: readonly Finding[], options?: ErrorOptions) {
    super(describe(findings.filter(isError)), options);
    this.findings = findings;
  }
}

const LISTED = 20;

function describe(errors: readonly Finding[]): string {
  const lines = errors.slice(0, LISTED).map(({ file, line, column, message, help, others }) => {
    const place = file === undefined ? "" : `${file}:${line}:${column}: `;
    const more = others === undefined ? "" : ` (and in ${others.length} more)`;
    return place + message + more + (help === undefined ? "" : `\n  ${help.replaceAll("\n", "\n  ")}`);
  });
  if (errors.length > LISTED) lines.push(`… and ${errors.length - LISTED} more in error.findings`);
  return lines.join("\n");
}

/** For what stops a run through no fault of a fixture: usage, connection, start-up. */
export function cannotRun(message: string, help?: string): FixloadError {
  return new FixloadError([finding("cannot-run", message, undefined, { help })]);
}

/** Under Jest, Node's own errors come from another realm and are no instances of this one's Error. */
function isAnyError(thrown: unknown): thrown is Error {
  return thrown instanceof Error || types.isNativeError(thrown);
}

export function messageOf(thrown: unknown): string {
  return isAnyError(thrown) ? thrown.message : String(thrown);
}

export function codeOf(error: unknown): string {
  return isAnyError(error) && "code" in error ? String(error.code) : "";
}

/** For an attempt that another will follow: a failure gives undefined, and a defect of Fixload is thrown on. */
export function unlessDefect(error: unknown): undefined {
  if (!(error instanceof FixloadError)) throw error;
  return undefined;
}
