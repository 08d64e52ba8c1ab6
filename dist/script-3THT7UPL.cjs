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
  openMysqlScript: () => openMysqlScript
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QZ6E7YDT = require("./chunk-QZ6E7YDT.cjs");
var import_chunk_LCE52DQA = require("./chunk-LCE52DQA.cjs");
var import_chunk_MEJILHQZ = require("./chunk-MEJILHQZ.cjs");
var import_chunk_7IZSUMKD = require("./chunk-7IZSUMKD.cjs");
var import_chunk_RSHF6SOR = require("./chunk-RSHF6SOR.cjs");
var import_chunk_Y6KEPDHZ = require("./chunk-Y6KEPDHZ.cjs");
var import_chunk_OS4HM3WS = require("./chunk-OS4HM3WS.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var START = { clause: "written" };
var CHANGING_ROWS = { clause: "written", tables: "written" };
var WRITING = ["CREATE", "ALTER", "DROP", "RENAME", "CALL", "LOCK"];
var EXPRESSION = "WHERE SET HAVING VALUES RETURN ELSEIF WHILE BY DEFAULT CHECK".split(" ");
function findNames(tokens) {
  const changed = [];
  const qualifiers = [];
  const outer = [];
  let scope = START;
  for (const [index, token] of tokens.entries()) {
    const near = (distance) => tokens[index + distance];
    if (scope.clause === "written" && scope.tables === "written") changed.push(token);
    if (token.kind === "symbol") {
      if (token.text === "(") outer.push(scope);
      scope = token.text === ")" ? outer.pop() ?? scope : afterSymbol(token.text, scope);
    } else if ((0, import_chunk_7IZSUMKD.isOneOf)(near(-1), ".", "@")) {
    } else if ((0, import_chunk_7IZSUMKD.isOneOf)(near(1), ".")) {
      const clause = clauseOfName(near, scope);
      if (clause !== "expression") qualifiers.push({ token, isWritten: clause === "written" });
    } else if (token.kind === "word" && !scope.isGrant) {
      scope = afterWord(token.text.toUpperCase(), near, scope);
    }
  }
  return { qualifiers, changed };
}
function clauseOfName(near, { clause, isGrant }) {
  if ((0, import_chunk_7IZSUMKD.isOneOf)(near(2), "*") && !isGrant) return "expression";
  if ((0, import_chunk_7IZSUMKD.isOneOf)(near(-1), "REFERENCES") || (0, import_chunk_7IZSUMKD.isOneOf)(near(-1), "LIKE") && clause === "written") return "read";
  if (clause !== "expression") return clause;
  if ((0, import_chunk_7IZSUMKD.isOneOf)(near(-2), "SETVAL")) return "written";
  const isSequence = (0, import_chunk_7IZSUMKD.isOneOf)(near(-2), "NEXTVAL", "LASTVAL") || (0, import_chunk_7IZSUMKD.isOneOf)(near(-2), "VALUE") && (0, import_chunk_7IZSUMKD.isOneOf)(near(-1), "FOR");
  return isSequence || (0, import_chunk_7IZSUMKD.isOneOf)(near(3), ".", "(") ? "read" : "expression";
}
function afterSymbol(symbol, scope) {
  const { clause, tables, join, isGrant } = scope;
  if (symbol === ";") return START;
  if (symbol === "(") return { clause, tables: clause === "expression" ? void 0 : tables, isGrant };
  if (symbol === "," && join === "condition" && tables) return { clause: tables, tables };
  return scope;
}
function afterWord(word, near, scope) {
  const { clause, tables, join } = scope;
  switch (word) {
    case "GRANT":
    case "REVOKE":
      return { clause: "read", isGrant: true };
    case "SHOW":
      return { clause: "read", tables: "read" };
    case "SELECT":
      return { clause: "expression", tables: "read" };
    case "UPDATE":
    case "DELETE":
      return (0, import_chunk_7IZSUMKD.isOneOf)(near(-1), "KEY") ? { clause: "expression" } : CHANGING_ROWS;
    case "INSERT":
    case "REPLACE":
    case "TRUNCATE":
      return (0, import_chunk_7IZSUMKD.isOneOf)(near(1), "(") || (0, import_chunk_7IZSUMKD.isOneOf)(near(-1), "OR") ? scope : CHANGING_ROWS;
    case "TABLE":
      return (0, import_chunk_7IZSUMKD.isOneOf)(near(-1), "TRUNCATE", "INTO") ? CHANGING_ROWS : START;
    case "FROM":
      return tables ? { clause: tables, tables } : scope;
    case "JOIN":
    case "STRAIGHT_JOIN":
      return tables && (clause === tables || join) ? { clause: tables, tables, join: "table" } : scope;
    case "ON":
      return join ? { clause: "expression", tables, join: "condition" } : scope;
    case "IF":
      return (0, import_chunk_7IZSUMKD.isOneOf)(near(1), "EXISTS") || (0, import_chunk_7IZSUMKD.isOneOf)(near(2), "EXISTS") ? scope : inExpression(scope);
    case "UNION":
      return (0, import_chunk_7IZSUMKD.isOneOf)(near(1), "=", "(") && !tables ? START : scope;
    case "CASE":
    case "WHEN":
      return inExpression(scope);
  }
  if (WRITING.includes(word)) return START;
  return EXPRESSION.includes(word) ? { clause: "expression", tables } : scope;
}
function inExpression(scope) {
  return { ...scope, clause: "expression" };
}
var VERSION_MARK = /\/\*M?!\d*|\*\//y;
var LEXICON = {
  quoted: import_chunk_MEJILHQZ.MYSQL_SYNTAX.quoted,
  commentEnd: (sql, start) => import_chunk_MEJILHQZ.MYSQL_SYNTAX.commentEnd(sql, start) ?? (0, import_chunk_7IZSUMKD.endAt)(VERSION_MARK, sql, start)
};
var Containment = class {
  #target;
  #others;
  #mayWrite;
  /** What the scripts call their own database, in lower case. */
  #ownNames = /* @__PURE__ */ new Set();
  /** The scripts' views and tables whose rows are in a database that must not change, each with that database. */
  #leadingOut = /* @__PURE__ */ new Map();
  #hasDynamicRoutine = false;
  constructor(target, databases, mayWrite) {
    this.#target = target;
    this.#others = databases.filter((name) => name !== target && !/^(information|performance)_schema$/i.test(name));
    this.#mayWrite = mayWrite;
  }
  /** Notes the databases that the statement uses or creates. */
  learnNames(sql) {
    if (!/\b(USE|DATABASE|SCHEMA)\b/i.test(sql)) return;
    for (const part of databaseStatements((0, import_chunk_7IZSUMKD.tokenize)(sql, LEXICON))) {
      const [verb, ...rest] = part;
      const name = rest.find((token) => !(0, import_chunk_7IZSUMKD.isOneOf)(token, "OR", "REPLACE", "DATABASE", "SCHEMA", "IF", "NOT", "EXISTS"));
      if (name && (0, import_chunk_7IZSUMKD.isOneOf)(verb, "USE", "CREATE")) this.#ownNames.add((0, import_chunk_7IZSUMKD.nameOf)(name).toLowerCase());
    }
  }
  judge(sql) {
    const tokens = (0, import_chunk_7IZSUMKD.tokenize)(sql, LEXICON);
    const leftOut = databaseStatements(tokens);
    const replacements = leftOut.map((part) => {
      const isAll = part.length === tokens.length;
      return {
        start: isAll ? 0 : (0, import_chunk_M3AGD4QW.at)(part, 0).start,
        end: isAll ? sql.length : (0, import_chunk_M3AGD4QW.at)(part, part.length - 1).end,
        text: "DO 0"
      };
    });
    const { qualifiers, changed } = findNames(tokens);
    let refusal = this.#refusalOfStrings(tokens) ?? this.#refusalOfChanges(changed);
    this.#noteWayOut(sql, tokens, qualifiers);
    for (const { token, isWritten } of qualifiers) {
      const name = (0, import_chunk_7IZSUMKD.nameOf)(token);
      if (name === this.#target) continue;
      if (this.#ownNames.has(name.toLowerCase())) {
        replacements.push({ start: token.start, end: token.end, text: (0, import_chunk_Y6KEPDHZ.quoteName)(this.#target) });
      } else if (isWritten) {
        refusal ??= this.#refusalOf(name, token);
      }
    }
    replacements.sort((one, other) => one.start - other.start);
    return { replacements, leavesOut: leftOut.length > 0, refusal };
  }
  /** A view of another database's table can be written, and so can a FEDERATED table. */
  #noteWayOut(sql, tokens, qualifiers) {
    const kind = tokens.findIndex((token) => (0, import_chunk_7IZSUMKD.isOneOf)(token, "VIEW", "TABLE", "("));
    if (!(0, import_chunk_7IZSUMKD.isOneOf)(tokens[0], "CREATE") || kind < 0) return;
    const end = tokens.findIndex((token, index) => index > kind && (0, import_chunk_7IZSUMKD.isOneOf)(token, "AS", "(", "ENGINE"));
    const name = tokens[end - 1];
    const engine = /\bENGINE\s*=?\s*(\w+)/i.exec(sql)?.[1];
    const viewed = (0, import_chunk_7IZSUMKD.isOneOf)(tokens[kind], "VIEW") ? qualifiers.map(({ token }) => token) : [];
    const databases = [
      ...viewed.filter((token) => !this.#ownNames.has((0, import_chunk_7IZSUMKD.nameOf)(token).toLowerCase())).flatMap((token) => this.#refusalOf((0, import_chunk_7IZSUMKD.nameOf)(token), token)?.otherDatabase ?? []),
      ...engine && import_chunk_MEJILHQZ.PASSES_ROWS_ON.test(engine) ? (0, import_chunk_MEJILHQZ.databasesBehind)(engine, sql) : []
    ];
    const database = databases.find((each) => each !== this.#target && !this.#mayWrite(each));
    if (name && database !== void 0) this.#leadingOut.set((0, import_chunk_7IZSUMKD.nameOf)(name).toLowerCase(), database);
  }
  #refusalOfChanges(tables) {
    for (const token of tables) {
      const database = this.#leadingOut.get((0, import_chunk_7IZSUMKD.nameOf)(token).toLowerCase());
      if (database !== void 0) return (0, import_chunk_LCE52DQA.writesElsewhere)(database, token.start);
    }
    return void 0;
  }
  #refusalOf(name, token) {
    const other = this.#others.includes(name) ? name : this.#others.find((each) => each.toLowerCase() === name.toLowerCase());
    return other === void 0 || this.#mayWrite(other) ? void 0 : (0, import_chunk_LCE52DQA.writesElsewhere)(other, token.start);
  }
  /**
   * A routine that builds statements cannot be read as SQL. So neither it nor a later CALL may hold a string that is
   * the name of another database, or that uses that name as one.
   */
  #refusalOfStrings(tokens) {
    const isDynamic = preparedExpression(tokens) === void 0 && tokens.some((_, index) => prepares(tokens, index));
    this.#hasDynamicRoutine ||= isDynamic;
    if (!isDynamic && !(this.#hasDynamicRoutine && (0, import_chunk_7IZSUMKD.isOneOf)(tokens[0], "CALL"))) return void 0;
    for (const token of tokens.filter(({ text }) => /^['"]/.test(text))) {
      const inner = (0, import_chunk_7IZSUMKD.tokenize)((0, import_chunk_7IZSUMKD.nameOf)(token).replace(/['"\\]/g, " "), LEXICON);
      const names = inner.filter(
        (_, index) => inner.length === 1 || (0, import_chunk_7IZSUMKD.isOneOf)(inner[index + 1], ".") || (0, import_chunk_7IZSUMKD.isOneOf)(inner[index - 1], "USE", "DATABASE", "SCHEMA", "EXISTS")
      );
      const refusal = names.map((name) => this.#refusalOf((0, import_chunk_7IZSUMKD.nameOf)(name), token)).find(Boolean);
      if (refusal)
        return { ...refusal, message: refusal.message.replace("would change", "builds SQL that may change") };
    }
    return void 0;
  }
};
function preparedExpressionIn(sql) {
  return /\b(PREPARE|IMMEDIATE)\b/i.test(sql) ? preparedExpression((0, import_chunk_7IZSUMKD.tokenize)(sql, LEXICON)) : void 0;
}
function preparedExpression(tokens) {
  if (!prepares(tokens, 0) || tokens.some((token) => (0, import_chunk_7IZSUMKD.isOneOf)(token, ";"))) return void 0;
  const expression = tokens.slice((0, import_chunk_7IZSUMKD.isOneOf)(tokens[0], "PREPARE") ? 3 : 2);
  let depth = 0;
  const using = expression.findIndex((token) => {
    depth += Number((0, import_chunk_7IZSUMKD.isOneOf)(token, "(")) - Number((0, import_chunk_7IZSUMKD.isOneOf)(token, ")"));
    return depth === 0 && (0, import_chunk_7IZSUMKD.isOneOf)(token, "USING");
  });
  const [first] = expression;
  const last = expression.at(using < 0 ? -1 : using - 1);
  return first && last && { start: first.start, end: last.end };
}
function prepares(tokens, index) {
  if ((0, import_chunk_7IZSUMKD.isOneOf)(tokens[index], "PREPARE")) return (0, import_chunk_7IZSUMKD.isOneOf)(tokens[index + 2], "FROM");
  return (0, import_chunk_7IZSUMKD.isOneOf)(tokens[index], "EXECUTE") && (0, import_chunk_7IZSUMKD.isOneOf)(tokens[index + 1], "IMMEDIATE");
}
function databaseStatements(tokens) {
  return tokens.flatMap((token, index) => {
    const before = tokens[index - 1];
    const object = tokens[index + ((0, import_chunk_7IZSUMKD.isOneOf)(tokens[index + 1], "OR") ? 3 : 1)];
    const isAboutDatabase = (0, import_chunk_7IZSUMKD.isOneOf)(token, "USE") ? before === void 0 || (0, import_chunk_7IZSUMKD.isOneOf)(before, ";") : (0, import_chunk_7IZSUMKD.isOneOf)(token, "CREATE", "DROP", "ALTER") && (0, import_chunk_7IZSUMKD.isOneOf)(object, "DATABASE", "SCHEMA") && !(0, import_chunk_7IZSUMKD.isOneOf)(before, "SHOW");
    if (!isAboutDatabase) return [];
    const end = tokens.findIndex((each, position) => position > index && (0, import_chunk_7IZSUMKD.isOneOf)(each, ";"));
    return [tokens.slice(index, end < 0 ? void 0 : end)];
  });
}
function withReplacements(sql, replacements) {
  return replacements.reduceRight((done, { start, end, text }) => done.slice(0, start) + text + done.slice(end), sql);
}
function writtenOffset(offset, replacements) {
  return replacements.reduce(
    (moved, { start, end, text }) => moved > start ? Math.max(start, moved - text.length + end - start) : moved,
    offset
  );
}
var ABOUT_SERVER = `
  SELECT VERSION(), DATABASE(), COUNT(*) FROM information_schema.tables
  WHERE table_schema = DATABASE() AND table_type <> 'VIEW'`;
var SETTINGS = (0, import_chunk_MEJILHQZ.keeping)(["foreign_key_checks", "unique_checks", "autocommit", ...import_chunk_MEJILHQZ.TEXT_SETTINGS]);
var ABOUT_REPLICATION = /^(\/\*!\d+\s*)?SET\s[^;]{0,60}\b(GTID_PURGED|SQL_LOG_BIN)\b/i;
var NAME = /`[^`]*`|'[^']*'|"[^"]*"|[\w.%-]+/.source;
var DEFINER = new RegExp(`(?<=^[^(']{0,200})\\bDEFINER\\s*=\\s*(${NAME})@(${NAME})`, "i");
var STATUS_IN_TRANSACTION = 1;
async function openMysqlScript(source, options) {
  const { driver: connection, release } = await (0, import_chunk_MEJILHQZ.borrowConnection)(source, options);
  try {
    const [[version, database, tables] = []] = await select(connection, ABOUT_SERVER);
    if (!database) throw new Error("the connection has no database");
    const databases = (await select(connection, "SELECT schema_name FROM information_schema.schemata")).flat();
    const containment = new Containment(database, databases.map(String), options.mayWrite ?? (() => false));
    const [status] = await connection.query(SETTINGS.save);
    const isUsersTransaction = "serverStatus" in status && (status.serverStatus & STATUS_IN_TRANSACTION) !== 0;
    const isMariaDb = /mariadb/i.test(String(version));
    return {
      product: isMariaDb ? "mariadb" : "mysql",
      isMariaDb,
      hadTables: Number(tables) > 0,
      split: (script) => (0, import_chunk_QZ6E7YDT.splitScript)(script, import_chunk_MEJILHQZ.MYSQL_SYNTAX),
      review(statements) {
        for (const { sql } of statements) containment.learnNames(sql);
        for (const statement of statements) {
          const { refusal } = containment.judge(statement.sql);
          if (refusal) return [statement, refusal];
        }
        return void 0;
      },
      // Every CREATE and ALTER commits, so a transaction around a file would end at once.
      begin: async () => {
      },
      run: ({ sql }) => run(connection, containment, sql),
      commit: async () => isUsersTransaction ? void 0 : run(connection, containment, "COMMIT"),
      async resetSettings() {
        if (!isUsersTransaction) await connection.query("ROLLBACK");
        await connection.query(SETTINGS.restore);
      },
      cancel: () => (0, import_chunk_MEJILHQZ.cancelStatement)(connection.threadId, { ...options, url: typeof source === "string" ? source : void 0 }),
      close: () => connection.query(SETTINGS.forget).then(release, release)
    };
  } catch (error) {
    await release();
    throw (0, import_chunk_BULAPFMI.cannotRun)(`cannot read the database's tables: ${(0, import_chunk_BULAPFMI.messageOf)(error)}`); // node-do-not-add-exception-line
  }
}
async function select(connection, sql) {
  const [rows] = await connection.query({
    sql,
    rowsAsArray: true,
    typeCast: (field) => field.string("utf8")
  });
  return rows;
}
async function run(connection, containment, written) {
  if (ABOUT_REPLICATION.test(written)) return void 0;
  containment.learnNames(written);
  const { replacements, leavesOut, refusal } = containment.judge(written);
  if (refusal) return refusal;
  const sql = withReplacements(written, replacements).replace(DEFINER, (definer) => definer.replace(/./g, " "));
  try {
    const expression = preparedExpressionIn(sql);
    if (expression) return await prepare(connection, containment, sql, expression);
    await connection.query(sql);
    return leavesOut ? import_chunk_LCE52DQA.ABOUT_DATABASE : void 0;
  } catch (error) {
    const { message, offset } = describe((0, import_chunk_BULAPFMI.messageOf)(error), sql);
    return { isHarmless: false, message, offset: offset && writtenOffset(offset, replacements) };
  }
}
async function prepare(connection, containment, sql, { start, end }) {
  const [[text] = []] = await select(
    connection,
    `SELECT CAST(CONVERT((${sql.slice(start, end)}) USING utf8mb4) AS BINARY)`
  );
  if (!text) return { isHarmless: false, message: "the statement to prepare is empty or NULL" };
  const { replacements, leavesOut, refusal } = containment.judge(text);
  if (refusal) return { ...refusal, offset: void 0 };
  const hex = Buffer.from(withReplacements(text, replacements)).toString("hex");
  await connection.query(`SET @fixload_statement = CONVERT(X'${hex}' USING utf8mb4)`);
  await connection.query(withReplacements(sql, [{ start, end, text: "@fixload_statement" }]));
  return leavesOut ? import_chunk_LCE52DQA.ABOUT_DATABASE : void 0;
}
function describe(message, sql) {
  const [, near, line] = /near '(.*)' at line (\d+)$/s.exec(message) ?? [];
  if (near === void 0) return { message };
  if (near === "") return { message: "syntax error at the end of the statement" };
  const rest = near.replace(/\.\.\.$/, "");
  const offset = sql.lastIndexOf(rest, sql.split("\n", Number(line)).join("\n").length);
  return {
    message: `syntax error near '${rest.replace(/\n.*/s, "").trim()}'`,
    offset: offset < 0 ? void 0 : offset
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  openMysqlScript
});
module.exports={__esModule:true,...module.exports};
