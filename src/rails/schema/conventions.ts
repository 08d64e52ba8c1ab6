import type { Inflector } from "../../text/inflector.ts";
import type { Parser } from "../../text/ruby/parser.ts";
import { readConfiguration } from "../configuration.ts";
import { lockedGems } from "../gems.ts";
import { nameOf } from "../ruby/value.ts";
import type { Adapter } from "./adapters/adapter.ts";

/** What gives a schema's statements their defaults. */
export interface Conventions {
  readonly adapter: Adapter;
  /** The version of Rails whose defaults apply, such as 7.1. */
  readonly version: number;
  readonly inflector: Inflector;
  /** The type that `t.datetime` stands for, where the application has chosen one. */
  readonly datetimeType: string | undefined;
  /** A table's name with the application's prefix and suffix, which a schema leaves out. */
  tableName(name: string): string;
}

/** The last version of Rails whose schemas did not name their version. */
const LAST_UNNAMED_VERSION = 6.1;

/** The conventions of the application in a folder. A schema that names its version overrules `version`. */
export async function readConventions(root: string, adapter: Adapter, parse: Parser): Promise<Conventions> {
  const [{ inflector, settings }, gems] = await Promise.all([readConfiguration([root], parse), lockedGems([root])]);
  const setting = (name: string): string | undefined => nameOf(settings.get(name));
  const [prefix = "", suffix = ""] = [setting("table_name_prefix"), setting("table_name_suffix")];
  const datetimeType = setting("datetime_type");
  const version = gems.get("activerecord");
  return {
    adapter,
    version: version === undefined ? LAST_UNNAMED_VERSION : Number.parseFloat(version),
    inflector,
    datetimeType: datetimeType !== undefined && adapter.ownTypes.has(datetimeType) ? datetimeType : undefined,
    tableName: (name) => prefix + name + suffix,
  };
}
