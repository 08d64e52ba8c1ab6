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
  anyOf: () => anyOf,
  choiceOf: () => choiceOf,
  plainName: () => plainName,
  readParameters: () => readParameters
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
function plainName(name) {
  return name.toLowerCase().replace(/[-_ ]/g, "");
}
var WEIGHTY_NAME = /ssl|tls|cert|schema|searchpath|dbname|database/;
function readParameters(given, known) {
  const read = known.read.map(plainName);
  for (const name of Object.keys(given)) {
    const plain = plainName(name);
    if (Object.hasOwn(known.unsupported, plain)) {
      throw (0, import_chunk_BULAPFMI.cannotRun)(`Fixload does not support the URL parameter ${name}`, known.unsupported[plain]); // node-do-not-add-exception-line
    }
    if (read.includes(plain) || known.ignored.test(plain) || name.startsWith("x-")) continue;
    const guess = (0, import_chunk_JD26I2L4.nearest)(name, known.read);
    const isName = /^[a-z_][\w.-]*$/i.test(name) && given[name] !== "";
    if (isName && guess === void 0 && !WEIGHTY_NAME.test(plain)) continue;
    throw (0, import_chunk_BULAPFMI.cannotRun)( // node-do-not-add-exception-line
      isName ? `the URL parameter ${name} is not one that Fixload knows` : "the URL has a parameter that cannot be read",
      `${guess === void 0 ? "" : `Did you mean ${guess}? `}Correct it, or take it out of the URL that Fixload is given.`
    );
  }
  const values = new Map(Object.entries(given).map(([name, value]) => [plainName(name), value]));
  return (...names) => names.map((name) => values.get(plainName(name))).find(Boolean);
}
function choiceOf(name, given, choices) {
  const choice = choices.find((known) => known === given);
  if (choice !== void 0) return choice;
  throw (0, import_chunk_BULAPFMI.cannotRun)(`"${given}" is not a value of ${name}`, `Use one of ${choices.join(", ")}.`); // node-do-not-add-exception-line
}
function anyOf(words) {
  return new RegExp(`^(${words.trim().split(/\s+/).join("|")})$`);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  anyOf,
  choiceOf,
  plainName,
  readParameters
});
module.exports={__esModule:true,...module.exports};
