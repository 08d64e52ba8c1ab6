import { Decimal, kindOf, textOf, type Value, ValueError } from "./values.ts";

/** Go's `fmt.Sprintf`, for the verbs that data needs. Where Go would print a complaint as text, this throws it. */
export function printf(format: string, values: readonly Value[]): string {
  const rest = [...values];
  const directive = /%([-+0]*)(\d{0,4})(?:\.(\d{1,2}))?(.?)/gs;
  const text = format.replace(
    directive,
    (_, flags: string, width: string, digits: string | undefined, verb: string) => {
      if (verb === "%") return "%";
      const value = rest.shift();
      if (value === undefined) throw new ValueError(`printf has no value for %${verb}`);
      const bare = convert(verb, value, digits === undefined ? undefined : Number(digits));
      const isNumber = typeof value === "bigint" || value instanceof Decimal;
      const sign = isNumber && bare.startsWith("-") ? "-" : isNumber && verb !== "v" && flags.includes("+") ? "+" : "";
      const body = sign === "-" ? bare.slice(1) : bare;
      const gap = Math.max(0, Number(width) - sign.length - [...body].length);
      if (flags.includes("-")) return sign + body + " ".repeat(gap);
      return flags.includes("0") ? sign + "0".repeat(gap) + body : " ".repeat(gap) + sign + body;
    },
  );
  if (rest.length > 0) throw new ValueError("printf has more values than its format takes");
  return text;
}

function convert(verb: string, value: Value, digits: number | undefined): string {
  if (typeof value === "string" && (verb === "s" || verb === "v")) return [...value].slice(0, digits).join("");
  if (value instanceof Decimal && verb === "f") return fixed(Number(value.text), digits ?? 6);
  if (digits !== undefined) throw new ValueError(`printf cannot give %${verb} of ${kindOf(value)} a precision`);
  if (verb === "v" || (verb === "t" && typeof value === "boolean")) return textOf(value);
  if (typeof value === "string" && verb === "q") return JSON.stringify(value);
  if (typeof value === "string" && verb === "x") return Buffer.from(value).toString("hex");
  if (typeof value === "bigint" && verb === "d") return String(value);
  if (typeof value === "bigint" && verb === "x") return value.toString(16);
  if (typeof value === "bigint" && verb === "X") return value.toString(16).toUpperCase();
  throw new ValueError(`printf cannot print ${kindOf(value)} with %${verb}`);
}

/** Go rounds an exact half to the even digit, and JavaScript rounds it up. */
function fixed(number: number, digits: number): string {
  const exact = number.toFixed(100);
  const cut = exact.slice(0, exact.indexOf(".") + 1 + digits);
  const isHalfAboveEven = /^50*$/.test(exact.slice(cut.length)) && /[02468]\.?$/.test(cut);
  return isHalfAboveEven ? cut.replace(/\.$/, "") : number.toFixed(digits);
}
