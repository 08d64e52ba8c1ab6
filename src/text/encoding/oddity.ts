/** Signs that real text puts beside letters. */
const PUNCTUATION =
  "\u00a0\u00ad«»‘’‚“”„…–—•·´€№\u0590-\u05cf\u0600-\u065f\u0e31-\u0e4e\u3000-\u303f\u30fb\uff01-\uff20\uff5e";
const SIGN = `(?:[^\\0-\\x7f\\p{L}\\p{M}${PUNCTUATION}]|[ˆƒªºµ‚])`;
const ACCENTED = String.raw`(?:(?![\0-\x7f])\p{Script=Latin})`;
const NOT_LATIN = String.raw`(?:(?![\p{Script=Latin}\p{Script=Common}])\p{L})`;

/** What a reading in the wrong code page is full of, and real text has little of. Each matches one character. */
const ODD = new RegExp(
  [
    // A sign before a letter or after one, unless it belongs there as in ¿Qué, µg, m² and Acme®.
    String.raw`(?![¿¡°©£¥§µ])${SIGN}(?=\p{L})`,
    String.raw`(?<=\p{L})(?![²³°ºª®™])${SIGN}`,
    String.raw`(?<=\p{L})${SIGN}(?=\p{L})`,
    `(?<=${SIGN})${SIGN}`,
    // A capital inside a word, where one of the two letters is not ASCII.
    String.raw`(?<=\p{Ll})(?![A-Z])\p{Lu}|(?<=\p{Ll})(?<![a-z])\p{Lu}`,
    `(?<=${ACCENTED}{3})${ACCENTED}`,
    // Korean has spaces between its words, and Chinese that is read as Korean has none.
    String.raw`(?<=\p{Script=Hangul}{7})\p{Script=Hangul}`,
    // A word in two alphabets.
    `(?<=[A-Za-z])${NOT_LATIN}|${NOT_LATIN}(?=[A-Za-z])`,
    // Control characters, characters for private use, and half-width katakana.
    "[\x80-\x9f\ue000-\uf8ff\uff61-\uff9f]",
  ].join("|"),
  "gu",
);

/** The share of a text's characters beyond ASCII that stand where real text would not have them, from 0 to 1. */
export function oddityOf(text: string, isRare?: (character: string) => boolean): number {
  const special = text.match(/[^\0-\x7f]/gu) ?? [];
  const odd = (text.match(ODD) ?? []).length + (isRare ? special.filter(isRare).length : 0);
  return special.length === 0 ? 0 : Math.min(1, odd / special.length);
}

/** The letters beyond ASCII of French, Portuguese, Spanish and Italian, German and Swedish, Danish, Icelandic and Estonian. */
const WESTERN_ALPHABETS = [
  "àâæçéèêëîïôœùûüÿ",
  "áàâãçéêíóôõúü",
  "áàçéèíìïñóòúùü",
  "äåéöüß",
  "æåéø",
  "áæðéíóöúýþ",
  "äõöüšž",
];

/** Counts the words whose accented letters no one Western language has, as when Czech is read as windows-1252. */
export function countForeignWords(text: string): number {
  const words = new Set(text.toLowerCase().match(/\p{Script=Latin}+/gu));
  const isWestern = (word: string): boolean =>
    WESTERN_ALPHABETS.some((alphabet) =>
      [...word.replace(/[a-zªº]/g, "")].every((letter) => alphabet.includes(letter)),
    );
  return [...words].filter((word) => /[a-z]/.test(word) && !isWestern(word)).length;
}
