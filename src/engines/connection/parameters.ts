import { cannotRun } from "../../findings/error.ts";
import { nearest } from "../../findings/nearest.ts";

/** What an engine makes of the parameters that its clients put in a URL. Names are as `plainName` gives them. */
export interface KnownParameters {
  /** Fixload obeys these. */
  readonly read: readonly string[];
  /** These tune some other client, and change neither where Fixload connects nor how safely. */
  readonly ignored: RegExp;
  /** Ignoring these would change one or the other. Each has what to do instead. */
  readonly unsupported: Readonly<Record<string, string>>;
}

/** Gives the value of the first of these names that has one. */
export type ParameterReader = (...names: string[]) => string | undefined;

/** Clients spell one name as `ssl-mode`, `ssl_mode` and `sslMode`. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, "");
}

/** A name with one of these in it is about where to connect, or how safely. */
const WEIGHTY_NAME = /ssl|tls|cert|schema|searchpath|dbname|database/;

/**
 * Throws on an unknown parameter that looks as if it matters, since a slip in `sslmode` or `schema` must not pass for
 * the default. Any other belongs to the application's own client, which shares the URL.
 */
export function readParameters(given: Readonly<Record<string, string>>, known: KnownParameters): ParameterReader {
  const read = known.read.map(plainName);
  for (const name of Object.keys(given)) {
    const plain = plainName(name);
    if (Object.hasOwn(known.unsupported, plain)) {
      throw cannotRun(`Fixload does not support the URL parameter ${name}`, known.unsupported[plain]);
    }
    // The names that begin with x- are golang-migrate's own.
    if (read.includes(plain) || known.ignored.test(plain) || name.startsWith("x-")) continue;
    const guess = nearest(name, known.read);
    // What is not a plain name may be the tail of a password with an & in it.
    const isName = /^[a-z_][\w.-]*$/i.test(name) && given[name] !== "";
    if (isName && guess === undefined && !WEIGHTY_NAME.test(plain)) continue;
    throw cannotRun(
      isName
        ? `the URL parameter ${name} is not one that Fixload knows`
        : "the URL has a parameter that cannot be read",
      `${guess === undefined ? "" : `Did you mean ${guess}? `}Correct it, or take it out of the URL that Fixload is given.`,
    );
  }
  const values = new Map(Object.entries(given).map(([name, value]) => [plainName(name), value]));
  return (...names) => names.map((name) => values.get(plainName(name))).find(Boolean);
}

/** A value that must be one of a few. */
export function choiceOf<Choice extends string>(name: string, given: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((known) => known === given);
  if (choice !== undefined) return choice;
  throw cannotRun(`"${given}" is not a value of ${name}`, `Use one of ${choices.join(", ")}.`);
}

/** An expression that matches any one of these words, each of which may itself be a pattern. */
export function anyOf(words: string): RegExp {
  return new RegExp(`^(${words.trim().split(/\s+/).join("|")})$`);
}
