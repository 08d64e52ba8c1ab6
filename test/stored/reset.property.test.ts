import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ENGINES } from "../support/servers.ts";
import { opened, stamp, trigger } from "./opened.ts";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 3);
const SEED = Number(process.env.PROPERTY_SEED ?? 12);
const ROWS = 5;

const small = fc.integer({ min: 1, max: ROWS + 2 });
const table = fc.record({
  hasKey: fc.nat(3).map(Boolean),
  parent: fc.nat(9),
  parentColumn: fc.constantFrom("id", "code"),
  action: fc.constantFrom("", "ON DELETE CASCADE ON UPDATE CASCADE", "ON DELETE SET NULL", "ON DELETE RESTRICT"),
  trigger: fc.constantFrom("none", "none", "counts its updates", "logs", "stamps new rows"),
});
const outsideChange = fc.record({ table: fc.nat(9), kind: fc.nat(7), one: small, other: small });
const scenario = fc.record({
  tables: fc.array(table, { minLength: 2, maxLength: 4 }),
  tests: fc.array(fc.array(outsideChange, { minLength: 1, maxLength: 8 }), { minLength: 5, maxLength: 5 }),
});

/** Each table refers to itself or to an earlier one. Without a primary key, `id` is just unique. */
function schemaOf(tables) {
  const entries = tables.map(({ hasKey, parent, parentColumn, action }, index) => [
    `t${index}`,
    `id bigint ${hasKey ? "PRIMARY KEY" : "UNIQUE"}; code bigint NOT NULL UNIQUE; edits int; ` +
      `link bigint -> t${parent % (index + 1)} (${parentColumn}) ${action}`,
  ]);
  return { ...Object.fromEntries(entries), log: "what varchar(9)" };
}

function triggersOf(dialect, tables) {
  const sql = tables.map(({ trigger: kind }, index) => {
    const [name, table] = [`fire${index}`, `t${index}`];
    if (kind === "counts its updates") return stamp(dialect, name, "UPDATE", table, "edits", "OLD.edits + 1");
    if (kind === "stamps new rows") return stamp(dialect, name, "INSERT", table, "edits", "77");
    return kind === "logs" ? trigger(dialect, name, "AFTER INSERT", table, "INSERT INTO log VALUES ('added')") : "";
  });
  return sql.join("");
}

function seedOf(tables) {
  const rows = Array.from({ length: ROWS }, (_, n) => `(${n + 1}, ${n + 1}, 0, ${n || "NULL"})`);
  return `${tables.map((_, index) => `INSERT INTO t${index} VALUES ${rows};`).join("")} INSERT INTO log VALUES ('a'), ('a')`;
}

function sqlOf({ table, kind, one, other }, count) {
  const name = `t${table % count}`;
  const set = (assignment, id) => `UPDATE ${name} SET ${assignment} WHERE id = ${id}`;
  return [
    `DELETE FROM ${name} WHERE id = ${one}`,
    `DELETE FROM ${name} WHERE id >= ${one}`,
    `INSERT INTO ${name} VALUES (${one}, ${other}, 0, NULL)`,
    set(`link = ${other}`, one),
    set(`id = ${other}`, one),
    `UPDATE ${name} SET link = NULL, edits = 5`,
    [set("code = 0", one), set(`code = ${one}`, other), set(`code = ${other}`, one)].join(";"),
    "DELETE FROM log",
  ][kind];
}

describe.each(ENGINES)("on %s", (dialect) => {
  it.each(fc.sample(scenario, { seed: SEED, numRuns: RUNS }))(
    "reset() undoes random changes (%#)",
    async ({ tables, tests }) => {
      const schema = schemaOf(tables);
      const options = { seed: seedOf(tables), sql: triggersOf(dialect, tables), integrity: "keep" };
      const { fixtures, change, contents } = await opened(dialect, schema, options);
      const loaded = await contents(...Object.keys(schema));
      for (const changes of tests) {
        // The database refuses many of these, which is as good a test as any.
        for (const each of changes) await change(sqlOf(each, tables.length)).catch(() => {});
        const changed = await contents(...Object.keys(schema));
        const differing = Object.keys(schema).filter((name) => String(changed[name]) !== String(loaded[name]));
        expect(Object.keys(await fixtures.changes())).toEqual(differing.sort());
        await fixtures.reset();
        expect(await contents(...Object.keys(schema))).toEqual(loaded);
      }
    },
  );
});
