import { at } from "../../base/certain.ts";
import { type ColumnType, integerType } from "../../model/catalog.ts";

export interface RawType {
  /** Such as `int`. */
  readonly dataType: string;
  /** Such as `int(10) unsigned`. */
  readonly columnType: string;
  readonly characters: number | undefined;
  readonly bytes: number | undefined;
}

const INTEGER_BITS = new Map([
  ["tinyint", 8],
  ["smallint", 16],
  ["mediumint", 24],
  ["int", 32],
  ["bigint", 64],
]);
const ZERO_DATE = /^(0000-\d\d-\d\d|\d{4}-00-\d\d|\d{4}-\d\d-00)( [\d:.]+)?$/;
const SPATIAL = /^(geom.*|(multi)?(point|linestring|polygon))$/;

export function columnType({ dataType, columnType, characters, bytes }: RawType): ColumnType {
  const [size, scale] = /\((\d+)(?:,(\d+))?\)/.exec(columnType)?.slice(1) ?? [];
  const bits = INTEGER_BITS.get(dataType);
  if (columnType.startsWith("tinyint(1)")) return { kind: "boolean", takesIntegers: true };
  if (bits !== undefined) return integerType(bits, columnType.includes("unsigned"));
  if (dataType.endsWith("char")) return { kind: "text", characters };
  if (dataType.endsWith("text")) return { kind: "text", bytes };
  if (dataType.endsWith("blob") || dataType.endsWith("binary")) return { kind: "bytes", bytes };
  if (SPATIAL.test(dataType)) return { kind: "bytes", isSpatial: true };
  // A vector is sent and taken as raw floats.
  if (dataType === "vector") return { kind: "bytes", isVector: true };
  switch (dataType) {
    case "decimal":
      return { kind: "decimal", precision: Number(size), scale: Number(scale ?? 0) };
    case "float":
    case "double":
      return { kind: "float", isSingle: dataType === "float" };
    case "date":
      return { kind: "date", native: ZERO_DATE };
    case "datetime":
    case "timestamp":
      return { kind: "timestamp", precision: Number(size ?? 0), native: ZERO_DATE };
    case "time":
      return { kind: "time", precision: Number(size ?? 0) };
    case "bit":
      return { kind: "bits", length: Number(size ?? 1), isVarying: false, takesIntegers: true };
    case "enum":
      // The catalog cannot hold four-byte characters, and shows each as a question mark.
      if (columnType.includes("?")) return { kind: "other" };
      return { kind: "enum", values: enumValues(columnType), ignoresCase: true };
    case "json":
    case "uuid":
    case "set":
      return { kind: dataType };
    default:
      return { kind: "other" };
  }
}

function enumValues(columnType: string): string[] {
  return Array.from(columnType.matchAll(/'((?:[^']|'')*)'/g), (match) =>
    at(match, 1).replaceAll("''", "'").replaceAll("\\\\", "\\"),
  );
}
