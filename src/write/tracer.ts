import { explainRejection } from "../checks/rejections.ts";
import { missingPrivilege, placeOfTable } from "../checks/safety.ts";
import type { Verdicts } from "../checks/verdicts.ts";
import type { Engine } from "../engines/engine.ts";
import type { Rejection } from "../engines/rejection.ts";
import { type Finding, finding } from "../findings/finding.ts";
import { UNKNOWN_PARENT } from "../order/row-space.ts";
import { filterStep, rowCount, type Step } from "../order/step.ts";
import type { FixtureTables } from "../resolve/fixture-tables.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { findOrphans } from "./find-orphans.ts";
import type { Sender } from "./sender.ts";

export const MOST_TRACED_ROWS = 100;
const MOST_PROBED_ROWS = 500;
const LONGEST_SEARCH_SECONDS = 60;

/** After the database has refused a load, finds the rows that it objects to by sending fewer and fewer. */
export class Tracer {
  /** The refused rows with all that depend on them. */
  readonly omitted: Set<number>;
  /** The search stopped at a limit, so some rows were never tried. */
  hasGivenUp = false;
  readonly #engine: Engine;
  readonly #sender: Sender;
  readonly #verdicts: Verdicts;
  readonly #loads: FixtureTables;
  #deadline: number | undefined;
  #traced = 0;
  readonly #blamed = new Set<number>();

  constructor(engine: Engine, sender: Sender, verdicts: Verdicts, loads: FixtureTables) {
    this.#engine = engine;
    this.#sender = sender;
    this.#verdicts = verdicts;
    this.#loads = loads;
    this.omitted = verdicts.withDependents(verdicts.refused);
  }

