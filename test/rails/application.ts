import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { processHost } from "../../src/base/process-host.ts";
import { runCommand } from "../../src/commands/run-command.ts";
import type { Application } from "../../src/model/application.ts";
import { resolveSettings } from "../../src/options/resolve.ts";
import { provision } from "../../src/provision/provision.ts";
import { readApplication } from "../../src/rails/read-application.ts";

export const BOOKSHOP = join(import.meta.dirname, "bookshop");

/** A folder with these files, removed after the test. */
export function folderWith(files: Record<string, string>): string {
  const folder = mkdtempSync(join(tmpdir(), "fixload-rails-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** An application with these classes in one file of app/models. */
export async function applicationWith(models: string, files: Record<string, string> = {}): Promise<Application> {
  const application = await readApplication({ cwd: folderWith({ "app/models/all.rb": models, ...files }) });
  if (application === undefined) throw new Error("No model was found");
  return application;
}

/** Runs `load` in a folder, with nothing but these options. */
export async function loadIn(cwd: string, options: object) {
  const host = processHost({ cwd, env: { PATH: process.env.PATH } });
  const settings = await resolveSettings(options, host);
  const database = await provision(settings, host);
  try {
    return { dialect: database.dialect, ...(await runCommand("load", settings, host, database)) };
  } finally {
    await database.stop();
  }
}
