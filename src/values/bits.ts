import type { TypeOf } from "../model/catalog.ts";
import { booleanOf } from "./numbers.ts";
import { type Converter, Objection } from "./objection.ts";

export function bitsConverter({ length, isVarying, takesIntegers }: TypeOf<"bits">): Converter {
  return (text, isPlain) => {
    // To MySQL a bare 101 is a number, unless it is as long as the column or starts with a zero.
    const isNumber =
      takesIntegers && /^[1-9]\d*$/.test(text) && !(/^[01]+$/.test(text) && (!isPlain || text.length === length));
    let bits = isNumber ? BigInt(text).toString(2) : /^(?:0b|b')?([01]*)'?$/i.exec(text)?.[1];
    if (/^0x[\da-f]+$/i.test(text))
      bits = BigInt(text)
        .toString(2)
        .padStart(takesIntegers ? 0 : (text.length - 2) * 4, "0");
    if (length === 1) bits ??= booleanOf(text);
    if (bits === undefined) return new Objection("is not a string of bits", "Write zeros and ones, such as 0b0101.");
    if (length === undefined) return bits;
    if (takesIntegers) bits = bits.padStart(length, "0");
    const fits = isVarying ? bits.length <= length : bits.length === length;
    return fits
      ? bits
      : new Objection(
          `has ${bits.length} bits`,
          `The column holds ${isVarying || takesIntegers ? "at most" : "exactly"} ${length}.`,
        );
  };
}
