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
  dumpDatabase: () => dumpDatabase
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_33AUAEAV = require("./chunk-33AUAEAV.cjs");
var import_chunk_HERGVZBO = require("./chunk-HERGVZBO.cjs");
var import_chunk_BAR2QVPW = require("./chunk-BAR2QVPW.cjs");
var import_chunk_VWMKL4WJ = require("./chunk-VWMKL4WJ.cjs");
var import_chunk_ZWYYYORE = require("./chunk-ZWYYYORE.cjs");
var import_chunk_GOZMFVYB = require("./chunk-GOZMFVYB.cjs");
var import_chunk_CJUI7MZB = require("./chunk-CJUI7MZB.cjs");
var import_chunk_OZOQLKIV = require("./chunk-OZOQLKIV.cjs");
var import_chunk_2MH3N436 = require("./chunk-2MH3N436.cjs");
var import_chunk_IJW45DGC = require("./chunk-IJW45DGC.cjs");
var import_chunk_QZ6E7YDT = require("./chunk-QZ6E7YDT.cjs");
var import_chunk_LCE52DQA = require("./chunk-LCE52DQA.cjs");
var import_chunk_7IZSUMKD = require("./chunk-7IZSUMKD.cjs");
var import_chunk_7MG3H3SO = require("./chunk-7MG3H3SO.cjs");
var import_chunk_JXFWYZ47 = require("./chunk-JXFWYZ47.cjs");
var import_chunk_RSHF6SOR = require("./chunk-RSHF6SOR.cjs");
var import_chunk_PWP3EM66 = require("./chunk-PWP3EM66.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_H5NUHVVU = require("./chunk-H5NUHVVU.cjs");
var import_chunk_4RF6QWBE = require("./chunk-4RF6QWBE.cjs");
var import_chunk_LFNTNZHN = require("./chunk-LFNTNZHN.cjs");
var import_chunk_OS4HM3WS = require("./chunk-OS4HM3WS.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
var import_chunk_ZABRTC2J = require("./chunk-ZABRTC2J.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var import_node_child_process = require("node:child_process");
var import_node_crypto = require("node:crypto");
var import_node_util = require("node:util");
var RESTRICT = /^\\(un)?restrict \w+$/gm;
var LONGEST_DUMP = 5e8;
var run = (0, import_node_util.promisify)(import_node_child_process.execFile);
async function dumpDatabase(url, version, options) {
  const pgDump = await findPgDump(Math.floor(version / 1e4), options);
  if (pgDump === void 0) return void 0;
  const command = (0, import_chunk_ZWYYYORE.pgDumpCommand)(url, options);
  const withRows = command.args.filter((flag) => flag !== "--schema-only");
  const { stdout: script } = await (0, import_chunk_33AUAEAV.withDumpVariables)(
    command,
    options.temporaryFolder,
    (variables) => run(pgDump, withRows, { cwd: options.cwd, env: { ...options.env, ...variables }, maxBuffer: LONGEST_DUMP })
  ).catch((error) => {
    throw (0, import_chunk_BULAPFMI.cannotRun)("pg_dump could not read the database to copy", String(error.stderr || (0, import_chunk_BULAPFMI.messageOf)(error)).trim()); // node-do-not-add-exception-line
  });
  return {
    digest: (0, import_node_crypto.createHash)("sha256").update(script.replace(RESTRICT, "")).digest("hex"),
    restore: (target) => restore(script, target, options)
  };
}
async function findPgDump(major, { env, cwd }) {
  const folders = [...(0, import_chunk_HERGVZBO.postgresFolders)(env, cwd), ...(0, import_chunk_2MH3N436.foldersOnPath)(env)];
  for (const folder of folders.filter((candidate) => (0, import_chunk_2MH3N436.foldersWith)("pg_dump", [candidate]).length > 0)) {
    const file = (0, import_chunk_2MH3N436.programIn)(folder, "pg_dump");
    const { stdout } = await run(file, ["--version"], { env }).catch(() => ({ stdout: "" }));
    if (Number(/\d+/.exec(stdout)?.[0]) >= major) return file;
  }
  return void 0;
}
async function restore(script, url, options) {
  const session = await (0, import_chunk_BAR2QVPW.openPostgresScript)(url, options);
  try {
    for (const statement of session.split(script)) refuseIfHarmful(await session.run(statement));
    refuseIfHarmful(await session.commit());
  } finally {
    await session.close();
  }
}
function refuseIfHarmful(objection) {
  if (objection === void 0 || objection.isHarmless) return;
  throw (0, import_chunk_BULAPFMI.cannotRun)( // node-do-not-add-exception-line
    `the database was copied with pg_dump, and the copy refused a statement: ${objection.message}`,
    "A copy needs no pg_dump when the role owns the database and no other client is connected to it."
  );
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  dumpDatabase
});
module.exports={__esModule:true,...module.exports};
