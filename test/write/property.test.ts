import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { brief, project } from "../support/project.ts";
import { randomSchema, writeTables } from "../support/random-schemas.ts";
import { ENGINES } from "../support/servers.ts";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 25);
const samples = fc.sample(fc.tuple(randomSchema, fc.nat(), fc.nat(), fc.nat()), { seed: 20_261_220, numRuns: RUNS });

describe.each(ENGINES)("on %s", (dialect) => {
  it.each(samples.map((sample, number) => [number, ...sample]))(
    "random schema %i loads, reloads, and has a planted mistake found",
    async (_, drawn, where, which, what) => {
      const tables = structuredClone(drawn);
      const schema = Object.fromEntries(tables.map(({ name, definition }) => [name, definition]));
      const random = await project(dialect, schema, writeTables(tables).files);
      const everything = tables.map(({ name }) => `SELECT * FROM ${name} ORDER BY id`).join(";\n");
      const expected = tables.flatMap(({ rows }) =>
        rows.map((row) =>
          Object.values(row)
            .map((value) => value ?? "NULL")
            .join("|"),
        ),
      );
      for (let load = 0; load < 2; load++) {
        await random.load();
        expect(await random.rows(everything)).toEqual(expected);
      }

      const { written, references } = tables[where % tables.length];
      const row = written[which % written.length];
      const expectOnly = async (changes, rule, column, shift = 0) => {
        const before = { ...row };
        Object.assign(row, changes);
        const { files, placeOf } = writeTables(tables);
        random.write(files);
        const place = placeOf(row, column).replace(/\d+$/, (at) => Number(at) + shift);
        expect(brief(await random.run("load"))).toEqual([`${rule} ${place}`]);
        expect(await random.rows(everything)).toEqual(expected);
        for (const name of Object.keys(changes)) delete row[name];
        Object.assign(row, before);
      };
      const columns = references[what % references.length];
      if (columns)
        await expectOnly(Object.fromEntries(columns.map((column) => [column, 404])), "missing-parent", columns[0]);
      const planted = [
        [{ id: "one" }, "invalid-value", "id"],
        [{ y: 1.5 }, "invalid-value", "y"],
        [{ colour: 1 }, "unknown-column", "colour", -"colour: ".length],
        [{ x: "!sqll 1" }, "invalid-value", "x"],
      ];
      await expectOnly(...planted[what % planted.length]);
    },
  );
});
