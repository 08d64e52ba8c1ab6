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
  LoginWatch: () => LoginWatch,
  postgresAddress: () => postgresAddress,
  socketPath: () => socketPath
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_JXFWYZ47 = require("./chunk-JXFWYZ47.cjs");
var import_chunk_PWP3EM66 = require("./chunk-PWP3EM66.cjs");
var import_chunk_LFNTNZHN = require("./chunk-LFNTNZHN.cjs");
var import_chunk_ZABRTC2J = require("./chunk-ZABRTC2J.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var METHODS = ["none", "password", "md5", "scram-sha-256", "gss", "sspi", "oauth"];
function readLoginDemands(channelBinding = "prefer", requireAuth) {
  const entries = requireAuth?.split(",") ?? [];
  const named = entries.map((entry) => (0, import_chunk_PWP3EM66.choiceOf)("require_auth", entry.replace(/^!/, ""), METHODS));
  const areExcluded = entries.every((entry) => entry.startsWith("!"));
  return {
    channelBinding: (0, import_chunk_PWP3EM66.choiceOf)("channel_binding", channelBinding, ["disable", "prefer", "require"]),
    requireAuth,
    methods: METHODS.filter((method) => named.includes(method) !== areExcluded)
  };
}
var LoginWatch = class {
  #demands;
  #isEncrypted;
  #method = "none";
  #offersBinding = false;
  #hasServerProved = false;
  constructor(demands, isEncrypted) {
    this.#demands = demands;
    this.#isEncrypted = isEncrypted;
  }
  /** To be called before connecting. */
  follow(connection) {
    connection.on("authenticationCleartextPassword", () => this.#method = "password");
    connection.on("authenticationMD5Password", () => this.#method = "md5");
    connection.on("authenticationSASL", ({ mechanisms }) => {
      this.#method = "scram-sha-256";
      this.#offersBinding = this.#isEncrypted && mechanisms.includes("SCRAM-SHA-256-PLUS");
    });
    connection.on("authenticationSASLFinal", () => this.#hasServerProved = true);
  }
  /** Throws if the password must not be used in the way that the server has asked for. */
  checkRequest() {
    const { channelBinding, methods } = this.#demands;
    if (!methods.includes(this.#method)) {
      throw new Error(`the server logs users in by the method ${this.#method}, which require_auth does not allow`);
    }
    if (channelBinding === "require" && !(this.#method === "scram-sha-256" && this.#offersBinding)) {
      throw new Error("channel_binding is required, but the server does not offer SCRAM over TLS");
    }
  }
  /** Throws if the server let the client in without meeting the demands. */
  checkOutcome() {
    this.checkRequest();
    if (this.#method === "scram-sha-256" && !this.#hasServerProved) {
      throw new Error("the server broke off the login before it had proved who it is");
    }
  }
};
var USE_TLS = "Take it out, and use sslmode=verify-full.";
var POSTGRES_PARAMETERS = {
  read: [
    ...["host", "hostaddr", "port", "user", "password", "passfile", "dbname", "database", "options"],
    ...["application_name", "search_path", "schema", "currentSchema", "schema_search_path"],
    ...["ssl", "sslmode", "sslaccept", "sslrootcert", "sslcert", "sslkey", "ssl_min_protocol_version"],
    ...["channel_binding", "require_auth", "gssencmode"]
  ],
  // By line: libpq, settings that Go's drivers pass on, Prisma and pgx, Node, Rails and Python, JDBC, and hosts.
  ignored: (0, import_chunk_PWP3EM66.anyOf)(`
    \\w*timeout keepalives?\\w* tcp\\w+ clientencoding fallbackapplicationname targetsessionattrs loadbalancehosts
      ssl(sni|compression|negotiation|maxprotocolversion) krbsrvname gsslib gssdelegation (min|max)protocolversion
    timezone datestyle intervalstyle extrafloatdigits clientminmessages jit workmem plancachemode synchronouscommit
      standardconformingstrings binaryparameters disablepreparedbinaryresult
    pool\\w* connectionlimit pgbouncer \\w*cache(size|capacity|mode) defaultqueryexecmode prefersimpleprotocol
      max(idle)?connection\\w*
    uselibpqcompat max min prepare maxlifetime idletimeoutmillis connectiontimeoutmillis binary debug
    encoding charset reconnect preparedstatements advisorylocks minmessages reapingfrequency statementlimit template
      connmaxage connhealthchecks atomicrequests disableserversidecursors serverversion asyncfallback preparethreshold
    rewritebatchedinserts stringtype logger\\w+ targetservertype assumeminserverversion autosave preferquerymode
      defaultrowfetchsize useunicode characterencoding servertimezone autoreconnect
    supa workaround`),
  unsupported: {
    service: "Write the service's host, port, user and database in the URL.",
    requirepeer: "Take it out, or connect over TCP with sslmode=verify-full.",
    requiressl: USE_TLS,
    sslfactory: USE_TLS,
    sslcrl: "Fixload reads no revocation lists. Take it out to connect without one.",
    sslcrldir: "Fixload reads no revocation lists. Take it out to connect without one.",
    sslpassword: "Give sslkey a key that is not encrypted.",
    sslidentity: "Give the certificate and its key as PEM files, in sslcert and sslkey."
  }
};
var SOCKET_FOLDERS = ["/var/run/postgresql", "/tmp"];
var OTHER_MODES = /* @__PURE__ */ new Map([
  ["no-verify", "require"],
  ["true", "require"],
  ["1", "require"],
  ["false", "disable"],
  ["0", "disable"],
  ["strict", "verify-full"],
  ["accept_invalid_certs", "prefer"]
]);
function postgresAddress(url, env) {
  const parts = (0, import_chunk_ZABRTC2J.parseServerUrl)(url);
  const parameter = (0, import_chunk_PWP3EM66.readParameters)(parts.parameters, POSTGRES_PARAMETERS);
  const port = (0, import_chunk_ZABRTC2J.portOf)(parameter("port") || parts.port || env.PGPORT || 5432);
  const user = parameter("user") || parts.user || env.PGUSER || env.USER || (0, import_node_os.userInfo)().username;
  const schema = parameter("schema");
  const encryption = parameter("gssencmode") || env.PGGSSENCMODE || "prefer";
  if ((0, import_chunk_PWP3EM66.choiceOf)("gssencmode", encryption, ["disable", "prefer", "require"]) === "require") {
    throw (0, import_chunk_BULAPFMI.cannotRun)("Fixload does not support gssencmode=require", "Take it out, and use sslmode=verify-full."); // node-do-not-add-exception-line
  }
  return {
    host: parameter("hostaddr", "host") || parts.host || env.PGHOST || env.PGHOSTADDR || defaultHost(port),
    port,
    user,
    password: parameter("password") || parts.password || env.PGPASSWORD || "",
    passwordFile: parameter("passfile") || env.PGPASSFILE,
    database: parameter("dbname", "database") || parts.database || env.PGDATABASE || user,
    options: parameter("options") || env.PGOPTIONS,
    searchPath: parameter("search_path", "currentSchema", "schema_search_path") ?? (schema && asName(schema)),
    applicationName: parameter("application_name") || env.PGAPPNAME || "fixload",
    tls: readTls(parameter, env),
    login: readLoginDemands(
      parameter("channel_binding") || env.PGCHANNELBINDING || void 0,
      parameter("require_auth") || env.PGREQUIREAUTH || void 0
    )
  };
}
function socketPath(folder, port) {
  return `${folder}/.s.PGSQL.${port}`;
}
function asName(name) {
  return /^[a-z_][a-z0-9_]*$/.test(name) ? name : (0, import_chunk_LFNTNZHN.quoteName)(name);
}
function readTls(parameter, env) {
  const authority = parameter("sslrootcert") || env.PGSSLROOTCERT;
  const named = tlsMode(parameter("sslmode", "ssl") || env.PGSSLMODE);
  const accepted = tlsMode(parameter("sslaccept"));
  const mode = named === "disable" ? named : (0, import_chunk_JXFWYZ47.strictest)([named, accepted]);
  const minVersion = parameter("ssl_min_protocol_version") || env.PGSSLMINPROTOCOLVERSION;
  return (0, import_chunk_JXFWYZ47.tlsRequest)({
    mode: mode ?? (authority === "system" ? "verify-full" : void 0),
    caFile: authority === "system" ? void 0 : authority,
    certificateFile: parameter("sslcert") || env.PGSSLCERT,
    keyFile: parameter("sslkey") || env.PGSSLKEY,
    minVersion: minVersion ? (0, import_chunk_PWP3EM66.choiceOf)("ssl_min_protocol_version", minVersion, import_chunk_JXFWYZ47.TLS_VERSIONS) : void 0
  });
}
function tlsMode(given) {
  if (!given) return void 0;
  const mode = OTHER_MODES.get(given) ?? import_chunk_JXFWYZ47.TLS_MODES.find((known) => known === given);
  if (mode === void 0) throw (0, import_chunk_BULAPFMI.cannotRun)(`"${given}" is not an sslmode`, `Use one of ${import_chunk_JXFWYZ47.TLS_MODES.join(", ")}.`); // node-do-not-add-exception-line
  return mode;
}
function defaultHost(port) {
  return SOCKET_FOLDERS.find((folder) => (0, import_node_fs.existsSync)(socketPath(folder, port))) ?? "localhost";
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  LoginWatch,
  postgresAddress,
  socketPath
});
module.exports={__esModule:true,...module.exports};
