import { createHash } from "node:crypto";
import type { NameScope } from "../adapters/adapter.ts";
import type { Named, Table } from "../schema.ts";
import type { Translation } from "./translation.ts";

/** Every engine takes a name of this many bytes. */
const SAFE_LENGTH = 63;

/** Engines differ in how long the name of an index or constraint may be, and in whether two tables may both use it. */
export function withDistinctNames(tables: readonly Table[], translation: Translation): Table[] {
  const rules = translation.target.names;
  const taken = {
    indexes: new Set(tables.map(({ name }) => name.toLowerCase())),
    checks: new Set<string>(),
    foreignKeys: new Set<string>(),
  };
  const rename = <Thing extends Named>(thing: Thing, table: Table, kind: keyof typeof taken): Thing => {
    const prefix = scopePrefix(table, rules[kind], translation);
    const isTooLong = Buffer.byteLength(thing.name) > rules.longestBytes;
    const isTaken = (name: string): boolean => taken[kind].has((prefix + name).toLowerCase());
    let { name } = thing;
    if (isTooLong || isTaken(name)) {
      const reason = isTooLong ? "too long" : "taken";
      translation.note(`an index or constraint whose name is ${reason} is renamed`, thing.place);
      name = longerName(table, thing.name);
      for (let attempt = 2; isTaken(name); attempt++) name = longerName(table, `${thing.name}_${attempt}`);
    }
    taken[kind].add((prefix + name).toLowerCase());
    return { ...thing, name };
  };
  return tables.map((table) => ({
    ...table,
    indexes: table.indexes.map((index) => rename(index, table, "indexes")),
    checks: table.checks.map((check) => rename(check, table, "checks")),
    foreignKeys: table.foreignKeys.map((key) => rename(key, table, "foreignKeys")),
  }));
}

/** Two names clash when they are equal with this before each. */
function scopePrefix({ name }: Table, scope: NameScope, translation: Translation): string {
  if (scope === "table") return `${name} `;
  return translation.has("namespaces") ? name.slice(0, name.indexOf(".") + 1) : "";
}

/** The name with its table's before it, or with a hash of both where that would be too long. */
function longerName(table: Table, name: string): string {
  const full = `${table.name.replace(".", "_")}_${name}`;
  if (Buffer.byteLength(full) <= SAFE_LENGTH) return full;
  return `${name.replace(/\W/g, "_").slice(0, 50)}_${createHash("sha256").update(full).digest("hex").slice(0, 10)}`;
}
