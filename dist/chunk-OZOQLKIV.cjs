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
  RESERVED_SCHEMA: () => RESERVED_SCHEMA,
  SUPABASE_SCHEMA: () => SUPABASE_SCHEMA,
  borrowClient: () => borrowClient,
  cancelStatement: () => cancelStatement
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_node_events = require("node:events");
var import_node_net = require("node:net");
async function borrowClient(source, options) {
  if (typeof source === "string") {
    const { connectPostgres, postgresAddress } = await Promise.resolve().then(() => __toESM(require("./connect-4OHHPG2Z.cjs")));
    const client2 = await connectPostgres(source, options);
    return { client: client2, searchPath: postgresAddress(source, options.env).searchPath, release: () => client2.end() };
  }
  if (!("totalCount" in source)) {
    if (Reflect.get(source, "_connected") === false && Reflect.get(source, "_connecting") === false) {
      throw (0, import_chunk_BULAPFMI.cannotRun)("the pg Client is not connected", "Await its connect() first, or give a Pool."); // node-do-not-add-exception-line
    }
    return { client: source, searchPath: void 0, release: async () => {
    } };
  }
  const client = await source.connect();
  return { client, searchPath: void 0, release: async () => client.release() };
}
var CANCEL_REQUEST_CODE = 80877102;
var TIMEOUT_MILLISECONDS = 2e3;
async function cancelStatement({ host, port, processID, secretKey }) {
  if (host === void 0 || port === void 0 || processID === void 0 || secretKey === void 0) return;
  const request = Buffer.alloc(16);
  for (const [position, value] of [request.length, CANCEL_REQUEST_CODE, processID, secretKey].entries())
    request.writeInt32BE(value, position * 4);
  const socket = host.startsWith("/") ? (0, import_node_net.connect)(`${host}/.s.PGSQL.${port}`) : (0, import_node_net.connect)(port, host);
  socket.setTimeout(TIMEOUT_MILLISECONDS, () => socket.destroy());
  socket.resume().write(request);
  await (0, import_node_events.once)(socket, "close");
}
var RESERVED_SCHEMA = /^(graphile_migrate|sqitch|hdb_catalog|neon_auth|_heroku|heroku_ext|google_vacuum_mgmt|(supabase|_timescaledb)_\w+)$/;
var SUPABASE_SCHEMA = /^(auth|storage|_?realtime|_analytics|vault|pgsodium\w*|extensions|graphql\w*|net|cron|pgbouncer)$/;
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  RESERVED_SCHEMA,
  SUPABASE_SCHEMA,
  borrowClient,
  cancelStatement
});
module.exports={__esModule:true,...module.exports};
