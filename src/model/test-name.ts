/** Words end at anything but a letter, and where camel case starts a new one. */
const WORD_END = /\P{L}+|(?<=\p{Ll})(?=\p{Lu})/u;

const TEST = /^test(s|ing)?$/;
const PRODUCTION = /^(test)?(prod|production|live)(db)?$/;

/** Words that begin with the same letters, in English and in its neighbours. */
const ORDINARY =
  /^test(imon|ament|atri|ator|ifi|ify|icl|icul|oster|udin|emunh|igo|(a|ae|acy|aceous|amur|ate|es|ier|iest|ily|iness|is|o|on|udo|y)$)/;

/** Whether a database's name says that its rows may be thrown away. */
export function isTestName(name: string): boolean {
  const words = name.split(WORD_END).map((word) => word.toLowerCase());
  if (words.some((word) => TEST.test(word))) return true;
  // A word that only begins with "test", such as testdb, is a weaker sign.
  if (words.some((word) => PRODUCTION.test(word))) return false;
  return words.some((word) => word.startsWith("test") && !ORDINARY.test(word));
}

/** The test-database guard: the name says that the database is for tests, or `confirm-database` lists it. */
export function mayBeChanged(name: string, confirmed: string | undefined): boolean {
  return isTestName(name) || confirmed === name || confirmed?.split(",").some((each) => each.trim() === name) === true;
}
