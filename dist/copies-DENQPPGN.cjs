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
  openMysqlCopier: () => openMysqlCopier
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_IJW45DGC = require("./chunk-IJW45DGC.cjs");
var import_chunk_E3QVYNNE = require("./chunk-E3QVYNNE.cjs");
var import_chunk_DLAAQ46D = require("./chunk-DLAAQ46D.cjs");
var import_chunk_7MG3H3SO = require("./chunk-7MG3H3SO.cjs");
var import_chunk_JXFWYZ47 = require("./chunk-JXFWYZ47.cjs");
var import_chunk_3HGJMKTK = require("./chunk-3HGJMKTK.cjs");
var import_chunk_HBJOUEMC = require("./chunk-HBJOUEMC.cjs");
var import_chunk_YBCJIXWN = require("./chunk-YBCJIXWN.cjs");
var import_chunk_Y6KEPDHZ = require("./chunk-Y6KEPDHZ.cjs");
var import_chunk_PWP3EM66 = require("./chunk-PWP3EM66.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_OS4HM3WS = require("./chunk-OS4HM3WS.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
var import_chunk_ZABRTC2J = require("./chunk-ZABRTC2J.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var MARK = "fixload_copy";
var WHILE_COPYING = "SET foreign_key_checks = 0, sql_mode = 'NO_AUTO_VALUE_ON_ZERO', time_zone = '+00:00'";
var WITHOUT_LOCKS = "SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED";
var STORED_ELSEWHERE = /^(MRG_MyISAM|FEDERATED|CONNECT|SPIDER)$/i;
var DEFINER = /\bDEFINER=(`(?:[^`]|``)*`|"[^"]*")(@(`(?:[^`]|``)*`|"[^"]*"))?/;
var NAME = /`(?:[^`]|``)+`|[\p{L}\p{N}_$]+/u.source;
var TEXT_OR_QUALIFIED_NAME = new RegExp(`'(?:[^'\\\\]|\\\\.|'')*'|(${NAME})\\.(?=(${NAME}))|${NAME}`, "gsu");
async function rowsOf(connection, sql) {
  return (await connection.query(sql))[0];
}
async function copyContents(connection, from, to) {
  await connection.query(`${WHILE_COPYING}; ${WITHOUT_LOCKS}; USE ${(0, import_chunk_Y6KEPDHZ.quoteName)(from)}`);
  const objects = await listObjects(connection);
  const names = new Set(objects.map(({ name }) => name));
  const definitions = /* @__PURE__ */ new Map();
  for (const [kind, ofKind] of (0, import_chunk_YBCJIXWN.groupBy)(objects, (object) => object.kind)) {
    definitions.set(kind, []);
    for (const { name } of ofKind) {
      const { sql, mode } = await definitionOf(connection, kind, name, from);
      definitions.get(kind)?.push({ sql: requalified(sql, from, to, names), mode });
    }
  }
  const ofKinds = (...kinds) => kinds.flatMap((kind) => definitions.get(kind) ?? []);
  const statements = [
    ...ofKinds("SEQUENCE", "TABLE").map(({ sql }) => sql),
    ...await statementsForRows(connection, objects, from)
  ];
  await connection.query([`USE ${(0, import_chunk_Y6KEPDHZ.quoteName)(to)}`, ...statements].join(";\n"));
  for (const routine of ofKinds("FUNCTION", "PROCEDURE", "PACKAGE", "PACKAGE BODY")) await create(connection, routine);
  await createViews(connection, ofKinds("VIEW"));
  for (const trigger of ofKinds("TRIGGER")) await create(connection, trigger);
  await connection.query(WHILE_COPYING);
}
function listObjects(connection) {
  const kind = "CASE WHEN table_type IN ('VIEW', 'SEQUENCE') THEN CAST(table_type AS CHAR) ELSE 'TABLE' END";
  const queries = [
    `SELECT table_name AS name, ${kind} AS kind, engine AS engine FROM information_schema.tables
     WHERE table_schema = DATABASE() AND table_type <> 'TEMPORARY'`,
    `SELECT routine_name AS name, routine_type AS kind FROM information_schema.routines
     WHERE routine_schema = DATABASE() AND routine_name <> '${MARK}'`,
    `SELECT trigger_name AS name, 'TRIGGER' AS kind FROM information_schema.triggers
     WHERE trigger_schema = DATABASE() ORDER BY action_order`
  ];
  return connection.query(queries.join(";")).then(([results]) => results.flat());
}
async function definitionOf(connection, kind, name, from) {
  const row = (0, import_chunk_M3AGD4QW.at)(await rowsOf(connection, `SHOW CREATE ${kind} ${(0, import_chunk_Y6KEPDHZ.quoteName)(name)}`), 0);
  const [, sql] = Object.entries(row).find(([column]) => /^(Create |SQL Original)/.test(column)) ?? [];
  if (typeof sql === "string") {
    return { sql: kind === "TABLE" ? sql : sql.replace(DEFINER, ""), mode: row.sql_mode };
  }
  throw (0, import_chunk_IJW45DGC.mayNotCopy)(
    `the ${kind.toLowerCase()} ${name} is another account's, and its text is hidden, so ${from} cannot be copied`,
    "GRANT SHOW_ROUTINE ON *.* (MySQL 8) or GRANT SELECT ON mysql.proc (MariaDB) to this account"
  );
}
function requalified(sql, from, to, objects) {
  const bare = (name) => name.replace(/^`|`$/g, "").replaceAll("``", "`");
  return sql.replace(
    TEXT_OR_QUALIFIED_NAME,
    (whole, qualifier, name) => qualifier && name && bare(qualifier) === from && objects.has(bare(name)) ? `${(0, import_chunk_Y6KEPDHZ.quoteName)(to)}.` : whole
  );
}
async function statementsForRows(connection, objects, from) {
  const columns = await rowsOf(
    connection,
    `SELECT table_name AS owner, column_name AS name FROM information_schema.columns
     WHERE table_schema = DATABASE() AND COALESCE(generation_expression, '') = '' ORDER BY ordinal_position`
  );
  const columnsOf = (0, import_chunk_YBCJIXWN.groupBy)(columns, ({ owner }) => owner);
  const stored = objects.filter(({ kind, engine }) => /TABLE|SEQUENCE/.test(kind) && !STORED_ELSEWHERE.test(engine));
  const inserts = stored.map(({ name }) => {
    const list = (0, import_chunk_M3AGD4QW.certain)(columnsOf.get(name), `the columns of ${name}`).map((column) => (0, import_chunk_Y6KEPDHZ.quoteName)(column.name)).join(", ");
    return `INSERT INTO ${(0, import_chunk_Y6KEPDHZ.quoteName)(name)} (${list}) SELECT ${list} FROM ${(0, import_chunk_Y6KEPDHZ.quoteName)(from)}.${(0, import_chunk_Y6KEPDHZ.quoteName)(name)}`;
  });
  return ["START TRANSACTION", ...inserts, "COMMIT"];
}
async function create(connection, { sql, mode }) {
  if (mode !== void 0) await connection.query(`SET sql_mode = ${(0, import_chunk_Y6KEPDHZ.quoteText)(mode)}`);
  await connection.query(sql);
}
async function createViews(connection, views) {
  await connection.query(WHILE_COPYING);
  const failures = /* @__PURE__ */ new Map();
  for (const view of views) {
    await create(connection, view).catch((error) => {
      if ((0, import_chunk_BULAPFMI.codeOf)(error) !== "ER_NO_SUCH_TABLE") throw error;
      failures.set(view, error);
    });
  }
  if (failures.size === 0) return;
  if (failures.size === views.length) throw (0, import_chunk_M3AGD4QW.at)([...failures.values()], 0);
  await createViews(connection, [...failures.keys()]);
}
var TO_READ = ["SELECT", "SHOW VIEW", "TRIGGER", "EXECUTE"];
var TO_WRITE = [...TO_READ, "INSERT", "CREATE", "DROP", "CREATE VIEW", "CREATE ROUTINE"];
var GRANT = /^GRANT (.+?) ON (?:\*|`((?:[^`]|``)+)`)\.\* TO /;
async function checkPrivileges(connection, from, name) {
  const grants = (await rowsOf(connection, "SHOW GRANTS")).map((row) => String(Object.values(row)[0]));
  const has = (needed, database) => {
    const held = privilegesOn(database, grants);
    return held.has("ALL PRIVILEGES") || needed.every((privilege) => held.has(privilege));
  };
  const missing = [
    ...has(TO_WRITE, name) ? [] : [`ALL ON ${(0, import_chunk_Y6KEPDHZ.quoteName)(patternOfCopies(name))}`],
    ...has(TO_READ, from) ? [] : [`${TO_READ.join(", ")} ON ${(0, import_chunk_Y6KEPDHZ.quoteName)(from)}`]
  ];
  if (missing.length === 0) return;
  const account = await currentAccount(connection);
  const problem = has(TO_WRITE, name) ? `may not read all of ${from}` : "may not create databases";
  const statements = missing.map((what) => `GRANT ${what}.* TO ${account};`);
  throw (0, import_chunk_IJW45DGC.mayNotCopy)(`${account} ${problem}, so ${from} cannot be copied`, statements.join(" "));
}
async function currentAccount(connection) {
  const account = (0, import_chunk_M3AGD4QW.at)(await rowsOf(connection, "SELECT CURRENT_USER() AS account"), 0).account;
  const split = account.lastIndexOf("@");
  return `${(0, import_chunk_Y6KEPDHZ.quoteText)(account.slice(0, split))}@${(0, import_chunk_Y6KEPDHZ.quoteText)(account.slice(split + 1))}`;
}
function privilegesOn(database, grants) {
  return new Set(
    grants.flatMap((grant) => {
      const [, privileges, pattern = "%"] = GRANT.exec(grant) ?? [];
      return privileges !== void 0 && matches(pattern.replaceAll("``", "`"), database) ? privileges.split(", ") : [];
    })
  );
}
function matches(pattern, database) {
  const expression = pattern.replace(/\\?./gsu, (piece) => {
    if (piece === "%") return ".*";
    return piece === "_" ? "." : piece.replace(/^\\(?=.)/s, "").replace(/[$()*+.?[\\\]^{|}]/, "\\$&");
  });
  return new RegExp(`^${expression}$`, "isu").test(database);
}
function patternOfCopies(name) {
  return `${name.replace(/(?<=_)(\d+|[\da-f]{12}(_[\da-f]{12})?)$/, "").replace(/[_%\\]/g, "\\$&")}%`;
}
var LOCK = "fixload copies";
var LOCK_SECONDS = 86400;
var LIST_MARKED = `
  SELECT routine_schema AS name, IS_USED_LOCK(routine_schema) IS NOT NULL
    OR EXISTS (SELECT 1 FROM information_schema.processlist WHERE BINARY db = BINARY routine_schema) AS used
  FROM information_schema.routines WHERE routine_name = '${MARK}' AND BINARY routine_comment = BINARY routine_schema`;
