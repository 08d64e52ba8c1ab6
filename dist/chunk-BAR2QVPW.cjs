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
  openPostgresScript: () => openPostgresScript
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VWMKL4WJ = require("./chunk-VWMKL4WJ.cjs");
var import_chunk_OZOQLKIV = require("./chunk-OZOQLKIV.cjs");
var import_chunk_QZ6E7YDT = require("./chunk-QZ6E7YDT.cjs");
var import_chunk_LCE52DQA = require("./chunk-LCE52DQA.cjs");
var import_chunk_7IZSUMKD = require("./chunk-7IZSUMKD.cjs");
var import_chunk_RSHF6SOR = require("./chunk-RSHF6SOR.cjs");
var import_chunk_4RF6QWBE = require("./chunk-4RF6QWBE.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var import_node_stream = require("node:stream");
var import_promises = require("node:stream/promises");
var import_pg_copy_streams = (0, import_chunk_PIRHQTI4.__toESM)((0, import_chunk_VWMKL4WJ.require_pg_copy_streams)(), 1);
var LINE_COMMENT = /--.*/y;
var POSTGRES_SYNTAX = {
  commentEnd: (script, at2) => script.startsWith("/*", at2) ? nestedEnd(script, at2) : (0, import_chunk_7IZSUMKD.endAt)(LINE_COMMENT, script, at2),
  quoted: /[eE]'[^'\\]*(?:(?:\\.|'')[^'\\]*)*'?|'[^']*'?|"[^"]*"?|(\$(?:[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$).*?(?:\1|$)/sy,
  opensBlock: (word, soFar) => word === "atomic" && /\bbegin\s+atomic$/i.test(soFar()),
  clientCommand: /\\.*/y,
  takesRows: /^COPY\b.*\bFROM\s+stdin\b/is
};
function nestedEnd(script, start) {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(script); mark !== null; mark = marks.exec(script)) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return void 0;
}
var MAKES_FOREIGN_TABLE = /\bFOREIGN\s+(TABLE|SCHEMA)\b/i;
var WRITTEN_DATABASES = `
  SELECT (SELECT option_value FROM pg_catalog.pg_options_to_table(ftoptions || srvoptions)
    WHERE option_name IN ('dbname', 'database') LIMIT 1) AS name
  FROM pg_catalog.pg_locks JOIN pg_catalog.pg_foreign_table ON ftrelid = relation
    JOIN pg_catalog.pg_foreign_server server ON server.oid = ftserver
  WHERE pid = pg_catalog.pg_backend_pid() AND (mode = 'RowExclusiveLock' OR ($1 AND mode = 'AccessExclusiveLock'))`;
