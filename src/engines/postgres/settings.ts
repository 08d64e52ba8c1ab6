import { quoteText } from "./values.ts";

/** Settings that end with the transaction, so that a pooler never passes them on to another client. */
export type LocalSettings = Readonly<Record<string, string>>;

export function catalogSettings(lockTimeoutSeconds: number): LocalSettings {
  return { lock_timeout: `${Math.ceil(lockTimeoutSeconds * 1000)}ms`, jit: "off" };
}

/** With these, values are read and written in the form that cells have. */
export function transactionSettings(lockTimeoutSeconds: number): LocalSettings {
  return {
    ...catalogSettings(lockTimeoutSeconds),
    TimeZone: "UTC",
    DateStyle: "ISO",
    IntervalStyle: "postgres",
    bytea_output: "hex",
    extra_float_digits: "3",
  };
}

/** SET LOCAL would take a whole search path for the name of one schema, so that one goes through set_config. */
export function setLocally(settings: LocalSettings): string[] {
  return Object.entries(settings).map(([name, value]) =>
    name === "search_path"
      ? `SELECT pg_catalog.set_config('search_path', ${quoteText(value)}, true)`
      : `SET LOCAL ${name} = ${quoteText(value)}`,
  );
}
