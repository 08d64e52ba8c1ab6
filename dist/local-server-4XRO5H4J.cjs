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
  findInstalledMysql: () => findInstalledMysql,
  identifyMysql: () => identifyMysql
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_2MH3N436 = require("./chunk-2MH3N436.cjs");
var import_chunk_E3QVYNNE = require("./chunk-E3QVYNNE.cjs");
var import_chunk_DLAAQ46D = require("./chunk-DLAAQ46D.cjs");
var import_chunk_7MG3H3SO = require("./chunk-7MG3H3SO.cjs");
var import_chunk_JXFWYZ47 = require("./chunk-JXFWYZ47.cjs");
var import_chunk_3HGJMKTK = require("./chunk-3HGJMKTK.cjs");
var import_chunk_HBJOUEMC = require("./chunk-HBJOUEMC.cjs");
var import_chunk_Y6KEPDHZ = require("./chunk-Y6KEPDHZ.cjs");
var import_chunk_PWP3EM66 = require("./chunk-PWP3EM66.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_OS4HM3WS = require("./chunk-OS4HM3WS.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
var import_chunk_ZABRTC2J = require("./chunk-ZABRTC2J.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var IS_WINDOWS = process.platform === "win32";
var AS_THIS_USER = process.getuid?.() === 0 ? ["--user=root"] : [];
var LONGEST_SOCKET = 103;
var FAST_FLAGS = [
  "--innodb-flush-log-at-trx-commit=0",
  "--skip-innodb-doublewrite",
  "--loose-innodb-log-file-size=16M",
  "--loose-debug-no-sync",
  ...IS_WINDOWS ? [] : ["--loose-innodb-flush-method=nosync"]
];
var SERVER_FLAGS = [
  "--bind-address=127.0.0.1",
  "--character-set-server=utf8mb4",
  "--skip-log-bin",
  "--skip-performance-schema",
  // MySQL 8 would open a second port, and on Windows run the server as a child of the process that is started.
  "--loose-mysqlx=OFF",
  ...IS_WINDOWS ? ["--console", "--loose-no-monitor"] : []
];
function findInstalledMysql(env) {
  const [programs] = mysqlFolders(env).flatMap((folder) => [
    ...(0, import_chunk_2MH3N436.foldersWith)("mariadbd", [folder]),
    ...(0, import_chunk_2MH3N436.foldersWith)("mysqld", [folder])
  ]);
  if (programs === void 0) return void 0;
  const isMariaDb = (0, import_node_fs.existsSync)((0, import_chunk_2MH3N436.programIn)(programs, "mariadbd"));
  const server = (0, import_chunk_2MH3N436.programIn)(programs, isMariaDb ? "mariadbd" : "mysqld");
  const ownFlags = [...AS_THIS_USER, ...isMariaDb ? [] : ["--secure-file-priv=NULL"]];
  return {
    product: isMariaDb ? "mariadb" : "mysql",
    programs,
    refusesRoot: false,
    isConfined: server === "/usr/sbin/mysqld" && (0, import_node_fs.existsSync)("/etc/apparmor.d/usr.sbin.mysqld"),
    stopSignal: "SIGKILL",
    initialise: (site) => site.run(
      isMariaDb ? mariaDbInstaller(site) : { file: server, args: [...flags(site), ...ownFlags, "--initialize-insecure"] }
    ),
    serve: (site, port) => ({ file: server, args: [...serverFlags(site, port), ...ownFlags] }),
    finish: async (url, options) => void await identifyMysql(url, options)
  };
}
function mysqlFolders(env) {
  if (env.MYSQLBIN) return [env.MYSQLBIN];
  const { ProgramFiles: programFiles } = env;
  return [
    ...(0, import_chunk_2MH3N436.foldersOnPath)(env),
    ...["/usr/sbin", "/usr/libexec", "/usr/local/mysql/bin"],
    ...(0, import_chunk_2MH3N436.homebrewFolders)(/^(mysql|mariadb)(@|$)/, env),
    ...programFiles ? (0, import_chunk_2MH3N436.versionedFolders)((0, import_node_path.join)(programFiles, "MySQL"), /^MySQL Server/) : [],
    ...programFiles ? (0, import_chunk_2MH3N436.versionedFolders)(programFiles, /^MariaDB/) : []
  ];
}
function mariaDbInstaller(site) {
  const root = (0, import_node_path.dirname)(site.programs);
  const folders = [site.programs, (0, import_node_path.join)(root, "bin"), (0, import_node_path.join)(root, "scripts")];
  const [folder = site.programs] = (0, import_chunk_2MH3N436.foldersWith)("mariadb-install-db", folders);
  const file = (0, import_chunk_2MH3N436.programIn)(folder, "mariadb-install-db");
  if (IS_WINDOWS) return { file, args: [`--datadir=${(0, import_node_path.join)(site.folder, "data")}`] };
  return { file, args: [...flags(site), "--skip-test-db", "--skip-name-resolve"] };
}
function flags({ folder }) {
  return [
    "--no-defaults",
    `--datadir=${(0, import_node_path.join)(folder, "data")}`,
    // Servers that share a temporary folder delete each other's tables as they start.
    `--tmpdir=${folder}`,
    ...FAST_FLAGS
  ];
}
function serverFlags(site, port) {
  const { user, password, database } = site.login;
  const firstStatements = [
    `DROP USER IF EXISTS ${user}@'127.0.0.1', ${user}@'::1';`,
    `ALTER USER ${user}@localhost IDENTIFIED BY ${(0, import_chunk_Y6KEPDHZ.quoteText)(password)};`,
    `CREATE DATABASE IF NOT EXISTS ${(0, import_chunk_Y6KEPDHZ.quoteName)(database)};
`
  ];
  const socket = (0, import_node_path.join)(site.folder, "socket");
  return [
    ...flags(site),
    ...SERVER_FLAGS,
    `--port=${port}`,
    // A relative path starts at the data directory.
    ...IS_WINDOWS ? [] : [`--socket=${Buffer.byteLength(socket) > LONGEST_SOCKET ? "socket" : socket}`],
    `--init-file=${site.write("first.sql", firstStatements.join("\n"))}`
  ];
}
async function identifyMysql(url, options) {
  const connection = await (0, import_chunk_E3QVYNNE.connectMysql)(url, options);
  try {
    const [rows] = await connection.query("SELECT VERSION() AS version");
    const version = (0, import_chunk_M3AGD4QW.at)(rows, 0).version;
    return { name: /mariadb/i.test(version) ? "MariaDB" : "MySQL", version: version.replace(/-.*/, "") };
  } finally {
    await connection.end();
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  findInstalledMysql,
  identifyMysql
});
module.exports={__esModule:true,...module.exports};