  /** Leaves no row behind. */
  async trace(steps: readonly Step[]): Promise<void> {
    await this.#engine.attempt(() => this.#place(steps), false);
    const refusedBefore = new Set(this.omitted);
    while (!this.#isSpent()) {
      const rejection = await this.#tryAll(steps, this.omitted);
      if (rejection === undefined || !(await this.#traceDeferred(steps, rejection, refusedBefore))) return;
    }
  }

  /** A CHECK looks at one row alone, so it can judge even a row whose parent is missing. */
  async checkOmitted(): Promise<void> {
    for (const number of [...this.omitted].slice(0, MOST_PROBED_ROWS)) {
      const { load, row } = this.#verdicts.space.locate(number);
      if (load.broken.has(row) || load.table.triggers === "some" || !load.table.isTransactional) continue;
      if (this.hasGivenUp || this.#traced >= MOST_TRACED_ROWS) return;
      if (this.#blamed.has(number)) continue;
      const rejection = await this.#engine.attempt(
        () => this.#sender.send([{ portions: [{ load, rows: [row] }] }]),
        false,
      );
      if (rejection?.details.kind === "check") this.blame(load, row, rejection);
    }
  }

  blame(load: TableRows, row: number, rejection: Rejection): void {
    const { space, findings, links } = this.#verdicts;
    const number = space.base(load) + row;
    const isConsequence =
      rejection.details.kind === "foreign-key" &&
      !this.#verdicts.doubts.has(number) &&
      links.some(
        ({ child, parents, parentLoads }) =>
          child === load && parents[row] === UNKNOWN_PARENT && parentLoads.some((each) => this.#hasOmitted(each)),
      );
    for (const { found, cause, wasSuspected } of isConsequence
      ? []
      : explainRejection(load, row, rejection, this.#loads, this.#verdicts)) {
      findings.insist(this.#despiteRules(found), cause);
      if (!wasSuspected) this.#traced++;
    }
    this.#blamed.add(number);
    this.#omit(number);
  }

  /** Keeps what the database accepts, so that later rows find their parents. */
  async #place(given: readonly Step[]): Promise<void> {
    const steps = this.#sender.without(given, this.omitted);
    const [step] = steps;
    if (step === undefined || this.#isSpent()) return;
    const rejection = await this.#engine.attempt(() => this.#sender.send(steps));
    if (rejection === undefined) return;
    const count = rowCount(step);
    if (steps.length > 1) {
      await this.#place(steps.slice(0, steps.length >> 1));
      await this.#place(steps.slice(steps.length >> 1));
    } else if (rejection.details.kind === "privilege") this.#refuseStep(step, rejection);
    else if (count === 1) this.#blameAt(step, 0, rejection);
    else if (step.isCycle) {
      this.#blameAt(step, await this.#culpritInCycle(step, rejection), rejection);
      await this.#place(steps);
    } else {
      await this.#place([filterStep(step, (_load, _row, position) => position < count >> 1)]);
      await this.#place([filterStep(step, (_load, _row, position) => position >= count >> 1)]);
    }
  }

  /** Part of a cycle always breaks a foreign key, but any other objection is raised before that is checked. */
  async #culpritInCycle(step: Step, rejection: Rejection): Promise<number> {
    if (rejection.details.kind === "foreign-key") {
      const { space, doubts } = this.#verdicts;
      const numbers = step.portions.flatMap(({ load, rows }) => rows.map((row) => space.base(load) + row));
      const suspects = [...numbers.keys()].filter((position) =>
        doubts.get(numbers[position] ?? -1)?.some(({ kind }) => kind === "foreign-key"),
      );
      const isQuoted = (position: number): boolean => {
        const { load, row } = space.locate(numbers[position] ?? 0);
        const columns = load.table.foreignKeys.find(({ name }) => name === rejection.details.constraint)?.columns;
        return (
          columns !== undefined &&
          rejection.message.includes(`=(${columns.map((column) => load.cell(row, column)).join(", ")})`)
        );
      };
      return suspects.find(isQuoted) ?? [...numbers.keys()].find(isQuoted) ?? suspects[0] ?? 0;
    }
    const count = await fewestThatFail(rowCount(step), async (length) => {
      const part = filterStep(step, (_load, _row, position) => position < length);
      return (await this.#engine.attempt(() => this.#sender.send([part]), false))?.message === rejection.message;
    });
    return count - 1;
  }

  /** For a constraint that waits until all rows are in. Resolves to whether a row was found to leave out. */
  async #traceDeferred(
    steps: readonly Step[],
    rejection: Rejection,
    refusedBefore: ReadonlySet<number>,
  ): Promise<boolean> {
    const { space, findings, links } = this.#verdicts;
    const omittedBefore = this.omitted.size;
    let suspect: TableRows | undefined;
    await this.#engine.attempt(async () => {
      await this.#sender.send(this.#sender.without(steps, this.omitted));
      for (const { row, found, cause } of rejection.details.kind === "foreign-key"
        ? await findOrphans(this.#engine, links, this.#loads, this.#verdicts)
        : []) {
        findings.insist(this.#despiteRules(found), cause);
        if (row !== undefined) this.#omit(row);
      }
      const table = rejection.details.kind === "foreign-key" ? undefined : await this.#engine.tableFailingDeferred();
      suspect = space.loads.find((load) => load.table === table || load.table === table?.partitionOf);
    }, false);
    if (this.omitted.size > omittedBefore) return true;
    const load = suspect;
    const failsWith = async (length: number): Promise<boolean> => {
      const rest = Array.from(
        { length: (load?.count ?? 0) - length },
        (_, row) => (load ? space.base(load) : 0) + length + row,
      );
      return (
        (await this.#tryAll(steps, this.#verdicts.withDependents([...this.omitted, ...rest])))?.message ===
        rejection.message
      );
    };
    if (load === undefined || (await failsWith(0))) {
      if (!findings.hasErrors) findings.add(refusedLoad(rejection));
      return false;
    }
    const row = (await fewestThatFail(load.count, failsWith)) - 1;
    // Such a constraint often adds up a row's children, so one that was left out may be the real cause.
    if (this.#verdicts.childrenOf(space.base(load) + row).some((child) => refusedBefore.has(child)))
      this.#omit(space.base(load) + row);
    else this.blame(load, row, rejection);
    return this.omitted.size > omittedBefore;
  }

  #tryAll(steps: readonly Step[], omitted: ReadonlySet<number>): Promise<Rejection | undefined> {
    return this.#engine.attempt(async () => {
      await this.#sender.send(this.#sender.without(steps, omitted));
      await this.#engine.settle();
    }, false);
  }

  #blameAt(step: Step, wanted: number, rejection: Rejection): void {
    const [portion] = filterStep(step, (_load, _row, position) => position === wanted).portions;
    if (portion) this.blame(portion.load, portion.rows[0] ?? 0, rejection);
  }

  #refuseStep({ portions }: Step, { message, details }: Rejection): void {
    for (const { load, rows } of portions) {
      this.#verdicts.findings.add(missingPrivilege(message, details.grant, placeOfTable(load.table, [load])));
      for (const row of rows) this.#omit(this.#verdicts.space.base(load) + row);
    }
  }

  #omit(number: number): void {
    if (!this.omitted.has(number)) for (const row of this.#verdicts.withDependents([number])) this.omitted.add(row);
  }

  #hasOmitted(load: TableRows): boolean {
    const base = this.#verdicts.space.base(load);
    return [...this.omitted].some((number) => number >= base && number < base + load.count);
  }

  #despiteRules(found: Finding): Finding {
    if (!this.#verdicts.findings.tolerates(found.rule)) return found;
    return {
      ...found,
      help: `${found.help} \`rules\` allows it, but the database does not while its foreign-key checks are on.`,
    };
  }

  #isSpent(): boolean {
    this.#deadline ??= performance.now() + LONGEST_SEARCH_SECONDS * 1000;
    if (this.#traced < MOST_TRACED_ROWS && performance.now() < this.#deadline) return false;
    this.hasGivenUp = true;
    const message = `the search for refused rows stops after ${MOST_TRACED_ROWS} rows or ${LONGEST_SEARCH_SECONDS} seconds, so there may be more`;
    this.#verdicts.findings.insist(
      finding("limit-exceeded", message, undefined, { severity: "notice", help: "Mend these, and run again." }),
    );
    return true;
  }
}

/** The smallest length for which `fails` holds, given that it does for `count`. */
async function fewestThatFail(count: number, fails: (length: number) => Promise<boolean>): Promise<number> {
  let [low, high] = [1, count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (await fails(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** For an objection that belongs to no one row. */
export function refusedLoad({ message, details }: Rejection): Finding {
  if (details.kind === "privilege") return missingPrivilege(message, details.grant);
  return finding("rejected-row", `the database refused the change: ${message}`, undefined, {
    help: "No single fixture row causes it. Look at the triggers and constraints that the message names.",
  });
}
