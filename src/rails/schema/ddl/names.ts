import { createHash } from "node:crypto";
import type { Named, Table } from "../schema.ts";
import type { Crossing } from "./crossing.ts";

/** PostgreSQL's. MySQL takes one byte more, and SQLite any length. */
const LONGEST_NAME = 63;

/** Engines differ in how long a name may be, and in whether two tables may both use it. */
export function withDistinctNames(tables: readonly Table[], crossing: Crossing): Table[] {
  const taken = new Set(tables.map(({ name }) => name.toLowerCase()));
  const isMysql = crossing.target === "mysql";
  return tables.map((table) => {
    const namespace = crossing.target === "postgres" ? table.name.slice(0, table.name.indexOf(".") + 1) : "";
    const rename = <Thing extends Named>(things: readonly Thing[], scope: string): Thing[] =>
      things.map((thing) => {
        const isTooLong =
          crossing.target !== "sqlite" && Buffer.byteLength(thing.name) > LONGEST_NAME + Number(isMysql);
        const isFree = !isTooLong && !taken.has((scope + thing.name).toLowerCase());
        if (!isFree)
          crossing.adapt(
            `an index or constraint whose name is ${isTooLong ? "too long" : "taken"} is renamed`,
            thing.place,
          );
        const name = isFree ? thing.name : distinctName(table, thing.name);
        taken.add((scope + name).toLowerCase());
        return { ...thing, name };
      });
    const ofTable = `${table.name} `;
    return {
      ...table,
      indexes: rename(table.indexes, isMysql ? `index ${ofTable}` : namespace),
      checks: rename(table.checks, isMysql && !crossing.isMariaDb ? "check " : `check ${ofTable}`),
      foreignKeys: rename(table.foreignKeys, isMysql ? "key " : `key ${ofTable}`),
    };
  });
}

function distinctName(table: Table, name: string): string {
  const full = `${table.name.replace(".", "_")}_${name}`;
  if (Buffer.byteLength(full) <= LONGEST_NAME) return full;
  return `${name.replace(/\W/g, "_").slice(0, 50)}_${createHash("sha256").update(full).digest("hex").slice(0, 10)}`;
}
