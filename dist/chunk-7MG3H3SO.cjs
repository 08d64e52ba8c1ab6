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
  dial: () => dial
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_promises = require("node:timers/promises");
var NOT_YET = /* @__PURE__ */ new Set(["ECONNREFUSED", "ECONNRESET", "EPIPE", "ENOENT", "ETIMEDOUT", "EHOSTUNREACH", "EAI_AGAIN"]);
var SHORTEST_ATTEMPT = 3e3;
var HELP = {
  starting: "Check the host and port, and that the server runs. If it starts slowly, raise connect-timeout.",
  login: "Check the user and the password, and that the user may use this database from here.",
  "login-method": "Check that this is the right server, and that it has TLS and SCRAM passwords. The password was not sent.",
  options: "A pooler takes no settings from a client that connects. Take options out of the URL, and unset PGOPTIONS.",
  database: "Create the database first, or check its name in the URL.",
  "no-tls": "Turn TLS on in the server, or take the demand for it out of the URL.",
  tls: "Name the authority that signed the server's certificate in the URL: sslrootcert=FILE for PostgreSQL, ssl-ca=FILE for MySQL.",
  other: void 0
};
async function dial(dialling) {
  const { server, choices, timeoutSeconds } = dialling;
  const deadline = Date.now() + timeoutSeconds * 1e3;
  for (let pause = 50; ; pause = Math.min(pause * 1.5, 500)) {
    const failures = [];
    for (const tls of choices) {
      try {
        return await dialling.attempt(tls, Math.max(deadline - Date.now(), SHORTEST_ATTEMPT));
      } catch (error2) {
        const refusal2 = NOT_YET.has((0, import_chunk_BULAPFMI.codeOf)(error2)) ? "starting" : dialling.refusalOf(error2);
        failures.push({ refusal: refusal2, error: error2 });
        if (refusal2 === "starting" || refusal2 === "database") break;
      }
    }
    const { refusal = "other", error } = failures.findLast((one) => !one.refusal.endsWith("tls")) ?? failures[0] ?? {};
    if (refusal !== "starting" || Date.now() + pause > deadline) {
      const waited = refusal === "starting" ? ` within ${timeoutSeconds} s` : "";
      throw (0, import_chunk_BULAPFMI.cannotRun)(`cannot connect to ${server}${waited}: ${reasonOf(error)}`, helpFor(refusal, error)); // node-do-not-add-exception-line
    }
    await (0, import_promises.setTimeout)(pause);
  }
}
function reasonOf(error) {
  return (0, import_chunk_BULAPFMI.messageOf)(error instanceof AggregateError ? error.errors.at(-1) : error) || (0, import_chunk_BULAPFMI.codeOf)(error);
}
function helpFor(refusal, error) {
  if ((0, import_chunk_BULAPFMI.codeOf)(error) !== "ENOTFOUND") return HELP[refusal];
  return "Check the host's name. A workflow's service is at localhost, unless the job itself runs in a container.";
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  dial
});
module.exports={__esModule:true,...module.exports};
