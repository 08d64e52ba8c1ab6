import type { SetFacts } from "../../model/set-facts.ts";
import { classKey, englishInflector } from "../../text/inflector.ts";
import type { Configuration } from "../configuration.ts";
import { nameOf } from "../ruby/value.ts";
import type { Definition } from "./definition.ts";
import { modelFacts } from "./facts.ts";
import type { Models } from "./models.ts";
import type { SourceFiles } from "./source-files.ts";

interface Project {
  readonly models: Models;
  readonly files: SourceFiles;
  readonly configuration: Configuration;
}

/** The facts of a fixture set's model, which is found as Rails finds it. Undefined where a gem may have the model. */
export function factsOfSet(set: string, modelClass: string | undefined, project: Project): SetFacts | undefined {
  const { models, configuration } = project;
  if (modelClass === undefined && !configuration.fixtureClasses.has(set)) return factsByName(set, project);
  const model = modelNamed(configuration.fixtureClasses.get(set) ?? modelClass, models);
  return model && modelFacts(model, models);
}

/** The class of this name, unless it is certainly no model. */
export function modelNamed(name: string | undefined, models: Models): Definition | undefined {
  const found = name ? models.namespace.find(name.replace(/^::/, "")) : undefined;
  return found && models.isRecord(found) !== false ? found : undefined;
}

/** Rails takes the class from the set's name alone: `admin/users` is `Admin::User`, whatever table a model has. */
function factsByName(set: string, { models, files, configuration }: Project): SetFacts | undefined {
  const path = models.setting(undefined, "pluralize_table_names") === false ? set : models.inflector.singular(set);
  const named = modelNamed(path, models);
  if (named && isSpeltAs(named, path, models)) return modelFacts(named, models);
  const guessed = configuration.hasAllInflections ? undefined : guessedFacts(set, path, models);
  if (guessed) return guessed;

  // Gems keep their models in modules, so a set in a folder may have one that cannot be seen.
  const mayHaveModel = set.includes("/") || files.isUnreadable(classKey(path)) || models.namespace.hasConstant(path);
  if (mayHaveModel) return undefined;
  const [prefix = "", suffix = ""] = ["table_name_prefix", "table_name_suffix"].map((setting) =>
    nameOf(models.setting(undefined, setting)),
  );
  return prefix || suffix ? { plain: true, table: prefix + set + suffix } : { plain: true };
}

/** `boat_kind` is `BoatKind`, and `boatkind` is not. A run of capitals, as in `OAuthToken`, may be any acronym. */
function isSpeltAs({ name }: Definition, path: string, { inflector }: Models): boolean {
  const parts = name.split("::").map((part) => inflector.snakeName(part));
  return parts.join("/") === path.toLowerCase() || name === path || /[A-Z]{2}/.test(name);
}

/** The facts of the model that an inflection which could not be read would probably lead to. */
function guessedFacts(set: string, path: string, models: Models): SetFacts | undefined {
  for (const candidate of [set, englishInflector().singular(set)].filter((other) => other !== path)) {
    const model = modelNamed(candidate, models);
    if (model === undefined || !models.isRecord(model) || !isSpeltAs(model, candidate, models)) continue;
    const { table, ...facts } = modelFacts(model, models);
    // A table name that was derived without the missing inflection is wrong.
    return models.setting(model, "table_name") === undefined ? facts : { table, ...facts };
  }
  return undefined;
}
