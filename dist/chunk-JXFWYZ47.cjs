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
  TLS_MODES: () => TLS_MODES,
  TLS_VERSIONS: () => TLS_VERSIONS,
  isLoopback: () => isLoopback,
  strictest: () => strictest,
  tlsChoices: () => tlsChoices,
  tlsRequest: () => tlsRequest
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var TLS_MODES = ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"];
var TLS_VERSIONS = ["TLSv1", "TLSv1.1", "TLSv1.2", "TLSv1.3"];
function strictest(modes) {
  return TLS_MODES.findLast((mode) => modes.includes(mode));
}
function tlsRequest(given) {
  const { mode, caFile, certificateFile, keyFile } = given;
  const isAuthority = !keyFile && !caFile && mode?.startsWith("verify");
  return isAuthority ? { ...given, caFile: certificateFile, certificateFile: void 0 } : given;
}
function isLoopback(host) {
  return /^(localhost|127(\.\d+){3}|::1)$/i.test(host);
}
function tlsChoices(request, host, cwd) {
  const { caFile, certificateFile, keyFile, minVersion } = request;
  const mode = request.mode ?? (isLoopback(host) && !caFile && !certificateFile ? "allow" : "prefer");
  if (mode === "disable") return [false];
  const tls = {
    ...caFile && { ca: readPem(caFile, cwd) },
    ...certificateFile && { cert: readPem(certificateFile, cwd) },
    ...keyFile && { key: readPem(keyFile, cwd) },
    ...minVersion && { minVersion },
    rejectUnauthorized: mode.startsWith("verify") || Boolean(caFile),
    verifyIdentity: mode === "verify-full"
  };
  if (mode === "allow") return [false, tls];
  return mode === "prefer" && !caFile ? [tls, false] : [tls];
}
function readPem(file, cwd) {
  try {
    return (0, import_node_fs.readFileSync)((0, import_node_path.resolve)(cwd, file), "utf8");
  } catch (error) {
    throw (0, import_chunk_BULAPFMI.cannotRun)(`cannot read the certificate or key ${file}: ${(0, import_chunk_BULAPFMI.messageOf)(error)}`); // node-do-not-add-exception-line
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  TLS_MODES,
  TLS_VERSIONS,
  isLoopback,
  strictest,
  tlsChoices,
  tlsRequest
});
module.exports={__esModule:true,...module.exports};
