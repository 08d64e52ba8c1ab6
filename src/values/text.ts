import type { TypeOf } from "../model/catalog.ts";
import { guessName } from "./guess.ts";
import { type Converter, type Encoded, NIL_HELP, NIL_TO_NULL, Objection } from "./objection.ts";

const CANONICAL_UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/;
const LISTED_VALUES = 12;

export function textConverter({ characters, bytes, refusesNul }: TypeOf<"text">): Converter {
  return (text) => {
    if (characters !== undefined && text.length > characters) {
      // Databases drop spaces past the end without complaint.
      const points = [...text];
      if (points.slice(characters).some((point) => point !== " ")) {
        return new Objection(`has ${points.length} characters`, `The column holds at most ${characters}.`);
      }
    }
    // No character set spends less than a byte on a character. Whether it spends more is left to the database.
    if (bytes !== undefined && text.length > bytes && [...text].length > bytes) {
      return new Objection(`has ${Buffer.byteLength(text)} bytes`, `The column holds at most ${bytes}.`);
    }
    if (!refusesNul || !text.includes("\0")) return text;
    return new Objection("holds a NUL character", "Remove it, or store the value in a binary column.");
  };
}

export function enumConverter({ values, ignoresCase }: TypeOf<"enum">): Converter {
  const known = new Set(values);
  // MySQL also takes a value's position, which among numbers is more likely a slip.
  const takesPositions = ignoresCase && !values.some((value) => /^\d+$/.test(value));
  return (text, isPlain) => {
    if (known.has(text)) return text;
    const loose = ignoresCase
      ? values.find((value) => value.localeCompare(text.trimEnd(), "en", { sensitivity: "base" }) === 0)
      : undefined;
    const found = loose ?? (takesPositions && /^\d+$/.test(text) ? values[Number(text) - 1] : undefined);
    if (found !== undefined) return found;
    if (text === "nil" && isPlain) return new Objection("is Ruby, not YAML", NIL_HELP, { correction: NIL_TO_NULL });
    const listed = values.slice(0, LISTED_VALUES).join(", ") + (values.length > LISTED_VALUES ? ", …" : "");
    return notAmong(text, values, "is not one of its values", `The values are ${listed}.`);
  };
}

/** For a word that is none of an enum's names. */
export function notAmong(word: string, names: readonly string[], problem: string, help: string): Objection {
  const guess = guessName(word, names);
  const correction = guess?.isCertain ? { before: word, after: guess.name } : undefined;
  return new Objection(problem, guess ? `Did you mean ${guess.name}? ${help}` : help, { correction });
}

export function uuidDigits(text: string): string | undefined {
  const digits = text
    .trim()
    .replace(/^\{(.*)\}$/, "$1")
    .replaceAll("-", "")
    .toLowerCase();
  return /^[\da-f]{32}$/.test(digits) ? digits : undefined;
}

export function uuidText(digits: string): string {
  return `${digits.slice(0, 8)}-${digits.slice(8, 12)}-${digits.slice(12, 16)}-${digits.slice(16, 20)}-${digits.slice(20, 32)}`;
}

export function convertUuid(text: string): Encoded {
  if (CANONICAL_UUID.test(text)) return text;
  const digits = uuidDigits(text);
  return digits
    ? uuidText(digits)
    : new Objection("is not a UUID", "Write 32 hexadecimal digits, as in 6f1c2d3e-0000-4000-8000-000000000001.");
}
