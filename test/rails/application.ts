import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import type { Application } from "../../src/model/application.ts";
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
