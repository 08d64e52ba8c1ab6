import type { ColumnType } from "../model/catalog.ts";
import { Sql } from "../model/cell.ts";
import { bitsConverter } from "./bits.ts";
import { bytesConverter } from "./bytes.ts";
import { jsonConverter } from "./json.ts";
import { booleanConverter, decimalConverter, floatConverter, integerConverter } from "./numbers.ts";
import type { Converter } from "./objection.ts";
import { convertUuid, enumConverter, textConverter } from "./text.ts";
import { dateConverter, timeConverter, timestampConverter } from "./time/times.ts";
import type { ValueContext } from "./value-context.ts";

const PLAIN_NUMBER = /^-?(0|[1-9]\d{0,17})(\.\d+)?$/;

/** How a type of column reads a scalar's text. */
export function converterFor(type: ColumnType, context: ValueContext): Converter {
  switch (type.kind) {
    case "integer":
      return integerConverter(type, context);
    case "decimal":
      return decimalConverter(type, context);
    case "float":
      return floatConverter(type, context);
    case "boolean":
      return booleanConverter(type);
    case "text":
      return textConverter(type);
    case "date":
      return dateConverter(type, context);
    case "timestamp":
      return timestampConverter(type, context);
    case "time":
      return timeConverter(type, context);
    case "json":
      return jsonConverter(type, context);
    case "uuid":
      return convertUuid;
    case "bytes":
      return bytesConverter(type, context);
    case "bits":
      return bitsConverter(type);
    case "enum":
      return enumConverter(type);
    case "untyped":
      // Sent as SQL, a number is stored as a number and not as text.
      return (text, isPlain) => (isPlain && PLAIN_NUMBER.test(text) ? new Sql(text) : text);
    default:
      return textConverter({ kind: "text", refusesNul: true });
  }
}
