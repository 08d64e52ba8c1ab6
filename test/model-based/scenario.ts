import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { load as parseYaml } from "js-yaml";
import { expect, onTestFinished } from "vitest";
import { FixloadError, type Fixtures, open } from "../../src/index.ts";
import { seededRandom } from "../support/random.ts";
import { createDatabases, insertInto, readState } from "./databases.ts";
import { comparable, predictLoad, predictReset } from "./model.ts";
import { fileOf, mistakesFor, randomTables } from "./world.ts";

const STEPS = [
  "load",
  "load",
  "check",
  "loadMistake",
  "loadIntoSecond",
  "change",
  "change",
  "resets",
  "resets",
  "dump",
];

/** Random steps on random tables. After each, both databases must hold what the model says. */
export async function playScenario(dialect, seed) {
  const random = seededRandom(seed);
  const tables = randomTables(random, dialect);
  const scenario = new Scenario(dialect, tables, await createDatabases(dialect, tables), random);
  await scenario.observe();
  for (let count = 0; count < 7; count++) await scenario[random.pick(STEPS)]();
}

class Scenario {
  history = [];

  constructor(dialect, tables, databases, random) {
    Object.assign(this, { dialect, tables, databases, random, main: databases.main });
    this.history.push(...tables.map(describeTable));
  }

  async observe() {
    this.state = await readState(this.databases, this.tables);
  }

  async expectState(expected) {
    await this.observe();
    expect(comparable(this.state), this.history.join("\n")).toEqual(comparable(expected));
  }

  randomOptions() {
    const { random, tables, main } = this;
    const sets = tables.filter(({ hasFile }) => hasFile).map(({ name }) => name);
    const untouchedByTriggers = tables
      .map(({ name }) => name)
      .filter((name) => name !== "audits" && name !== "profiles");
    const sometimes = (names) => (random.chance(0.2) ? random.some(names) : []);
    return {
      database: random.pick([main.url, main.url, main.ownerUrl, main.superuserUrl]),
      only: sometimes(sets),
      exclude: sometimes(sets),
      order: random.shuffled(sometimes(sets)),
      readOnly: sometimes(untouchedByTriggers),
      clean: random.pick(["fixtures", "fixtures", "dependents", "all", "all", "none"]),
      integrity: random.pick(["auto", "auto", "keep", "disable"]),
    };
  }

  note(step, { database, ...options } = {}) {
    const role = database?.match(/\/\/([a-z]+)/)?.[1] ?? "";
    this.history.push(
      `${step} ${role} ${JSON.stringify(options, (_, value) => (value.length === 0 ? undefined : value))}`,
    );
  }

  predict(options) {
    const areChecksOff = options.integrity === "disable" && options.database === this.main.superuserUrl;
    return predictLoad({ ...this, options, triggersFire: !(this.dialect === "postgres" && areChecksOff) });
  }

  /** Holds a report against the prediction, and the databases against both. */
  async judge(report, { next, mustFail, mayFailBy, counts }, commits = true) {
    const errors = report.findings.filter(({ severity }) => severity === "error");
    this.history.push(
      `  model: ${mustFail.join(", ") || "valid"}`,
      ...errors.slice(0, 3).map(({ rule, message }) => `  ${rule}: ${message}`),
    );
    const story = this.history.join("\n");
    await this.expectState(report.ok && commits ? next : this.state);
    expect(report.ok, story).toBe(errors.length === 0);
    if (mustFail.length > 0) expect(report.ok, story).toBe(false);
    else
      expect(
        errors.map(({ rule }) => rule).filter((rule) => !mayFailBy.includes(rule)),
        story,
      ).toEqual([]);
    if (report.ok)
      expect(Object.fromEntries(report.tables.map(({ name, rows }) => [name, rows])), story).toMatchObject(counts);
  }

  async load(command = "load") {
    const options = this.randomOptions();
    this.note(command, options);
    await this.judge(await this.main.run(command, options), this.predict(options), command === "load");
  }

  check() {
    return this.load("check");
  }

  /** A mistake in a file that is not loaded may stop the run, or not matter. It must never cost a row. */
  async loadMistake() {
    const table = this.random.pick(this.tables.filter(({ hasFile }) => hasFile));
    const mistake = this.random.pick(mistakesFor(table));
    const options = this.randomOptions();
    this.note(`load with ${mistake.trim()} in ${table.name}`, options);
    this.main.write({ [`${table.name}.yml`]: fileOf(table) + mistake });
    const report = await this.main.run("load", options);
    this.main.write({ [`${table.name}.yml`]: fileOf(table) });
    const prediction = this.predict(options);
    if (table.name in prediction.counts) prediction.mustFail.push("a file has a mistake");
    else prediction.mayFailBy.push("yaml-syntax", "invalid-fixture", "invalid-value", "unknown-column");
    await this.judge(report, prediction);
  }

