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
  decode: () => decode,
  formatServerUrl: () => formatServerUrl,
  givenKeys: () => givenKeys,
  parseQuery: () => parseQuery,
  parseServerUrl: () => parseServerUrl,
  portOf: () => portOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var SERVER_URL = /^(?:jdbc:)?(?<scheme>\w+)(?:\+\w+)?:\/\/(?:(?<user>[^:/?]*)(?::(?<password>[^/?]*))?@)?(?:\[(?<ipv6>[^\]]+)\]|(?<host>[^:/?@,]*))(?::(?<port>\d*))?(?:\/(?<database>[^?@]*))?(?:\?(?<query>[^=@]*(?:=.*)?))?$/s;
function parseServerUrl(url) {
  const parts = SERVER_URL.exec(withoutGoNetwork(url.trim()))?.groups;
  if (parts === void 0) {
    throw (0, import_chunk_BULAPFMI.cannotRun)( // node-do-not-add-exception-line
      "the database URL cannot be read",
      "Write it as SCHEME://USER@HOST:PORT/DATABASE, with one host, and :PASSWORD after the user. In a password, write / as %2F and ? as %3F."
    );
  }
  return {
    scheme: decode(parts.scheme).toLowerCase(),
    user: decode(parts.user),
    password: decode(parts.password),
    host: decode(parts.ipv6 ?? parts.host),
    port: decode(parts.port),
    database: decode(parts.database),
    parameters: parseQuery(parts.query)
  };
}
function withoutGoNetwork(url) {
  return url.replace(/(?<=@|\/\/)tcp\(([^()/]*)\)(?=\/)/, "$1").replace(/(?<=@|\/\/)unix\(([^()]*)\)(?=\/)/, (_, path) => encodeURIComponent(path));
}
function parseQuery(query = "") {
  const pairs = query.split("&").filter((pair) => pair !== "");
  return Object.fromEntries(
    pairs.map((pair) => {
      const [name, ...value] = pair.split("=");
      return [decode(name), decode(value.join("="))];
    })
  );
}
function formatServerUrl(parts) {
  const { scheme, user = "", password = "", host = "", port = "", database = "", parameters = {} } = parts;
  const encode = encodeURIComponent;
  const login = user + password === "" ? "" : `${encode(user)}${password && `:${encode(password)}`}@`;
  const address = (host.includes(":") ? `[${host}]` : encode(host)) + (port && `:${port}`);
  const query = Object.entries(parameters).map(([name, value]) => `${encode(name)}=${encode(value)}`);
  return `${scheme}://${login}${address}/${encode(database)}${query.length > 0 ? `?${query.join("&")}` : ""}`;
}
function givenKeys(keys, names) {
  return Object.fromEntries(names.flatMap((name) => keys[name] ? [[name, keys[name]]] : []));
}
function decode(text = "") {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
function portOf(given) {
  const port = Number(given);
  if (!Number.isInteger(port) || port < 1 || port > 65535) throw (0, import_chunk_BULAPFMI.cannotRun)("the port must be from 1 to 65535"); // node-do-not-add-exception-line
  return port;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  decode,
  formatServerUrl,
  givenKeys,
  parseQuery,
  parseServerUrl,
  portOf
});
module.exports={__esModule:true,...module.exports};
