type Rule = readonly [pattern: RegExp, replacement: string];

// Rails names tables by its own few rules, not by good English ("leafs", "staffs"), so no library will do.
// The first rule that matches is applied.
const PLURALS: readonly Rule[] = [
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
  [/s?$/, "s"],
];

const SINGULARS: readonly Rule[] = [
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
  [/s$/, ""],
];

const IRREGULARS = { person: "people", man: "men", child: "children", sex: "sexes", move: "moves", zombie: "zombies" };
const UNCOUNTABLES = "equipment fish information jeans money police rice series sheep species".split(" ");

/** Rails' English inflections of lower-case names, with those that an application adds. Later ones win. */
export class Inflector {
  readonly #rules = { plural: [...PLURALS], singular: [...SINGULARS] };
  readonly #uncountables = new Set(UNCOUNTABLES);
  readonly #acronyms: string[] = [];

  constructor() {
    for (const [singular, plural] of Object.entries(IRREGULARS)) this.addIrregular(singular, plural);
  }

  addRule(form: "plural" | "singular", pattern: RegExp | string, replacement: string): void {
    if (typeof pattern === "string") this.#uncountables.delete(pattern);
    this.#uncountables.delete(replacement);
    this.#rules[form].unshift([typeof pattern === "string" ? new RegExp(literal(pattern)) : pattern, replacement]);
  }

  addIrregular(singular: string, plural: string): void {
    const either = new RegExp(`(${literal(singular)}|${literal(plural)})$`, "i");
    this.addRule("plural", either, plural.toLowerCase());
    this.addRule("singular", either, singular.toLowerCase());
  }

  addUncountable(word: string): void {
    this.#uncountables.add(word.toLowerCase());
  }

  addAcronym(word: string): void {
    this.#acronyms.push(word);
  }

  plural(word: string): string {
    return this.#inflect(word, this.#rules.plural);
  }

  singular(word: string): string {
    return this.#inflect(word, this.#rules.singular);
  }

  /** The last part of a class name in snake case: `api_key` for `Admin::APIKey`. */
  snakeName(className: string): string {
    let name = className.slice(className.lastIndexOf(":") + 1);
    for (const acronym of this.#acronyms.toSorted((one, other) => other.length - one.length)) {
      const word = acronym.charAt(0).toUpperCase() + acronym.slice(1).toLowerCase();
      name = name.replace(new RegExp(`${literal(acronym)}(?![a-z])`, "g"), word);
    }
    return snakeCase(name);
  }

  #inflect(word: string, rules: readonly Rule[]): string {
    if (this.#uncountables.has(word.slice(word.lastIndexOf("/") + 1))) return word;
    const rule = rules.find(([pattern]) => pattern.test(word));
    return rule ? word.replace(...rule) : word;
  }
}

/** Words that people inflect otherwise than Rails does, as `singular:plural`. */
const ENGLISH_IRREGULARS = `human:humans german:germans roman:romans talisman:talismans specimen:specimens regimen:regimens
  foot:feet tooth:teeth goose:geese leaf:leaves loaf:loaves thief:thieves hoof:hooves hero:heroes potato:potatoes echo:echoes
  veto:vetoes volcano:volcanoes criterion:criteria phenomenon:phenomena automaton:automata genus:genera corpus:corpora
  cactus:cacti focus:foci fungus:fungi nucleus:nuclei radius:radii stimulus:stimuli syllabus:syllabi alumnus:alumni
  locus:loci terminus:termini appendix:appendices codex:codices formula:formulae vertebra:vertebrae alga:algae
  schema:schemata atlas:atlases canvas:canvases lens:lenses bias:biases cache:caches niche:niches tranche:tranches
  cookie:cookies calorie:calories selfie:selfies genie:genies rookie:rookies valve:valves drive:drives
  base:bases datum:data bacterium:bacteria stratum:strata erratum:errata addendum:addenda curriculum:curricula`;

const ENGLISH_UNCOUNTABLES = `advice aircraft audio clothing deer firmware hardware literature livestock luggage machinery
  mail media music personnel research software staff traffic wildlife`;

/** For matching the names of any schema: Rails' rules, mended where they are not good English. */
export function englishInflector(): Inflector {
  const inflector = new Inflector();
  // campus and campuses, but menu and menus, and excuse and excuses.
  inflector.addRule("singular", /([^aeiou]i?us)(es)?$/, "$1");
  inflector.addRule("plural", /([^aeiou]us)$/, "$1es");
  inflector.addRule("singular", /((?:ab|ref|exc|acc|conf|^[fm]?)use|menu|sku|guru|cpu|gpu)s$/, "$1");
  // waves and curves, but knives and shelves. Then ties and toes.
  inflector.addRule("singular", /(?<!kni|wi|li|[ae]l|[aw][ar]r)(ve)s$/, "$1");
  inflector.addRule("singular", /^([pt]ie|[tf]oe|canoe)s$/, "$1");
  // Rails takes quota and pasta for Latin plurals.
  inflector.addRule("singular", /([ti]a)$/, "$1");
  inflector.addRule("plural", /([ti]a)$/, "$1s");
  for (const [, singular, plural] of ENGLISH_IRREGULARS.matchAll(/(\w+):(\w+)/g))
    if (singular && plural) inflector.addIrregular(singular, plural);
  for (const word of ENGLISH_UNCOUNTABLES.split(/\s+/)) inflector.addUncountable(word);
  return inflector;
}

export function snakeCase(name: string): string {
  return name.replace(/(?<=[A-Z])(?=[A-Z][a-z])|(?<=[a-z\d])(?=[A-Z])/g, "_").toLowerCase();
}

/** `Admin::LineItem` for `admin/line_item`. */
export function camelCase(path: string): string {
  return path.replace(/(?:^|_|(?<=\/))([a-z\d])/g, (_, first: string) => first.toUpperCase()).replaceAll("/", "::");
}

function literal(text: string): string {
  return text.replace(/[^\w]/g, "\\$&");
}

/** The same for a class and for the file, set or association named after it, whatever acronyms there are. */
export function classKey(name: string): string {
  return name.replaceAll("::", "/").replaceAll("_", "").toLowerCase();
}