async function openMysqlCopier(url, options) {
  const connection = await (0, import_chunk_E3QVYNNE.connectMysql)(url, options);
  const source = (0, import_chunk_E3QVYNNE.mysqlAddress)(url, options.env).database;
  return {
    source,
    urlOf: (name) => (0, import_chunk_IJW45DGC.withDatabase)(url, name),
    listMarked: () => listMarked(connection),
    async copy(from, name) {
      try {
        await copy(connection, from, name);
      } catch (error) {
        throw error instanceof import_chunk_BULAPFMI.FixloadError ? error : (0, import_chunk_BULAPFMI.cannotRun)(`${from} could not be copied: ${(0, import_chunk_BULAPFMI.messageOf)(error)}`); // node-do-not-add-exception-line
      } finally {
        await connection.query(`USE ${(0, import_chunk_Y6KEPDHZ.quoteName)(source)}`);
      }
    },
    async drop(name) {
      if ((await listMarked(connection)).some((marked) => marked.name === name)) await drop(connection, name);
    },
    hold: (name) => lock(connection, name),
    async exclusively(work) {
      await lock(connection, LOCK);
      try {
        return await work();
      } finally {
        await connection.query(`DO RELEASE_LOCK(${(0, import_chunk_Y6KEPDHZ.quoteText)(LOCK)})`);
      }
    },
    close: () => connection.end()
  };
}
async function listMarked(connection) {
  return (await rowsOf(connection, LIST_MARKED)).map(({ name, used }) => ({ name, isInUse: Number(used) === 1 }));
}
async function lock(connection, name) {
  const { taken } = (0, import_chunk_M3AGD4QW.at)(await rowsOf(connection, `SELECT GET_LOCK(${(0, import_chunk_Y6KEPDHZ.quoteText)(name)}, ${LOCK_SECONDS}) AS taken`), 0);
  if (Number(taken) !== 1) throw (0, import_chunk_BULAPFMI.cannotRun)(`the server did not give the lock "${name}"`); // node-do-not-add-exception-line
}
async function copy(connection, from, name) {
  const about = `SELECT default_collation_name AS name FROM information_schema.schemata WHERE schema_name = `;
  const collation = (0, import_chunk_M3AGD4QW.at)(await rowsOf(connection, about + (0, import_chunk_Y6KEPDHZ.quoteText)(from)), 0).name;
  await checkPrivileges(connection, from, name);
  const mark = `CREATE PROCEDURE ${(0, import_chunk_Y6KEPDHZ.quoteName)(name)}.${MARK}() COMMENT ${(0, import_chunk_Y6KEPDHZ.quoteText)(name)} DO 0`;
  try {
    await connection.query(`CREATE DATABASE ${(0, import_chunk_Y6KEPDHZ.quoteName)(name)} COLLATE ${(0, import_chunk_Y6KEPDHZ.quoteName)(collation)}; ${mark}`);
  } catch (error) {
    throw (0, import_chunk_BULAPFMI.codeOf)(error) === "ER_DB_CREATE_EXISTS" ? (0, import_chunk_IJW45DGC.nameIsTaken)(name) : error;
  }
  try {
    await copyContents(connection, from, name);
  } catch (error) {
    await drop(connection, name);
    throw error;
  }
}
async function drop(connection, name) {
  const clients = `SELECT id AS id FROM information_schema.processlist WHERE BINARY db = ${(0, import_chunk_Y6KEPDHZ.quoteText)(name)}`;
  for (const { id } of await rowsOf(connection, `${clients} AND id <> CONNECTION_ID()`)) {
    await connection.query(`KILL ${Number(id)}`).catch((error) => {
      if ((0, import_chunk_BULAPFMI.codeOf)(error) !== "ER_NO_SUCH_THREAD") throw error;
    });
  }
  await connection.query(`SET foreign_key_checks = 0; DROP DATABASE IF EXISTS ${(0, import_chunk_Y6KEPDHZ.quoteName)(name)}`);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  openMysqlCopier
});
module.exports={__esModule:true,...module.exports};
