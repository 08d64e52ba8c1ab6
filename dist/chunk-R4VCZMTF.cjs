"use strict";const __fileUrl=require("node:url").pathToFileURL(__filename).href;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  Inflector: () => Inflector,
  camelCase: () => camelCase,
  classKey: () => classKey,
  englishInflector: () => englishInflector,
  snakeCase: () => snakeCase
});
module.exports = __toCommonJS(stdin_exports);
var PLURALS = [
  [/quiz$/, "quizzes"],
  [/^ox(en)?$/, "oxen"],
  [/^([ml])(ouse|ice)$/, "$1ice"],
  [/(matr|vert|ind)[ie]x$/, "$1ices"],
  [/(x|ch|ss|sh|buffalo|tomato|bus|alias|status)$/, "$1es"],
  [/([^aeiouy]|qu)y$/, "$1ies"],
  [/(?<=[^f])fe$|(?<=[lr])f$/, "ves"],
  [/(s|^ax|^test)is$/, "$1es"],
  [/([ti])(um|a)$/, "$1a"],
  [/(octop|vir)(us|i)$/, "$1i"],
  [/s?$/, "s"]
];
var SINGULARS = [
  [/(database|shoe|movie|hive|tive)s$/, "$1"],
  [/quizzes$/, "quiz"],
  [/matrices$/, "matrix"],
  [/(vert|ind)ices$/, "$1ex"],
  [/^oxen/, "ox"],
  [/(alias|status|bus)(es)?$/, "$1"],
  [/(octop|vir)(us|i)$/, "$1us"],
  [/(^ax|cris|test)[ie]s$/, "$1is"],
  [/^([ml])ice$/, "$1ouse"],
  [/(o|x|ch|ss|sh)es$/, "$1"],
  [/(series|news|ss)$/, "$1"],
  [/([^aeiouy]|qu)ies$/, "$1y"],
  [/([lr])ves$/, "$1f"],
  [/([^f])ves$/, "$1fe"],
  [/(analy|ba|diagno|parenthe|progno|synop|the)s[ie]s$/, "$1sis"],
  [/([ti])a$/, "$1um"],
  [/s$/, ""]
];
var IRREGULARS = { person: "people", man: "men", child: "children", sex: "sexes", move: "moves", zombie: "zombies" };
var UNCOUNTABLES = "equipment fish information jeans money police rice series sheep species".split(" ");
var Inflector = class {
  #rules = { plural: [...PLURALS], singular: [...SINGULARS] };
  #uncountables = new Set(UNCOUNTABLES);
  #acronyms = [];
  constructor() {
    for (const [singular, plural] of Object.entries(IRREGULARS)) this.addIrregular(singular, plural);
  }
  addRule(form, pattern, replacement) {
    if (typeof pattern === "string") this.#uncountables.delete(pattern);
    this.#uncountables.delete(replacement);
    this.#rules[form].unshift([typeof pattern === "string" ? new RegExp(literal(pattern)) : pattern, replacement]);
  }
  addIrregular(singular, plural) {
    const either = new RegExp(`(${literal(singular)}|${literal(plural)})$`, "i");
    this.addRule("plural", either, plural.toLowerCase());
    this.addRule("singular", either, singular.toLowerCase());
  }
  addUncountable(word) {
    this.#uncountables.add(word.toLowerCase());
  }
  addAcronym(word) {
    this.#acronyms.push(word);
  }
  plural(word) {
    return this.#inflect(word, this.#rules.plural);
  }
  singular(word) {
    return this.#inflect(word, this.#rules.singular);
  }
  /** The last part of a class name in snake case: `api_key` for `Admin::APIKey`. */
  snakeName(className) {
    let name = className.slice(className.lastIndexOf(":") + 1);
    for (const acronym of this.#acronyms.toSorted((one, other) => other.length - one.length)) {
      const word = acronym.charAt(0).toUpperCase() + acronym.slice(1).toLowerCase();
      name = name.replace(new RegExp(`${literal(acronym)}(?![a-z])`, "g"), word);
    }
    return snakeCase(name);
  }
  #inflect(word, rules) {
    if (this.#uncountables.has(word.slice(word.lastIndexOf("/") + 1))) return word;
    const rule = rules.find(([pattern]) => pattern.test(word));
    return rule ? word.replace(...rule) : word;
  }
};
var ENGLISH_IRREGULARS = `human:humans german:germans roman:romans talisman:talismans specimen:specimens regimen:regimens
  foot:feet tooth:teeth goose:geese leaf:leaves loaf:loaves thief:thieves hoof:hooves hero:heroes potato:potatoes echo:echoes
  veto:vetoes volcano:volcanoes criterion:criteria phenomenon:phenomena automaton:automata genus:genera corpus:corpora
  cactus:cacti focus:foci fungus:fungi nucleus:nuclei radius:radii stimulus:stimuli syllabus:syllabi alumnus:alumni
  locus:loci terminus:termini appendix:appendices codex:codices formula:formulae vertebra:vertebrae alga:algae
  schema:schemata atlas:atlases canvas:canvases lens:lenses bias:biases cache:caches niche:niches tranche:tranches
  cookie:cookies calorie:calories selfie:selfies genie:genies rookie:rookies valve:valves drive:drives
  base:bases datum:data bacterium:bacteria stratum:strata erratum:errata addendum:addenda curriculum:curricula`;
var ENGLISH_UNCOUNTABLES = `advice aircraft audio clothing deer firmware hardware literature livestock luggage machinery
  mail media music personnel research software staff traffic wildlife`;
function englishInflector() {
  const inflector = new Inflector();
  inflector.addRule("singular", /([^aeiou]i?us)(es)?$/, "$1");
  inflector.addRule("plural", /([^aeiou]us)$/, "$1es");
  inflector.addRule("singular", /((?:ab|ref|exc|acc|conf|^[fm]?)use|menu|sku|guru|cpu|gpu)s$/, "$1");
  inflector.addRule("singular", /(?<!kni|wi|li|[ae]l|[aw][ar]r)(ve)s$/, "$1");
  inflector.addRule("singular", /^([pt]ie|[tf]oe|canoe)s$/, "$1");
  inflector.addRule("singular", /([ti]a)$/, "$1");
  inflector.addRule("plural", /([ti]a)$/, "$1s");
  for (const [, singular, plural] of ENGLISH_IRREGULARS.matchAll(/(\w+):(\w+)/g))
    if (singular && plural) inflector.addIrregular(singular, plural);
  for (const word of ENGLISH_UNCOUNTABLES.split(/\s+/)) inflector.addUncountable(word);
  return inflector;
}
function snakeCase(name) {
  return name.replace(/(?<=[A-Z])(?=[A-Z][a-z])|(?<=[a-z\d])(?=[A-Z])/g, "_").toLowerCase();
}
function camelCase(path) {
  return path.replace(/(?:^|_|(?<=\/))([a-z\d])/g, (_, first) => first.toUpperCase()).replaceAll("/", "::");
}
function literal(text) {
  return text.replace(/[^\w]/g, "\\$&");
}
function classKey(name) {
  return name.replaceAll("::", "/").replaceAll("_", "").toLowerCase();
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  Inflector,
  camelCase,
  classKey,
  englishInflector,
  snakeCase
});
module.exports={__esModule:true,...module.exports};
