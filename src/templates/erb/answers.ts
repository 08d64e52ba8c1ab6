import { readFileSync } from "node:fs";
import { join } from "node:path";
import { certain } from "../../base/certain.ts";
import type { TemplateModel } from "../../model/application.ts";
import type { Search } from "./application/code.ts";
import { ApplicationFiles, list } from "./application/files.ts";
import { gemLike, gemNamed, readGems } from "./application/gems.ts";
import type { Answerer } from "./ruby-process.ts";

/** What the answers about an application are taken from. */
export interface Project {
  readonly models: readonly TemplateModel[];
  readonly roots: readonly string[];
  /** Rails' environment, such as `test`. */
  readonly environment: string;
  /** A file's path as the Ruby that asks spells it. */
  readonly pathOf: (path: string) => string;
}

/** An answer is a list of texts. */
type Answers = Readonly<Record<string, (...details: string[]) => Promise<readonly string[]>>>;

/** Each step doubles the time, and hashing cannot be stopped once it has begun. */
const HIGHEST_BCRYPT_COST = 15;

/** Answers what Ruby asks of Node, because the embedded Ruby has no means to work it out. Each part loads lazily. */
export function answererFor(project: Project): Answerer {
  const answers = { ...LIBRARY_ANSWERS, ...applicationAnswers(project) };
  return ([topic, ...details]) => certain(answers[String(topic)], `the answer to ${topic}`)(...details);
}

const LIBRARY_ANSWERS: Answers = {
  async zone(name) {
    const identifier = (await import("./zone-periods.ts")).zoneIdentifier(name);
    return identifier === undefined ? [] : [identifier];
  },
  async periods(zone, year) {
    const periods = (await import("./zone-periods.ts")).periodsOfYear(zone, Number(year));
    return periods.map(({ start, offset, isDaylight, abbreviation }) =>
      [start, offset, isDaylight, abbreviation].join(" "),
    );
  },
  async bcrypt(secret, salt) {
    const { getRounds, hash } = await import("bcryptjs");
    if (getRounds(salt) <= HIGHEST_BCRYPT_COST) return [await hash(secret, salt)];
    throw new Error(`a cost above ${HIGHEST_BCRYPT_COST} needs the bcrypt gem`);
  },
  async fake(pattern, seed) {
    const { faker } = await import("@faker-js/faker/locale/en");
    faker.seed(Number(seed));
    return [faker.helpers.fake(pattern)];
  },
  async "guard template"(code) {
    return [await (await import("./application/code.ts")).guardedTemplate(code)];
  },
};

function applicationAnswers({ models, roots, environment, pathOf }: Project): Answers {
  const files = once(() => ApplicationFiles.find(roots, environment));
  const gems = once(() => readGems(roots));
  const listed = (found: string | undefined): string[] => (found === undefined ? [] : [found]);
  return {
    model: async (name) => [JSON.stringify(models.find((model) => model.name === name))],
    constants: async (module) => (await files()).constantsIn(module).flatMap(([name, path]) => [name, pathOf(path)]),
    folder: async (module) => [String((await files()).hasFolder(module))],
    "gem named": async (constant) => listed(gemNamed(constant, await gems())),
    "gem like": async (constant) => listed(gemLike(constant, await gems())),
    "guard file": async (text) => [await (await import("./application/code.ts")).guardedFile(text)],
    async search(among, kind, word, ...names) {
      const all = await files();
      const { searchFiles } = await import("./application/code.ts");
      const search = { kind: kind as Search["kind"], word, names };
      const found = await searchFiles(search, among === "setup" ? all.setup : all.code, all);
      return found.flatMap(([path, code]) => [pathOf(path), code]);
    },
    locales: async (locale) => (await localeFiles(roots, locale)).map(pathOf),
  };
}

/** The files in config/locales that have a locale's translations, or all of them if no locale is named. */
async function localeFiles(roots: readonly string[], locale: string): Promise<string[]> {
  const found = await Promise.all(
    roots.map(async (root) => (await list(root, ["config/locales/**/*.{yml,yaml}"])).map((path) => join(root, path))),
  );
  const heading = new RegExp(`^\uFEFF? *["':]?${locale.replace(/[^\w-]/g, "")}["']? *:`, "m");
  return found.flat().filter((path) => locale === "" || heading.test(readFileSync(path, "utf8")));
}

function once<Value>(compute: () => Promise<Value>): () => Promise<Value> {
  let value: Promise<Value> | undefined;
  return () => {
    value ??= compute();
    return value;
  };
}