async function foreignWrite(client, sql, mayWrite) {
  const mayTruncate = /^(TRUNCATE|DO\b.*\bTRUNCATE)\b/is.test(sql);
  const { rows } = await client.query(WRITTEN_DATABASES, [mayTruncate]);
  const database = rows.map(({ name }) => name ?? import_chunk_RSHF6SOR.UNKNOWN_DATABASE).find((name) => !mayWrite(name));
  return database === void 0 ? void 0 : (0, import_chunk_LCE52DQA.writesElsewhere)(database);
}
function dblinkWrite(sql, mayWrite) {
  if (!/^(SELECT|DO|WITH)\b/i.test(sql)) return void 0;
  const code = /^DO\b/i.test(sql) ? sql.replace(/\$\w*\$/g, "  ") : sql;
  if (!/\bdblink/i.test(code)) return void 0;
  if (!(0, import_chunk_7IZSUMKD.tokenize)(code, POSTGRES_SYNTAX).some((token) => (0, import_chunk_7IZSUMKD.isOneOf)(token, "DBLINK_EXEC"))) return void 0;
  if (/dbname\s*=\s*'\s*\|\|\s*current_database\(\)/i.test(sql)) return void 0;
  const database = /\bdbname\s*=\s*([^\s']+)/.exec(sql)?.[1] ?? import_chunk_RSHF6SOR.UNKNOWN_DATABASE;
  return mayWrite(database) ? void 0 : (0, import_chunk_LCE52DQA.writesElsewhere)(database);
}
var GAP = /(?:\s|--.*\n|\/\*[^*]*\*\/)+/.source;
var ABOUT_DATABASES = new RegExp(`^(\\\\c(onnect)?\\b|(CREATE|DROP|ALTER|COMMENT${GAP}ON)${GAP}DATABASE\\b)`, "i");
var ABOUT_PSQL = /^\\(restrict|unrestrict|set|unset|echo|encoding|timing|pset)\b/;
var BEGINS = /^(BEGIN|START\s+TRANSACTION)\b/i;
var ENDS = /^(?:(COMMIT|END)|ROLLBACK|ABORT)\b(?!\s+((WORK|TRANSACTION)\s+)?(TO|PREPARED)\b)/i;
var ABOUT_TRANSACTION = /^(BEGIN|START|COMMIT|END|ROLLBACK|ABORT|SAVEPOINT|RELEASE|SET\s+TRANSACTION)\b/i;
var CONCURRENTLY = /(?<=^(?:CREATE\s+(?:UNIQUE\s+)?|DROP\s+)INDEX\s+)CONCURRENTLY\b/i;
var HARMLESS = [
  [/^(ALTER\b.*\bOWNER\s+TO\s+\S+$|GRANT\b|REVOKE\b|ALTER\s+DEFAULT\s+PRIVILEGES\b)/is, /42704|42501/],
  [/^SET\s+(transaction_timeout|default_table_access_method|default_with_oids)\b/i, /42704|0A000/],
  [/^SET\s+(standard_conforming_strings|escape_string_warning)\b/i, /42704|0A000/],
  [/^COMMENT\s+ON\s+(EXTENSION|SCHEMA)\b/i, /42501/],
  [/^CREATE\s+SCHEMA\s+\S+(\s+AUTHORIZATION\s+\S+)?$/i, /42P06/]
];
var NEEDS_NO_TRANSACTION = ["25001", "2D000"];
var NEEDS_COMMIT = ["55P04", "55006"];
var ScriptRunner = class {
  #client;
  #transactions;
  #mayWrite;
  #hasForeignTables;
  constructor(client, transactions, hasForeignTables, mayWrite) {
    this.#client = client;
    this.#transactions = transactions;
    this.#hasForeignTables = hasForeignTables;
    this.#mayWrite = mayWrite;
  }
  async run(statement) {
    const { sql } = statement;
    if (ABOUT_DATABASES.test(sql)) return import_chunk_LCE52DQA.ABOUT_DATABASE;
    if (ABOUT_PSQL.test(sql)) return void 0;
    if (sql.startsWith("\\")) {
      const help = "List each file in schema, or run psql itself as schema-command.";
      return { isHarmless: false, message: `${sql.split(/\s/)[0]} is a command of psql, not SQL`, help };
    }
    this.#hasForeignTables ||= MAKES_FOREIGN_TABLE.test(sql);
    try {
      if (ABOUT_TRANSACTION.test(sql)) return await this.#control(statement);
      return dblinkWrite(sql, this.#mayWrite) ?? await this.#apply(statement);
    } catch (error) {
      return failureOf(error, sql);
    }
  }
  async #control(statement) {
    const { sql } = statement;
    const transactions = this.#transactions;
    const ending = ENDS.exec(sql);
    if (BEGINS.test(sql)) {
      if (transactions.owner === "fixload") await transactions.commit();
      await transactions.begin(sql, "script");
    } else if (ending) {
      await (ending[1] ? transactions.commit() : transactions.rollBack());
    } else {
      return this.#send(statement);
    }
    return void 0;
  }
  async #apply(given) {
    const transactions = this.#transactions;
    const { isPooled } = transactions;
    const statement = isPooled ? { ...given, sql: given.sql.replace(CONCURRENTLY, (word) => " ".repeat(word.length)) } : given;
    const attempt = async () => {
      if (isPooled || this.#hasForeignTables) await transactions.begin();
      return transactions.attempt(async () => await this.#send(statement) ?? this.#foreignWrite(statement));
    };
    const failure = await attempt();
    const code = String(failure?.code);
    if (transactions.owner !== "fixload" || ![...NEEDS_NO_TRANSACTION, ...NEEDS_COMMIT].includes(code)) return failure;
    await transactions.commit();
    return NEEDS_COMMIT.includes(code) ? attempt() : this.#send(statement);
  }
  async #foreignWrite({ sql }) {
    return this.#hasForeignTables ? foreignWrite(this.#client, sql, this.#mayWrite) : void 0;
  }
  async #send({ sql, rows }) {
    try {
      if (rows === void 0) await this.#client.query(sql);
      else await (0, import_promises.pipeline)(import_node_stream.Readable.from([Buffer.from(rows)]), this.#client.query((0, import_pg_copy_streams.from)(sql)));
      return void 0;
    } catch (error) {
      return failureOf(error, sql);
    }
  }
};
function failureOf(error, sql) {
  const { code, position, detail, hint } = error;
  return {
    code,
    isHarmless: HARMLESS.some(([statement, codes]) => statement.test(sql) && codes.test(String(code))),
    message: (0, import_chunk_BULAPFMI.messageOf)(error),
    help: [detail, hint].filter(Boolean).join("\n") || void 0,
    // PostgreSQL counts characters, from 1.
    offset: position ? [...sql].slice(0, Number(position) - 1).join("").length : void 0
  };
}
var EXISTING_TABLES = `
  SELECT n.nspname AS schema, c.relname AS name, n.nspname = ANY (current_schemas(false)) AS "isOnSearchPath"
  FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
  WHERE c.relkind IN ('r', 'p') AND n.nspname !~ '^(pg_|information_schema$)' AND NOT EXISTS (
    SELECT FROM pg_catalog.pg_depend d
    WHERE d.classid = 'pg_catalog.pg_class'::regclass AND d.objid = c.oid AND d.deptype = 'e')`;
var MAKES_OR_EMPTIES = /^(CREATE\s+(UNLOGGED\s+)?TABLE|DROP\s+(TABLE|SCHEMA)|TRUNCATE|DELETE\s+FROM)\b/i;
var BEFORE_NAME = ["TABLE", "SCHEMA", "TRUNCATE", "FROM", "EXISTS", "ONLY", ","];
function hasApplicationTable(tables) {
  return tables.some(({ schema }) => !import_chunk_OZOQLKIV.RESERVED_SCHEMA.test(schema) && !import_chunk_OZOQLKIV.SUPABASE_SCHEMA.test(schema));
}
function touchesAny(statements, tables) {
  if (tables.length === 0) return false;
  const paths = statements.filter(({ sql }) => /^(SET|SELECT)\b.*\bsearch_path\b/is.test(sql));
  const pathWords = new Set(paths.flatMap(({ sql }) => sql.toLowerCase().split(/[\s,'"=]+/)));
  return statements.some(({ sql }) => {
    const verb = MAKES_OR_EMPTIES.exec(sql)?.[0];
    if (verb === void 0) return false;
    return namesIn(sql).some(
      ([first, second]) => tables.some(({ schema, name }) => {
        if (/schema$/i.test(verb)) return first === schema;
        return second === void 0 ? first === name && pathWords.has(schema.toLowerCase()) : first === schema && second === name;
      })
    );
  });
}
function namesIn(sql) {
  const all = (0, import_chunk_7IZSUMKD.tokenize)(sql, POSTGRES_SYNTAX);
  const end = all.findIndex((token) => (0, import_chunk_7IZSUMKD.isOneOf)(token, "(", "AS", "WHERE", "USING"));
  const tokens = end < 0 ? all : all.slice(0, end);
  const folded = (token) => token.kind === "quoted" ? (0, import_chunk_7IZSUMKD.nameOf)(token) : token.text.toLowerCase();
  return tokens.flatMap((token, index) => {
    if (!(0, import_chunk_7IZSUMKD.isOneOf)(tokens[index - 1], ...BEFORE_NAME)) return [];
    const second = (0, import_chunk_7IZSUMKD.isOneOf)(tokens[index + 1], ".") ? tokens[index + 2] : void 0;
    return [second ? [folded(token), folded(second)] : [folded(token)]];
  });
}
var ScriptTransactions = class {
  #client;
  #start;
  /** The settings that a script finds. */
  #initial;
  #carried;
  #owner;
  constructor(client, start, searchPath) {
    this.#client = client;
    this.#start = start;
    this.#initial = searchPath === void 0 ? start.settings : [...start.settings, ["search_path", searchPath]];
    this.#carried = this.#initial;
    this.#owner = start.isInTransaction ? "user" : void 0;
  }
  get isPooled() {
    return this.#start.isPooled;
  }
  /** Who began the open transaction, if there is one. */
  get owner() {
    return this.#owner;
  }
  async begin(statement = "BEGIN", owner = "fixload") {
    if (this.#owner !== void 0) return;
    await this.#send([statement, ...this.isPooled ? (0, import_chunk_4RF6QWBE.restoreSettings)(this.#carried) : []]);
    this.#owner = owner;
  }
  async commit() {
    if (this.#owner === void 0 || this.#owner === "user") return;
    if (this.isPooled) {
      await this.#send(["SET CONSTRAINTS ALL IMMEDIATE"]);
      this.#carried = JSON.parse((await this.#client.query(import_chunk_4RF6QWBE.READ_SETTINGS)).rows[0].settings);
      await this.#send((0, import_chunk_4RF6QWBE.restoreSettings)(this.#start.settings));
    }
    this.#owner = void 0;
    await this.#send(["COMMIT"]);
  }
  async rollBack() {
    if (this.#owner === void 0 || this.#owner === "user") return;
    this.#owner = void 0;
    await this.#send(["ROLLBACK"]);
  }
  async reset() {
    await this.rollBack();
    this.#carried = this.#initial;
    if (!this.isPooled) await this.#send((0, import_chunk_4RF6QWBE.restoreSettings)(this.#initial));
  }
  /** Runs work so that its failure, or its giving a result, undoes it and leaves the transaction usable. */
  async attempt(work) {
    if (this.#owner === void 0) return work();
    await this.#send(["SAVEPOINT fixload_statement"]);
    const result = await work();
    const undo = result === void 0 ? [] : ["ROLLBACK TO SAVEPOINT fixload_statement"];
    await this.#send([...undo, "RELEASE SAVEPOINT fixload_statement"]);
    return result;
  }
  async #send(statements) {
    await this.#client.query(statements.join("\n; "));
  }
};
var ABOUT_SESSION = `
  SELECT (${import_chunk_4RF6QWBE.READ_SETTINGS}) AS settings, now() <> statement_timestamp() AS "isInTransaction", pg_backend_pid() AS pid,
    version() ~* 'emscripten|wasm|pglite' AS "isEmbedded",
    EXISTS (SELECT FROM pg_catalog.pg_foreign_table) AS "hasForeignTables"`;
var ONE_SCHEMA = /^(\w+|"([^"$]|"")+")$/;
async function openPostgresScript(source, options) {
  const borrowed = await (0, import_chunk_OZOQLKIV.borrowClient)(source, options);
  try {
    return await openSession(borrowed, options);
  } catch (error) {
    await borrowed.release();
    throw (0, import_chunk_BULAPFMI.cannotRun)(`cannot read the database's tables: ${(0, import_chunk_BULAPFMI.messageOf)(error)}`); // node-do-not-add-exception-line
  }
}
async function openSession({ client, searchPath, release }, options) {
  const about = (0, import_chunk_M3AGD4QW.at)((await client.query(ABOUT_SESSION)).rows, 0);
  const isPooled = about.pid !== Reflect.get(client, "processID") && !about.isEmbedded;
  const status = client.getTransactionStatus?.();
  const isInTransaction = status ? status !== "I" : about.isInTransaction;
  const start = { settings: JSON.parse(about.settings), isInTransaction, isPooled };
  const transactions = new ScriptTransactions(client, start, searchPath);
  const runner = new ScriptRunner(client, transactions, about.hasForeignTables, options.mayWrite ?? (() => false));
  const tables = await existingTables(client, transactions);
  let schemaToMake = searchPath !== void 0 && ONE_SCHEMA.test(searchPath) ? searchPath : void 0;
  return {
    product: "postgres",
    hadTables: tables.some(({ isOnSearchPath }) => isOnSearchPath),
    hadTablesElsewhere: (statements, hasCommand) => touchesAny(statements, tables) || hasCommand && searchPath === void 0 && hasApplicationTable(tables),
    split: (script) => (0, import_chunk_QZ6E7YDT.splitScript)(script, POSTGRES_SYNTAX),
    async begin(wantsTransaction) {
      if (wantsTransaction) await transactions.begin();
    },
    async run(statement) {
      const schema = schemaToMake;
      schemaToMake = void 0;
      const isMissing = schema !== void 0 && !await hasSchema(client, schema);
      const failure = isMissing ? await runner.run({ sql: `CREATE SCHEMA ${schema}`, start: 0 }) : void 0;
      return failure ?? runner.run(statement);
    },
    commit: () => transactions.commit().then(
      () => void 0,
      (error) => failureOf(error, "COMMIT")
    ),
    resetSettings: () => transactions.reset(),
    // The embedded database runs in one thread, and so hears nothing while it works.
    cancel: about.isEmbedded ? void 0 : () => (0, import_chunk_OZOQLKIV.cancelStatement)(client),
    close: release
  };
}
async function existingTables(client, transactions) {
  await (transactions.isPooled ? transactions.begin() : transactions.reset());
  const { rows } = await client.query(EXISTING_TABLES);
  await transactions.rollBack();
  return rows;
}
async function hasSchema(client, name) {
  return (await client.query("SELECT WHERE to_regnamespace($1) IS NOT NULL", [name])).rows.length > 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  openPostgresScript
});
module.exports={__esModule:true,...module.exports};
