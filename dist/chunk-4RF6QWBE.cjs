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
  READ_SETTINGS: () => READ_SETTINGS,
  restoreSettings: () => restoreSettings
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_LFNTNZHN = require("./chunk-LFNTNZHN.cjs");
var READ_SETTINGS = `
  SELECT pg_catalog.json_agg(ARRAY[name, value] ORDER BY name = 'role')::text AS settings FROM (
    SELECT name, pg_catalog.current_setting(name) FROM pg_catalog.pg_settings
    WHERE source = 'session' AND name NOT LIKE 'transaction\\_%'
    UNION ALL SELECT 'role', pg_catalog.current_setting('role')
  ) AS changed (name, value)`;
function restoreSettings(settings) {
  const calls = settings.map(
    ([name, value]) => `SELECT pg_catalog.set_config(${(0, import_chunk_LFNTNZHN.quoteText)(name)}, ${(0, import_chunk_LFNTNZHN.quoteText)(value)}, false)`
  );
  return ["RESET ROLE", "RESET ALL", ...calls];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  READ_SETTINGS,
  restoreSettings
});
module.exports={__esModule:true,...module.exports};
