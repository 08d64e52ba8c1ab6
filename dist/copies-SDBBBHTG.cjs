"use strict";const __fileUrl=require("node:url").pathToFileURL(__filename).href;
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  openPostgresCopier: () => openPostgresCopier
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_GOZMFVYB = require("./chunk-GOZMFVYB.cjs");
var import_chunk_CJUI7MZB = require("./chunk-CJUI7MZB.cjs");
var import_chunk_IJW45DGC = require("./chunk-IJW45DGC.cjs");
var import_chunk_7MG3H3SO = require("./chunk-7MG3H3SO.cjs");
var import_chunk_JXFWYZ47 = require("./chunk-JXFWYZ47.cjs");
var import_chunk_PWP3EM66 = require("./chunk-PWP3EM66.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_FBTY4JWW = require("./chunk-FBTY4JWW.cjs");
var import_chunk_LFNTNZHN = require("./chunk-LFNTNZHN.cjs");
var import_chunk_OS4HM3WS = require("./chunk-OS4HM3WS.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
var import_chunk_ZABRTC2J = require("./chunk-ZABRTC2J.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var import_promises = require("node:timers/promises");
function embeddedCopier(client, url, source) {
  const send = async (...order) => JSON.parse((await client.query(import_chunk_FBTY4JWW.ORDER_PREFIX + JSON.stringify(order))).rows[0].copies);
  return {
    source,
    urlOf: (name) => (0, import_chunk_IJW45DGC.withDatabase)(url, name),
    listMarked: () => send("list"),
    async copy(from, name) {
      await send("copy", from, name).catch((error) => {
        throw (0, import_chunk_BULAPFMI.codeOf)(error) === "42P04" ? (0, import_chunk_IJW45DGC.nameIsTaken)(name) : error;
      });
    },
    drop: async (name) => void await send("drop", name),
    hold: async (name) => void await send("hold", name),
    async exclusively(work) {
      await send("lock");
      try {
        return await work();
      } finally {
        await send("unlock");
      }
    },
    close: () => client.end()
  };
}
var MARK = 1718188140;
var LONGEST_NAME_BYTES = 63;
var FIRST_VERSION_WITH_FORCE = 13e4;
var LEAVING = { patienceMilliseconds: 1e3, pauseMilliseconds: 10 };
var ABOUT_SERVER = `
  SELECT current_user AS role, rolcreatedb OR rolsuper AS "mayCreate", version() ~ 'PGlite' AS "isEmbedded",
    current_setting('server_version_num')::int AS version
  FROM pg_catalog.pg_roles WHERE rolname = current_user`;
var ABOUT_DATABASE = `
  SELECT datistemplate OR pg_has_role(datdba, 'USAGE') AS "mayBeTemplate",
    format('ENCODING %L LC_COLLATE %L LC_CTYPE %L', pg_encoding_to_char(encoding), datcollate, datctype) AS locale,
    EXISTS (
      SELECT FROM pg_catalog.pg_stat_activity a WHERE a.datid = d.oid AND a.usesysid IS NOT NULL
        AND a.pid <> pg_backend_pid() AND (a.application_name = 'fixload' AND a.backend_start > now() - interval '1 s') IS NOT TRUE
    ) AS "hasClients",
    ARRAY(
      SELECT unnest(setconfig) FROM (
        SELECT setconfig FROM pg_catalog.pg_db_role_setting
        WHERE setdatabase = d.oid AND (setrole = 0 OR pg_get_userbyid(setrole) = session_user) ORDER BY setrole) s
    ) AS settings
  FROM pg_catalog.pg_database d WHERE datname = $1`;
var LIST_MARKED = `
  SELECT datname AS name, EXISTS (
    SELECT FROM pg_catalog.pg_stat_activity a
    WHERE a.application_name = d.datname OR a.datid = d.oid AND a.usesysid IS NOT NULL) AS "isInUse"
  FROM pg_catalog.pg_database d WHERE datconnlimit = ${MARK} AND pg_has_role(datdba, 'USAGE')`;
var ANY_CLIENT = `
  SELECT 1 FROM pg_catalog.pg_stat_activity WHERE datname = $1 AND usesysid IS NOT NULL LIMIT 1`;
async function openPostgresCopier(url, options) {
  const source = (0, import_chunk_CJUI7MZB.postgresAddress)(url, options.env).database;
  const client = await connectBeside(url, source, options);
  try {
    const server = (await client.query(ABOUT_SERVER)).rows[0];
    if (server.isEmbedded) return embeddedCopier(client, url, source);
    if (server.mayCreate) return new PostgresCopier(client, server, url, source, options);
    const grant = `ALTER ROLE ${(0, import_chunk_LFNTNZHN.quoteName)(server.role)} CREATEDB`;
    throw (0, import_chunk_IJW45DGC.mayNotCopy)(`${server.role} may not create databases, so ${source} cannot be copied`, grant);
  } catch (error) {
    await client.end();
    throw error;
  }
}
async function connectBeside(url, source, options) {
  for (const name of ["postgres", "template1"].filter((name2) => name2 !== source)) {
    const client = await (0, import_chunk_GOZMFVYB.connectPostgres)((0, import_chunk_IJW45DGC.withDatabase)(url, name), options).catch(import_chunk_BULAPFMI.unlessDefect);
    if (client !== void 0) return client;
    options = { ...options, timeoutSeconds: 0 };
  }
  return (0, import_chunk_GOZMFVYB.connectPostgres)(url, options);
}
var PostgresCopier = class {
  source;
  #client;
  #server;
  #url;
  #options;
  #originals = /* @__PURE__ */ new Map();
  #dumps = /* @__PURE__ */ new Map();
  constructor(client, server, url, source, options) {
    this.source = source;
    this.#client = client;
    this.#server = server;
    this.#url = url;
    this.#options = options;
  }
  urlOf(name) {
    return (0, import_chunk_IJW45DGC.withDatabase)(this.#url, name);
  }
  async listMarked() {
    return (await this.#client.query(LIST_MARKED)).rows;
  }
  async hold(name) {
    await this.#client.query("SELECT set_config('application_name', $1, false)", [name]);
  }
  async exclusively(work) {
    await this.#client.query(`SELECT pg_advisory_lock(${MARK})`);
    try {
      return await work();
    } finally {
      await this.#client.query(`SELECT pg_advisory_unlock(${MARK})`);
    }
  }
  async digestIfSlow() {
    return (await this.#dumpIfNoTemplate(this.source))?.digest;
  }
  async copy(from, name) {
    if (Buffer.byteLength(name) > LONGEST_NAME_BYTES) {
      throw (0, import_chunk_BULAPFMI.cannotRun)(`the name ${name} is too long for PostgreSQL`, "Give the database a shorter name."); // node-do-not-add-exception-line
    }
    const { locale, settings } = await this.#describe(from);
    let dump = await this.#dumpIfNoTemplate(from);
    if (dump === void 0) dump = await this.#copyTemplateOrDump(from, name);
    if (dump !== void 0) await this.#create(name, `TEMPLATE template0 ${locale}`);
    try {
      await dump?.restore(this.urlOf(name));
      for (const setting of settings) await this.#set(name, setting);
    } catch (error) {
      await this.drop(name);
      throw error;
    }
  }
  async drop(name) {
    if (!(await this.listMarked()).some((marked) => marked.name === name)) return;
    await this.#letClientsLeave(name);
    const hasForce = this.#server.version >= FIRST_VERSION_WITH_FORCE;
    const disconnect = "SELECT pg_terminate_backend(pid) FROM pg_catalog.pg_stat_activity WHERE datname = $1";
    if (!hasForce) await this.#client.query(`${disconnect} AND usesysid IS NOT NULL`, [name]);
    await this.#client.query(`DROP DATABASE IF EXISTS ${(0, import_chunk_LFNTNZHN.quoteName)(name)}${hasForce ? " WITH (FORCE)" : ""}`);
  }
  close() {
    return this.#client.end();
  }
  /**
   * The `end()` of a pg pool resolves before its connections have closed. One that is thrown out in that moment gets an
   * error that nobody listens to, which fails the user's tests.
   */
  async #letClientsLeave(name) {
    const deadline = Date.now() + LEAVING.patienceMilliseconds;
    while (Date.now() < deadline && (await this.#client.query(ANY_CLIENT, [name])).rowCount !== 0) {
      await (0, import_promises.setTimeout)(LEAVING.pauseMilliseconds);
    }
  }
  async #describe(name) {
    const original = this.#originals.get(name) ?? (await this.#client.query(ABOUT_DATABASE, [name])).rows[0];
    if (original === void 0) {
      throw (0, import_chunk_BULAPFMI.cannotRun)( // node-do-not-add-exception-line
        `the database ${name} does not exist`,
        "Create the database first, or check its name in the URL."
      );
    }
    this.#originals.set(name, original);
    return original;
  }
  async #dumpIfNoTemplate(name) {
    const { mayBeTemplate, hasClients } = await this.#describe(name);
    return mayBeTemplate && !hasClients ? void 0 : this.#dump(name);
  }
  /** Undefined where no pg_dump is new enough for the server. */
  async #dump(name) {
    if (!this.#dumps.has(name)) {
      const { dumpDatabase } = await Promise.resolve().then(() => __toESM(require("./copies-by-dump-TR62PV73.cjs")));
      this.#dumps.set(name, await dumpDatabase(this.urlOf(name), this.#server.version, this.#options));
    }
    return this.#dumps.get(name);
  }
  /** Makes the copy and gives undefined, or gives a dump if clients have kept the original from being a template. */
  async #copyTemplateOrDump(from, name) {
    if (!(await this.#describe(from)).mayBeTemplate) {
      const problem = `${this.#server.role} does not own ${from}, and no pg_dump here is new enough to copy it`;
      throw (0, import_chunk_IJW45DGC.mayNotCopy)(problem, `ALTER DATABASE ${(0, import_chunk_LFNTNZHN.quoteName)(from)} IS_TEMPLATE true`);
    }
    try {
      await this.#create(name, `TEMPLATE ${(0, import_chunk_LFNTNZHN.quoteName)(from)}`);
      return void 0;
    } catch (error) {
      if ((0, import_chunk_BULAPFMI.codeOf)(error) !== "55006") throw error;
      const dump = await this.#dump(from);
      if (dump !== void 0) return dump;
      throw (0, import_chunk_BULAPFMI.cannotRun)( // node-do-not-add-exception-line
        `${from} cannot be copied while other clients are connected to it`,
        "Close their connections, or install a pg_dump that is no older than the server."
      );
    }
  }
  async #create(name, clauses) {
    try {
      await this.#client.query(`CREATE DATABASE ${(0, import_chunk_LFNTNZHN.quoteName)(name)} ${clauses} CONNECTION LIMIT ${MARK}`);
    } catch (error) {
      throw (0, import_chunk_BULAPFMI.codeOf)(error) === "42P04" ? (0, import_chunk_IJW45DGC.nameIsTaken)(name) : error;
    }
  }
  /** FROM CURRENT takes a value as it is. Written out, a list such as search_path would become one name. */
  async #set(database, setting) {
    const name = setting.slice(0, setting.indexOf("="));
    const current = `SELECT set_config(${(0, import_chunk_LFNTNZHN.quoteText)(name)}, ${(0, import_chunk_LFNTNZHN.quoteText)(setting.slice(name.length + 1))}, true)`;
    try {
      await this.#client.query(`${current}; ALTER DATABASE ${(0, import_chunk_LFNTNZHN.quoteName)(database)} SET ${(0, import_chunk_LFNTNZHN.quoteName)(name)} FROM CURRENT`);
    } catch (error) {
      throw (0, import_chunk_BULAPFMI.cannotRun)(`the copy cannot be given the setting ${name} of its original: ${(0, import_chunk_BULAPFMI.messageOf)(error)}`); // node-do-not-add-exception-line
    }
  }
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  openPostgresCopier
});
module.exports={__esModule:true,...module.exports};