  async loadIntoSecond() {
    const { setInSecond } = this.databases;
    if (setInSecond === undefined) return;
    const options = { ...this.randomOptions(), only: [], database: this.main.url };
    this.note("load with a set of the second database", options);
    this.main.write({ [`${setInSecond}.yml`]: "- {id: 2}\n" });
    const report = await this.main.run("load", options);
    rmSync(join(this.main.folder, `fixtures/${setInSecond}.yml`));
    await this.judge(report, { mustFail: ["the second database is not for tests"], next: this.state });
  }

  /** What the code under test might do. The database may refuse any of it, so the result is read and not predicted. */
  async change() {
    const { random, main } = this;
    for (let count = random.between(1, 3); count > 0; count--) {
      const table = random.pick(this.tables);
      const [one, other] = random.shuffled(this.state[table.name]);
      const id = random.between(5000, 5999);
      const where = (row) => `WHERE id = ${row?.id ?? 0}`;
      const linked = random.pick(this.state[this.tables[0].name])?.id ?? "NULL";
      const sql = random.pick([
        `UPDATE ${table.name} SET note = 'changed ${id}' ${where(one)}`,
        `DELETE FROM ${table.name} ${where(one)}`,
        `DELETE FROM ${table.name}`,
        insertInto(table, { ...one, id, code: `c${id}`, note: "added" }),
        `UPDATE ${table.name} SET code = 'spare' ${where(one)}; UPDATE ${table.name} SET code = '${one?.code}' ${where(other)}; UPDATE ${table.name} SET code = '${other?.code}' ${where(one)}`,
        ...table.keys.map(
          ({ column, parent }) =>
            `UPDATE ${table.name} SET ${column} = ${random.pick(this.state[parent.name])?.id ?? "NULL"} ${where(one)}`,
        ),
        ...(this.dialect === "mysql" && random.chance(0.3)
          ? [`UPDATE ${this.databases.second.name}.keepers SET link = ${linked}`]
          : []),
      ]);
      const outcome = await main.query(`${this.dialect === "sqlite" ? "PRAGMA foreign_keys = ON;" : ""}${sql}`).then(
        () => "",
        () => " (refused)",
      );
      this.history.push(`outside: ${sql}${outcome}`);
      await this.observe();
    }
  }

  /** The library's load, and then twice some outside changes and a reset. */
  async resets() {
    const options = this.randomOptions();
    this.note("open and load", options);
    let fixtures: Fixtures | undefined;
    const report = await open({ ...options, cwd: this.main.folder })
      .then((opened) => {
        fixtures = opened;
        onTestFinished(() => opened.close());
        return opened.load();
      })
      .catch(asReport);
    await this.judge(report, this.predict(options));
    const loaded = this.state;
    for (let round = 0; report.ok && round < 2; round++) {
      await this.change();
      const { next, mustFail, mayFail } = predictReset({ ...this, loaded, options });
      const { ok, findings } = await fixtures.reset().then(() => ({ ok: true }), asReport);
      this.history.push(`reset: ${ok ? "done" : findings[0].message}`);
      await this.expectState(ok ? next : this.state);
      expect(ok ? !mustFail : mayFail, this.history.join("\n")).toBe(true);
    }
    await fixtures?.close();
  }

  async dump() {
    this.note("dump");
    const names = this.tables.map(({ name }) => name);
    expect((await this.main.dump({ out: "dumped", tables: names, overwrite: true })).ok, this.history.join("\n")).toBe(
      true,
    );
    await this.expectState(this.state);
    for (const name of names) {
      const text = readFileSync(join(this.main.folder, `dumped/${name}.yml`), "utf8").replace(/^#.*\n/gm, "");
      const rows = Object.entries(text.trim() === "" ? {} : parseYaml(text)).filter(([label]) => label !== "_fixture");
      const notes = (some) => some.map(({ note }) => note ?? null).sort();
      expect(notes(rows.map(([, row]) => row)), this.history.join("\n")).toEqual(notes(this.state[name]));
    }
  }
}

function asReport(thrown) {
  if (!(thrown instanceof FixloadError)) throw thrown;
  return { ok: false, findings: thrown.findings };
}

function describeTable({ name, kind, trigger, keys, hasFile, fixtures, seeds }) {
  const references = keys.map(
    ({ column, parent, isNullable, action }) => `${column}${isNullable ? "?" : ""} -> ${parent.name} ${action}`,
  );
  const rows = `${hasFile ? fixtures.length : "no"} fixtures, ${seeds.length} seeded`;
  return `table ${name}: ${[kind, trigger && `${trigger} trigger`, ...references, rows].filter(Boolean).join(", ")}`;
}
