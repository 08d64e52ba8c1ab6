import pluralize from "pluralize";
import type { Application } from "../../model/application.ts";
import type { SetFacts } from "../../model/set-facts.ts";
import { classKey } from "../../text/inflector.ts";
import { loadParser } from "../../text/ruby/parser.ts";
import { type Configuration, readConfiguration } from "../configuration.ts";
import { nameOf } from "../ruby/value.ts";
import { BUILT_IN_MODELS } from "./built-in.ts";
import type { Definition } from "./definition.ts";
import { modelFacts } from "./facts.ts";
import { Models } from "./models.ts";
import { Namespace } from "./namespace.ts";
import { findSourceFiles, type SourceFiles } from "./source-files.ts";
import { templateModels } from "./template-models.ts";

const APPLICATION_RECORD = "class ApplicationRecord < ActiveRecord::Base; primary_abstract_class; end";

/** Undefined when app/models holds no Active Record model. */
export async function readModels(roots: readonly string[]): Promise<Application | undefined> {
  const parse = await loadParser();
  const [files, configuration] = await Promise.all([findSourceFiles(roots, parse), readConfiguration(roots, parse)]);
  const namespace = new Namespace(files.autoload);
  namespace.add(parse(BUILT_IN_MODELS));
  const builtIn = new Set(namespace.all());
  for (const file of files.models) namespace.add(file);
  // A checkout may lack the file, which in most applications says no more than this.
  const hasApplicationRecord = namespace.find("ApplicationRecord") !== undefined;
  if (!hasApplicationRecord) namespace.add(parse(APPLICATION_RECORD));
  const own = (): Definition[] => namespace.all().filter((definition) => !builtIn.has(definition));
  const models = new Models(namespace, configuration);
  const isModel = (definition: Definition): boolean =>
    definition.name === "ApplicationRecord"
      ? hasApplicationRecord && models.isRecord(definition) === true
      : models.tableOf(definition) !== undefined;
  if (!own().some(isModel)) return undefined;

  const classNamed = (name: string | undefined): Definition | undefined => {
    const found = name ? namespace.find(name.replace(/^::/, "")) : undefined;
    return found && models.isRecord(found) !== false ? found : undefined;
  };
  return {
    roots,
    timeZone: configuration.timeZone,
    factsFor(set, modelClass) {
      if (modelClass === undefined && !configuration.fixtureClasses.has(set))
        return impliedFacts(set, models, files, configuration);
      const model = classNamed(configuration.fixtureClasses.get(set) ?? modelClass);
      return model && modelFacts(model, models);
    },
    tableOf(className) {
      const model = classNamed(className);
      return model && models.tableOf(model);
    },
    templateModels: () => templateModels(own(), models),
  };
}

/** Rails takes the class from the set's name alone: `admin/users` is `Admin::User`, whatever table a model has. */
function impliedFacts(
  set: string,
  models: Models,
  files: SourceFiles,
  configuration: Configuration,
): SetFacts | undefined {
  const { namespace, inflector } = models;
  const name = models.setting(undefined, "pluralize_table_names") === false ? set : inflector.singular(set);
  const named = namespace.find(name);
  if (named && models.isRecord(named) !== false) return modelFacts(named, models);

  if (!configuration.hasAllInflections) {
    const likely = [set, pluralize.singular(set)]
      .map((one) => namespace.find(one))
      .find((one) => one && models.isRecord(one));
    if (likely) {
      const { table, ...facts } = modelFacts(likely, models);
      // A table that was derived without the missing inflection is wrong.
      return models.setting(likely, "table_name") === undefined ? facts : { table, ...facts };
    }
  }

  // Gems keep their models in modules, where they cannot be seen; a class at the top level is the application's.
  const isInDoubt = set.includes("/") || files.isUnreadable(classKey(name)) || namespace.hasConstant(name);
  if (isInDoubt) return undefined;
  const [prefix, suffix] = ["table_name_prefix", "table_name_suffix"].map((one) =>
    nameOf(models.setting(undefined, one)),
  );
  return prefix || suffix ? { plain: true, table: `${prefix}${set}${suffix}` } : { plain: true };
}
