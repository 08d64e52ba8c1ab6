import type { TemplateModel } from "../../model/application.ts";
import { sourceOf, type Value } from "../ruby/value.ts";
import type { Definition } from "./definition.ts";
import type { Models } from "./models.ts";

/** What templates may ask of each class and module, outer ones first. */
export function templateModels(definitions: readonly Definition[], models: Models): TemplateModel[] {
  const sorted = definitions.toSorted((one, other) => (one.name < other.name ? -1 : 1));
  return sorted.map((definition) => {
    const { namespace, inflector } = models;
    const table = models.tableOf(definition);
    const constants = namespace
      .ancestorsOf(definition)
      .toReversed()
      .flatMap((owner) => Array.from(owner.constants, ([name, code]) => [name, models.valueOf(code, owner)] as const));
    const methods = namespace.classMethodsOf(definition).flatMap((defined) => [...defined.keys()]);
    const enums = Array.from(models.of(definition).enums, ([name, mapping]) => [inflector.plural(name), mapping]);
    return {
      name: definition.name,
      isModule: definition.isModule,
      ...(table && { table }),
      enums: Object.fromEntries(enums),
      constants: literals(constants),
      methods: literals(methods.map((name) => [name, models.ask(definition, name)])),
    };
  });
}

function literals(values: readonly (readonly [string, Value])[]): Record<string, string> {
  const sources = Array.from(new Map(values), ([name, value]) => [name, sourceOf(value)]);
  return Object.fromEntries(sources.filter(([, source]) => source !== undefined));
}
