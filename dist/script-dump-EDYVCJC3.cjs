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
  mysqlDumpCommand: () => mysqlDumpCommand
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_E3QVYNNE = require("./chunk-E3QVYNNE.cjs");
var import_chunk_DLAAQ46D = require("./chunk-DLAAQ46D.cjs");
var import_chunk_7MG3H3SO = require("./chunk-7MG3H3SO.cjs");
var import_chunk_JXFWYZ47 = require("./chunk-JXFWYZ47.cjs");
var import_chunk_3HGJMKTK = require("./chunk-3HGJMKTK.cjs");
var import_chunk_HBJOUEMC = require("./chunk-HBJOUEMC.cjs");
var import_chunk_PWP3EM66 = require("./chunk-PWP3EM66.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_ZABRTC2J = require("./chunk-ZABRTC2J.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var UNVERIFIED = "--loose-skip-ssl-verify-server-cert";
var TLS_OPTIONS = {
  disable: ["--loose-ssl-mode=DISABLED", "--loose-skip-ssl"],
  allow: [UNVERIFIED],
  prefer: [UNVERIFIED],
  require: ["--loose-ssl-mode=REQUIRED", "--loose-ssl", UNVERIFIED],
  "verify-ca": ["--loose-ssl-mode=VERIFY_CA", "--loose-ssl-verify-server-cert"],
  "verify-full": ["--loose-ssl-mode=VERIFY_IDENTITY", "--loose-ssl-verify-server-cert"]
};
function mysqlDumpCommand(url, options) {
  const { host, port, socketPath, user, password, database, tls } = (0, import_chunk_E3QVYNNE.mysqlAddress)(url, options.env);
  const address = socketPath ? [`--socket=${socketPath}`] : ["--protocol=tcp", `--host=${host}`, `--port=${port}`];
  const files = { "ssl-ca": tls.caFile, "ssl-cert": tls.certificateFile, "ssl-key": tls.keyFile };
  return {
    programs: ["mysqldump", "mariadb-dump"],
    args: [
      "--no-defaults",
      ...address,
      `--user=${user}`,
      ...TLS_OPTIONS[tls.mode ?? "prefer"].filter((option) => !(tls.caFile && option === UNVERIFIED)),
      ...Object.entries(files).flatMap(([name, file]) => file ? [`--${name}=${file}`] : []),
      ...["--no-data", "--routines", "--skip-lock-tables", "--no-tablespaces", "--loose-column-statistics=0"],
      // With --databases the script has a USE, so that triggers which name their database are rewritten.
      ...["--default-character-set=utf8mb4", "--databases", "--no-create-db", "--", database]
    ],
    env: { MYSQL_PWD: password }
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  mysqlDumpCommand
});
module.exports={__esModule:true,...module.exports};
