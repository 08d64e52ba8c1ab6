import type { ClassFacts, SetFacts } from "../../model/set-facts.ts";
import { TIMESTAMPS } from "../../model/set-facts.ts";
import { nameOf } from "../ruby/value.ts";
import { keyOf, listFacts, referenceFacts } from "./associations.ts";
import type { Definition } from "./definition.ts";
import type { Model } from "./model.ts";
import type { Models } from "./models.ts";

/** The facts of a fixture set whose model is this class. */
export function modelFacts(definition: Definition, models: Models): SetFacts {
  const table = models.tableOf(definition);
  const primaryKey = keyOf(models.setting(definition, "primary_key") ?? models.setting(definition, "primary_keys"));
  const timestamps = timestampsOf(models.of(definition), models);
  const inheritance = inheritanceOf(definition, models);
  return {
    ...(table && { table }),
    ...(primaryKey && { primaryKey }),
    ...(timestamps !== true && { timestamps }),
    ...classFacts(models.of(definition), models),
    ...(inheritance && { inheritance }),
  };
}

function classFacts(model: Model, models: Models): ClassFacts {
  const associations = [...model.associations.values()];
  const byName = <Facts>(
    factsOf: (association: (typeof associations)[number]) => Facts | undefined,
  ): Record<string, Facts> =>
    Object.fromEntries(
      associations.flatMap((association) => {
        const facts = factsOf(association);
        return facts === undefined ? [] : [[association.name, facts]];
      }),
    );
  return {
    enums: Object.fromEntries(model.enums),
    references: byName((association) => referenceFacts(association, models)),
    lists: byName((association) => listFacts(association, model, models)),
    encrypted: [...model.encrypted],
  };
}

function timestampsOf({ definition, aliases }: Model, models: Models): boolean | string[] {
  if (models.setting(definition, "record_timestamps") === false) return false;
  return TIMESTAMPS.some((name) => aliases.has(name)) ? TIMESTAMPS.map((name) => aliases.get(name) ?? name) : true;
}

function inheritanceOf(definition: Definition, models: Models): SetFacts["inheritance"] {
  const column = nameOf(models.setting(definition, "inheritance_column"));
  const base = models.baseClassOf(definition);
  const family = models.namespace.all().filter((other) => other.superclass && models.baseClassOf(other) === base);
  if (!column || family.length < 2) return undefined;
  return { column, classes: Object.fromEntries(family.map((one) => [one.name, classFacts(models.of(one), models)])) };
}
