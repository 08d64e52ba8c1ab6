import type { Application } from "../../model/application.ts";
import { loadParser, type Parser } from "../../text/ruby/parser.ts";
import { readConfiguration } from "../configuration.ts";
import { BUILT_IN_MODELS } from "./built-in.ts";
import type { Definition } from "./definition.ts";
import { Models } from "./models.ts";
import { Namespace } from "./namespace.ts";
import { applyPatches } from "./patches.ts";
import { factsOfSet, modelNamed } from "./set-models.ts";
import { findSourceFiles, type SourceFiles } from "./source-files.ts";
import { templateModels } from "./template-models.ts";

const APPLICATION_RECORD = "class ApplicationRecord < ActiveRecord::Base; primary_abstract_class; end";

/** Undefined when the folders hold no Active Record class. */
export async function readModels(roots: readonly string[]): Promise<Application | undefined> {
  const parse = await loadParser();
  const [files, configuration] = await Promise.all([findSourceFiles(roots, parse), readConfiguration(roots, parse)]);
  const { namespace, own, builtIn } = readClasses(files, parse);
  const models = new Models(namespace, configuration);
  if (!own.some((definition) => models.isRecord(definition) || models.tableOf(definition))) return undefined;
  return {
    roots,
    timeZone: configuration.timeZone,
    factsFor: (set, modelClass) => factsOfSet(set, modelClass, { models, files, configuration }),
    tableOf(className) {
      const model = modelNamed(className, models);
      return model && models.tableOf(model);
    },
    templateModels() {
      const records = namespace.all().filter((definition) => !builtIn.has(definition) && models.isRecord(definition));
      return templateModels([...new Set([...own, ...records])], models);
    },
  };
}

interface Classes {
  readonly namespace: Namespace;
  readonly builtIn: ReadonlySet<Definition>;
  /** The classes and modules of app/models. */
  readonly own: readonly Definition[];
}

function readClasses(files: SourceFiles, parse: Parser): Classes {
  const namespace = new Namespace(files.autoload);
  namespace.add(parse(BUILT_IN_MODELS));
  const builtIn = new Set(namespace.all());
  for (const file of files.models) namespace.add(file);
  const own = namespace.all().filter((definition) => !builtIn.has(definition));
  // A checkout may lack the file, which in most applications says no more than this.
  if (!namespace.find("ApplicationRecord")) namespace.add(parse(APPLICATION_RECORD));
  for (const file of files.initializers) namespace.addInitializer(file);
  for (const file of [...files.models, ...files.overrides, ...files.initializers]) applyPatches(file, namespace);
  return { namespace, builtIn, own };
}
