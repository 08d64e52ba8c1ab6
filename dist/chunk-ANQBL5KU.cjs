"use strict";const __fileUrl=require("node:url").pathToFileURL(__filename).href;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  LockTimeout: () => LockTimeout,
  SqlEngine: () => SqlEngine,
  columnsMentioned: () => columnsMentioned,
  databaseFailed: () => databaseFailed,
  keyActionOf: () => keyActionOf,
  lockTimedOut: () => lockTimedOut,
  writesOf: () => writesOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_7IZSUMKD = require("./chunk-7IZSUMKD.cjs");
var import_chunk_2IKE7UHR = require("./chunk-2IKE7UHR.cjs");
var import_chunk_S5KIZF25 = require("./chunk-S5KIZF25.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_promises = require("node:timers/promises");
var LockTimeout = class extends import_chunk_BULAPFMI.FixloadError {
  constructor(seconds) {
    const { findings } = (0, import_chunk_BULAPFMI.cannotRun)(
      `another client held a lock for more than ${seconds} ${seconds === 1 ? "second" : "seconds"}, so nothing was changed`,
      "End its transaction (a test, a console or another load), or raise lock-timeout."
    );
    super(findings);
  }
};
function lockTimedOut(seconds) {
  return new LockTimeout(seconds);
}
function databaseFailed(thrown) {
  return (0, import_chunk_BULAPFMI.cannotRun)(
    `the database stopped the run: ${(0, import_chunk_BULAPFMI.messageOf)(thrown)}`,
    "What was not committed is rolled back. If the connection was lost, the server's log says why."
  );
}
var REPEAT_MILLISECONDS = 250;
var Cancellation = class {
  signal;
  #cancel;
  #ended = new AbortController();
  #cancelling;
  constructor(signal, cancel) {
    this.signal = signal;
    this.#cancel = cancel;
    const start = () => {
      this.#cancelling = this.#cancelUntilEnded();
    };
    signal.addEventListener("abort", start, { signal: this.#ended.signal });
  }
  /** Resolves when no request is on its way any more, so that none can hit the rollback. */
  async end() {
    this.#ended.abort();
    await this.#cancelling;
  }
  async #cancelUntilEnded() {
    try {
      for (; ; ) {
        await this.#cancel();
        await (0, import_promises.setTimeout)(REPEAT_MILLISECONDS, void 0, { signal: this.#ended.signal, ref: false });
      }
    } catch {
    }
  }
};
var SqlEngine = class {
  #savepoints = 0;
  #cancellation;
  get sql() {
    return { syntax: this.syntax, run: (sql) => this.run(sql), decode: (rows, columns) => this.#decode(rows, columns) };
  }
  begin(options) {
    this.#cancellation = options.signal && new Cancellation(options.signal, () => this.cancel());
    return this.startTransaction(options);
  }
  async end(outcome) {
    const cancellation = this.#cancellation;
    this.#cancellation = void 0;
    await cancellation?.end();
    if (outcome === "rollback" || !cancellation?.signal.aborted) return this.endTransaction(outcome);
    await this.endTransaction("rollback");
    throw cancellation.signal.reason;
  }
  async attempt(work, keep = true) {
    const savepoint = this.#savepoint();
    await this.run([savepoint]);
    const rejection = await (0, import_chunk_S5KIZF25.rejectionOf)(work);
    await this.run([...rejection || !keep ? [`ROLLBACK TO ${savepoint}`] : [], `RELEASE ${savepoint}`]);
    return rejection;
  }
  async isolate(work) {
    const isOwn = await this.beginBare();
    const savepoint = this.#savepoint();
    if (!isOwn) await this.run([savepoint]);
    const undo = isOwn ? ["ROLLBACK"] : [`ROLLBACK TO ${savepoint}`, `RELEASE ${savepoint}`];
    let result;
    try {
      result = await work();
    } catch (thrown) {
      await this.run(undo).catch(() => void 0);
      throw thrown;
    }
    await this.run(undo);
    return result;
  }
  async occupied(tables) {
    const results = await this.run(tables.map((table) => (0, import_chunk_2IKE7UHR.selectAnyRow)(this.syntax, table)));
    return tables.filter((_, index) => results[index]?.length);
  }
  async countRows(tables) {
    const results = await this.run(tables.map((table) => this.countStatement(table)));
    return new Map(tables.map((table, index) => [table, Number((0, import_chunk_M3AGD4QW.at)(results, index)[0]?.[0])]));
  }
  async inUse(keys) {
    const results = await this.run(keys.map((key) => (0, import_chunk_2IKE7UHR.selectAnyReference)(this.syntax, key)));
    return keys.filter((_, index) => results[index]?.length);
  }
  async orphans(keys) {
    const results = await this.run(keys.map((key) => (0, import_chunk_2IKE7UHR.selectOrphans)(this.syntax, key)));
    return keys.map((key, index) => this.#decode((0, import_chunk_M3AGD4QW.at)(results, index), key.columns));
  }
  async existing(lookups) {
    const queries = lookups.map((lookup) => (0, import_chunk_2IKE7UHR.selectExisting)(this.syntax, lookup));
    const results = await this.run(queries.flat());
    return lookups.map(
      ({ columns }, index) => this.#decode(results.splice(0, (0, import_chunk_M3AGD4QW.at)(queries, index).length).flat(), columns)
    );
  }
  async largest(columns) {
    const results = await this.run(
      columns.map(({ table, column }) => (0, import_chunk_2IKE7UHR.selectLargest)(this.syntax, table, column))
    );
    return results.map((rows) => {
      const value = rows[0]?.[0];
      return typeof value === "string" && /^-?\d+$/.test(value) ? BigInt(value) : void 0;
    });
  }
  select(tables) {
    return this.selectColumns(tables.map((table) => ({ table, columns: table.columns })));
  }
  async selectColumns(selections) {
    const results = await this.run(selections.map((selection) => (0, import_chunk_2IKE7UHR.selectColumns)(this.syntax, selection)));
    return selections.map(({ columns }, index) => this.#decode((0, import_chunk_M3AGD4QW.at)(results, index), columns));
  }
  /** In most engines the next id follows the largest by itself, and nothing else moves it within a transaction. */
  async advanceCounters(_tables) {
    return [];
  }
  async reserveIds(_ids) {
  }
  literal(cell, column) {
    return this.syntax.literal(cell, column);
  }
  countStatement(table) {
    return `SELECT count(*) FROM ${this.syntax.from(table)}`;
  }
  /** Every statement goes through here, so that none is started, and none counts, once the run is interrupted. */
  async interruptibly(work) {
    const signal = this.#cancellation?.signal;
    signal?.throwIfAborted();
    return work().finally(() => signal?.throwIfAborted());
  }
  async run(sql) {
    return sql.length === 0 ? [] : this.interruptibly(() => this.execute(sql));
  }
  /** In MySQL a savepoint replaces an older one of its name, so nested ones need names of their own. */
  #savepoint() {
    return `SAVEPOINT fixload_${++this.#savepoints}`;
  }
  #decode(rows, columns) {
    for (const [position, column] of columns.entries()) {
      const decode = this.decoder(column);
      if (decode) {
        for (const row of rows) if (row[position] !== null) row[position] = decode(row[position]);
      }
    }
    return rows;
  }
};
var COMMENT = /--[^\n]*|\/\*.*?\*\//gs;
var WRITING = /\b(insert\s+(\w+\s+){0,2}into|replace\s+into|merge\s+into|delete\s+(\w+\s+)?from|update\s+[^;]{1,200}?\sset|truncate\s+[\w"])/i;
var CALLING = /\b(perform|call|execute)\b/i;
var ACTIONS = ["no action", "restrict", "cascade", "set null", "set default"];
function writesOf(code) {
  if (code === void 0) return "unknown";
  const statements = code.replace(COMMENT, " ");
  if (WRITING.test(statements)) return "yes";
  return CALLING.test(statements) ? "unknown" : "no";
}
function keyActionOf(words) {
  return ACTIONS.find((action) => action === words?.toLowerCase()) ?? "unknown";
}
function columnsMentioned(table, tokens) {
  const names = tokens.filter((token, index) => !token.text.startsWith("'") && !(0, import_chunk_7IZSUMKD.isOneOf)(tokens[index + 1], "(")).map((token) => (0, import_chunk_7IZSUMKD.nameOf)(token).toLowerCase());
  return table.columns.filter(({ name }) => names.includes(name.toLowerCase()));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  LockTimeout,
  SqlEngine,
  columnsMentioned,
  databaseFailed,
  keyActionOf,
  lockTimedOut,
  writesOf
});
module.exports={__esModule:true,...module.exports};
