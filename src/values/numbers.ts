import type { TypeOf } from "../model/catalog.ts";
import { type Converter, Objection } from "./objection.ts";
import { spreadsheetNumbers } from "./spreadsheet-numbers.ts";
import type { ValueContext } from "./value-context.ts";

const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,4}))?$/i;
const GROUPED = /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
const BOOLEANS = new Map([
  ...["true", "yes", "on", "y", "t", "1"].map((word) => [word, "1"] as const),
  ...["false", "no", "off", "n", "f", "0"].map((word) => [word, "0"] as const),
]);

export function booleanOf(text: string): string | undefined {
  return BOOLEANS.get(text) ?? BOOLEANS.get(text.trim().toLowerCase());
}

/** YAML 1.1's spellings of an integer, as decimal digits. */
export function yamlInteger(text: string): string | undefined {
  const [, sign, digits = ""] = /^([-+]?)(0x[\da-f_]+|0b[01_]+|0o?[0-7_]+|0|[1-9](?:_?\d)*)$/i.exec(text) ?? [];
  const bare = digits.replaceAll("_", "").replace(/^0(?=\d)/, "0o");
  if (!/^(0[xbo])?[\da-f]+$/i.test(bare) || /^0b$/i.test(bare)) return undefined;
  return String(sign === "-" ? -BigInt(bare) : BigInt(bare));
}

/** Gives a number in the form that every database reads, or the text as it was. */
function speller(context: ValueContext, isInteger: boolean): (text: string, isPlain: boolean) => string | Objection {
  if (context.conventions.isSpreadsheet) return spreadsheetNumbers(context, isInteger);
  return (given, isPlain) => {
    const text = given.trim();
    const integer = isPlain || !/^[-+]?0\d/.test(text) ? yamlInteger(text) : undefined;
    if (integer !== undefined) return integer;
    if (isPlain && /^(true|false|yes|no|on|off)$/i.test(text)) return booleanOf(text) ?? text;
    return isPlain && GROUPED.test(text) ? text.replaceAll(",", "") : text.replace(/(?<=\d)_(?=\d)/g, "");
  };
}

interface Digits {
  readonly sign: string;
  /** Without leading zeros. */
  readonly whole: string;
  readonly fraction: string;
}

function digitsOf(text: string): Digits | undefined {
  const match = DECIMAL.exec(text);
  if (match === null) return undefined;
  const [, sign, whole = "", fraction = "", exponent = "0"] = match;
  const point = whole.length + Number(exponent);
  const all = "0".repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, "0");
  return {
    sign: sign === "-" ? "-" : "",
    whole: all.slice(0, Math.max(0, point)).replace(/^0+/, ""),
    fraction: all.slice(Math.max(0, point)),
  };
}

export function integerConverter({ min, max }: TypeOf<"integer">, context: ValueContext): Converter {
  const spell = speller(context, true);
  // A number with fewer digits than the largest one fits, which saves the arithmetic.
  const short = new RegExp(`^(?:0|[1-9]\\d{0,${String(max).length - 2}})$`);
  return (given, isPlain) => {
    if (short.test(given)) return given;
    const text = /^-?[1-9]\d*$/.test(given) ? given : spell(given, isPlain);
    if (typeof text !== "string") return text;
    const digits = digitsOf(text);
    if (digits === undefined || /[1-9]/.test(digits.fraction))
      return strayComma(given, /^[-+]?\d+,$/) ?? new Objection("is not a whole number", "Write digits, such as 42.");
    const value = BigInt(digits.sign + (digits.whole || "0"));
    return value >= min && value <= max
      ? String(value)
      : new Objection("is out of range", `The column takes ${min} to ${max}.`);
  };
}

function notANumber(text: string): Objection {
  return (
    strayComma(text, /^[-+]?\d+(\.\d+)?,$/) ??
    new Objection("is not a number", "Write digits with a point, such as 12.5.")
  );
}

/** A comma that stayed behind when a line of JSON or Ruby became YAML. */
function strayComma(text: string, numberWithComma: RegExp): Objection | undefined {
  if (!numberWithComma.test(text)) return undefined;
  const correction = { at: text.length - 1, before: ",", after: "", isSyntax: true };
  return new Objection("ends with a comma", "Remove the comma.", { correction });
}

/** NaN and the infinities, where the column has them. */
function special(text: string, infinity: string | undefined, hasNan: boolean): string | undefined {
  if (hasNan && /^\.?nan$/i.test(text)) return "NaN";
  return infinity && /^[-+]?(\.?inf|infinity)$/i.test(text) ? (text.startsWith("-") ? "-" : "") + infinity : undefined;
}

export function decimalConverter(type: TypeOf<"decimal">, context: ValueContext): Converter {
  const convert = allDigits(type, context);
  const { scale } = type;
  if (!context.isForRails || scale === undefined || scale < 0) return convert;
  return (text, isPlain) => {
    const encoded = convert(text, isPlain);
    return typeof encoded === "string" ? toScaleAsRails(encoded, scale) : encoded;
  };
}

/** Rails rounds half up, which SQLite would not do at all. It takes a decimal without a scale for an integer, and cuts. */
function toScaleAsRails(text: string, scale: number): string {
  const [, sign, whole, fraction = ""] = /^(-?)(\d+)\.(\d+)$/.exec(text) ?? [];
  if (fraction.length <= scale) return text;
  const carry = scale > 0 && fraction.charAt(scale) >= "5" ? 1n : 0n;
  const units = BigInt(whole + fraction.slice(0, scale)) + carry;
  const digits = String(units).padStart(scale + 1, "0");
  return (units === 0n ? "" : sign) + (scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`);
}

function allDigits({ precision, scale = 0, hasNan = false }: TypeOf<"decimal">, context: ValueContext): Converter {
  const spell = speller(context, false);
  const room = precision === undefined ? Number.POSITIVE_INFINITY : precision - scale;
  const ordinary = new RegExp(`^-?(?:0|[1-9]\\d{0,${Math.max(0, Math.min(room, 40) - 1)}})(?:\\.\\d+)?$`);
  const takesOrdinary = room > 0 && !context.conventions.isSpreadsheet;
  return (given, isPlain) => {
    if (takesOrdinary && ordinary.test(given)) return given;
    const text = spell(given, isPlain);
    if (typeof text !== "string") return text;
    const digits = digitsOf(text);
    if (digits === undefined) return special(text, hasNan ? "Infinity" : undefined, hasNan) ?? notANumber(given);
    if (digits.whole.length > Math.max(0, room))
      return new Objection("is too large", `The column has room for ${Math.max(0, room)} digits before the point.`);
    return `${digits.sign}${digits.whole || "0"}${digits.fraction && `.${digits.fraction}`}`;
  };
}

export function floatConverter({ infinity, hasNan = false }: TypeOf<"float">, context: ValueContext): Converter {
  const spell = speller(context, false);
  return (given, isPlain) => {
    const text = spell(given, isPlain);
    if (typeof text !== "string" || DECIMAL.test(text)) return text;
    return special(text, infinity, hasNan) ?? notANumber(given);
  };
}

export function booleanConverter({ takesIntegers }: TypeOf<"boolean">): Converter {
  return (text) =>
    booleanOf(text) ??
    (takesIntegers && /^-?\d{1,3}$/.test(text) ? text : new Objection("is not a boolean", "Write true or false."));
}
