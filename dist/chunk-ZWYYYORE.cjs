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
  pgDumpCommand: () => pgDumpCommand
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_CJUI7MZB = require("./chunk-CJUI7MZB.cjs");
var import_node_tls = __toESM(require("node:tls"));
var LEFT_OUT = ["owner", "privileges", "publications", "subscriptions", "security-labels", "tablespaces"];
function pgDumpCommand(url, options) {
  const address = (0, import_chunk_CJUI7MZB.postgresAddress)(url, options.env);
  const { mode, caFile, certificateFile, keyFile, minVersion } = address.tls;
  const variables = {
    PGHOST: address.host,
    PGPORT: String(address.port),
    PGUSER: address.user,
    PGPASSWORD: address.password,
    PGPASSFILE: address.passwordFile,
    PGDATABASE: address.database,
    PGSSLMODE: mode,
    PGSSLROOTCERT: caFile,
    PGSSLCERT: certificateFile,
    PGSSLKEY: keyFile,
    PGSSLMINPROTOCOLVERSION: minVersion,
    PGCHANNELBINDING: address.login.channelBinding,
    PGREQUIREAUTH: address.login.requireAuth,
    PGCONNECT_TIMEOUT: String(Math.ceil(options.timeoutSeconds))
  };
  return {
    programs: ["pg_dump"],
    args: ["--schema-only", "--encoding=UTF8", "--no-password", ...LEFT_OUT.map((part) => `--no-${part}`)],
    env: Object.fromEntries(Object.entries(variables).filter((pair) => Boolean(pair[1]))),
    // pg_dump knows no authorities of its own, so it is given those that Fixload's connections trust.
    files: mode?.startsWith("verify") && !caFile ? { PGSSLROOTCERT: trustedAuthorities().join("\n") } : {}
  };
}
function trustedAuthorities() {
  return import_node_tls.default.getCACertificates?.() ?? import_node_tls.default.rootCertificates;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  pgDumpCommand
});
module.exports={__esModule:true,...module.exports};
