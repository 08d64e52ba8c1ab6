import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** Where engines and gems keep the application that their tests run in. Combustion calls it `internal`. */
const DUMMIES = ["dummy", "dummy_app", "internal", "rails_app", "test_app"].flatMap((name) => [
  join("test", name),
  join("spec", name),
]);

/**
 * The root folders of a Rails project: an application's own, or an engine's followed by that of its dummy
 * application. The last one holds config/ and db/. There are none when the folder is no Rails project.
 */
export function railsRoots(folder: string): string[] {
  if (existsSync(join(folder, "config/application.rb"))) return [folder];
  const dummy = DUMMIES.map((path) => join(folder, path)).find(isDummy);
  if (dummy !== undefined) return [folder, dummy];
  return hasRubyModels(folder) ? [folder] : [];
}

/** Whether a folder is a Rails application or engine. It looks at the names of files, and parses nothing. */
export function isRailsProject(folder: string): boolean {
  return railsRoots(folder).length > 0;
}

function isDummy(folder: string): boolean {
  return (
    ["config/application.rb", "db/schema.rb"].some((path) => existsSync(join(folder, path))) || hasRubyModels(folder)
  );
}

/** Python and JavaScript projects have an app/models too. */
function hasRubyModels(folder: string): boolean {
  const models = join(folder, "app/models");
  if (!existsSync(models) || !statSync(models).isDirectory()) return false;
  return readdirSync(models, { recursive: true, encoding: "utf8" }).some((path) => path.endsWith(".rb"));
}
