import * as prism from "@ruby/prism/src/nodes.js";
import { glob } from "tinyglobby";
import { readIfThere } from "../base/read-if-there.ts";
import { Inflector } from "../text/inflector.ts";
import type { Parser } from "../text/ruby/parser.ts";
import { argumentsOf, blockOf, callsIn, constantPathOf } from "../text/ruby/syntax.ts";
import { readCall } from "./ruby/call.ts";
import { evaluate, type Scope } from "./ruby/evaluate.ts";
import { ModuleName, nameOf, namesOf, type Value } from "./ruby/value.ts";

/** What an application's configuration and test set-up say about names and times. */
export interface Configuration {
  readonly inflector: Inflector;
  /** False when there are no initializers to read, or one has a rule that cannot be read. */
  hasAllInflections: boolean;
  /** What is assigned to `config.active_record` or `ActiveRecord::Base`, such as `table_name_prefix`. */
  readonly settings: Map<string, Value>;
  /** From `set_fixture_class`, by set. Undefined where the class cannot be read. */
  readonly fixtureClasses: Map<string, string | undefined>;
  /** `config.time_zone`, as written. */
  timeZone?: string;
}

/** In the order that Rails loads them. */
const FILES = [
  "config/application.rb",
  "config/environments/test.rb",
  "config/initializers/**/*.rb",
  "{test,spec}/{*_helper.rb,support/**/*.rb}",
];

/** A file with none of these is not worth parsing. */
const KEYWORDS = [
  "inflections",
  "active_record.",
  "ActiveRecord::Base.",
  "set_fixture_class",
  "time_zone",
  "datetime_type",
];

export async function readConfiguration(roots: readonly string[], parse: Parser): Promise<Configuration> {
  const groups = await Promise.all(
    FILES.flatMap((pattern) => roots.map((cwd) => glob(pattern, { cwd, absolute: true }))),
  );
  const paths = groups.flatMap((group) => group.sort());
  const configuration: Configuration = {
    inflector: new Inflector(),
    hasAllInflections: paths.some((path) => path.includes("/config/initializers/")),
    settings: new Map(),
    fixtureClasses: new Map(),
  };
  for (const text of await Promise.all(paths.map(readIfThere))) {
    if (!KEYWORDS.some((word) => text.includes(word))) continue;
    const file = parse(text);
    const scope: Scope = { file, constant: (path) => new ModuleName(path) };
    for (const call of callsIn(file.body)) readSetting(call, scope, configuration);
  }
  return configuration;
}

function readSetting(node: prism.CallNode, scope: Scope, configuration: Configuration): void {
  if (node.name === "inflections") {
    const [locale] = readCall(node, scope).values;
    if ((nameOf(locale) ?? "en") !== "en") return;
    for (const rule of callsIn(blockOf(node) ?? null)) {
      if (!readInflection(rule, scope, configuration.inflector)) configuration.hasAllInflections = false;
    }
  } else if (node.name === "set_fixture_class") {
    const classes = evaluate(argumentsOf(node)[0], scope);
    for (const [set, model] of classes instanceof Map ? classes : []) {
      const name = nameOf(set);
      if (name !== undefined) configuration.fixtureClasses.set(name, nameOf(model));
    }
  } else if (node.name === "time_zone=" && isConfig(node.receiver)) {
    configuration.timeZone = nameOf(withoutEnvironment(argumentsOf(node)[0], scope));
  } else if (node.name === "datetime_type=" || (node.name.endsWith("=") && isActiveRecord(node.receiver))) {
    configuration.settings.set(node.name.slice(0, -1), readCall(node, scope).values[0]);
  }
}

function isConfig(node: prism.Node | null): boolean {
  return (node instanceof prism.CallNode || node instanceof prism.LocalVariableReadNode) && /^config/.test(node.name);
}

/** The value where no environment variable is set: `"UTC"` for `ENV.fetch("ZONE", "UTC")` or `ENV["ZONE"] || "UTC"`. */
function withoutEnvironment(node: prism.Node | null | undefined, scope: Scope): Value {
  if (node instanceof prism.OrNode)
    return withoutEnvironment(node.left, scope) ?? withoutEnvironment(node.right, scope);
  const isFetch = node instanceof prism.CallNode && node.name === "fetch" && constantPathOf(node.receiver) === "ENV";
  return evaluate(isFetch ? (argumentsOf(node)[1] ?? blockOf(node)?.body) : node, scope);
}

function isActiveRecord(node: prism.Node | null): boolean {
  if (node instanceof prism.CallNode) return node.name === "active_record";
  return constantPathOf(node)?.endsWith("ActiveRecord::Base") ?? false;
}

/** Tells whether the call was understood. */
function readInflection(node: prism.CallNode, scope: Scope, inflector: Inflector): boolean {
  const { name, values } = readCall(node, scope);
  const words = namesOf(values.flat());
  const [first, second] = values.map(nameOf);
  if (name === "plural" || name === "singular") {
    const pattern = values[0] instanceof RegExp ? values[0] : first;
    if (pattern === undefined || second === undefined) return false;
    inflector.addRule(name, pattern, second.replace(/\\(\d)/g, "$$$1"));
  } else if (name === "irregular" && first && second) inflector.addIrregular(first, second);
  else if (name === "acronym" && first) inflector.addAcronym(first);
  else if (name === "uncountable" && words) for (const word of words) inflector.addUncountable(word);
  else return name === "human";
  return true;
}
