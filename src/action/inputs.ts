import { statSync } from "node:fs";
import { resolve } from "node:path";
import * as core from "@actions/core";
import { FixloadError } from "../findings/error.ts";
import { finding } from "../findings/finding.ts";
import { OPTIONS } from "../options/declarations.ts";

export type Mode = "load" | "check" | "verify";

/** The inputs that only the action has. */
export const OWN_INPUTS = {
  mode: "`load` loads the fixtures. `check` finds every mistake and rolls back. `verify` compares the database with the expected rows in `fixtures`. Default: `load`.",
  "working-directory": "The folder where paths and defaults start. Default: the workspace.",
} as const;

export const OPTION_INPUTS = OPTIONS.filter((option) => !option.isCliOnly);

export function readMode(): Mode {
  const mode = core.getInput("mode") || "load";
  if (mode === "load" || mode === "check" || mode === "verify") return mode;
  throw badInput(`mode cannot be "${mode}"`, "Use load, check or verify.");
}

export function readWorkingDirectory(): string {
  const given = core.getInput("working-directory");
  const folder = resolve(process.env.GITHUB_WORKSPACE ?? "", given);
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return folder;
  throw badInput(
    `working-directory "${given}" is not a folder`,
    "Check its name, and that actions/checkout runs first.",
  );
}

/** As text. A blank input is one that was not given. */
export function readOptions(): Record<string, string> {
  return Object.fromEntries(OPTION_INPUTS.map(({ key, name }) => [key, core.getInput(name)]));
}

function badInput(message: string, help: string): FixloadError {
  return new FixloadError([finding("invalid-config", message, undefined, { help })]);
}
