import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { RowDataPacket } from "mysql2/promise";
import { at } from "../../base/certain.ts";
import type { Environment } from "../../base/host.ts";
import type { ConnectOptions } from "../connection/connection.ts";
import type { Identity, InstalledServer, Program, Site } from "../hosting.ts";
import { foldersOnPath, foldersWith, homebrewFolders, programIn, versionedFolders } from "../installed-programs.ts";
import { connectMysql } from "./connect.ts";
import { quoteName, quoteText } from "./values.ts";

const IS_WINDOWS = process.platform === "win32";
/** Never for MariaDB's installer, which would give that user a folder of the installation itself. */
const AS_THIS_USER = process.getuid?.() === 0 ? ["--user=root"] : [];
/** The longest path that a Unix socket may have on every system. */
const LONGEST_SOCKET = 103;

/** They trade safety in a crash for speed. With `loose`, a server passes over a flag that it does not know. */
const FAST_FLAGS = [
  "--innodb-flush-log-at-trx-commit=0",
  "--skip-innodb-doublewrite",
  "--loose-innodb-log-file-size=16M",
  "--loose-debug-no-sync",
  ...(IS_WINDOWS ? [] : ["--loose-innodb-flush-method=nosync"]),
];

const SERVER_FLAGS = [
  "--bind-address=127.0.0.1",
  "--character-set-server=utf8mb4",
  "--skip-log-bin",
  "--skip-performance-schema",
  // MySQL 8 would open a second port, and on Windows run the server as a child of the process that is started.
  "--loose-mysqlx=OFF",
  ...(IS_WINDOWS ? ["--console", "--loose-no-monitor"] : []),
];

export function findInstalledMysql(env: Environment): InstalledServer | undefined {
  // MariaDB installs mysqld too, as a link.
  const [programs] = mysqlFolders(env).flatMap((folder) => [
    ...foldersWith("mariadbd", [folder]),
    ...foldersWith("mysqld", [folder]),
  ]);
  if (programs === undefined) return undefined;
  const isMariaDb = existsSync(programIn(programs, "mariadbd"));
  const server = programIn(programs, isMariaDb ? "mariadbd" : "mysqld");
  // MySQL would not start without the folder for exports that its build names.
  const ownFlags = [...AS_THIS_USER, ...(isMariaDb ? [] : ["--secure-file-priv=NULL"])];
  return {
    product: isMariaDb ? "mariadb" : "mysql",
    programs,
    refusesRoot: false,
    isConfined: server === "/usr/sbin/mysqld" && existsSync("/etc/apparmor.d/usr.sbin.mysqld"),
    stopSignal: "SIGKILL",
    initialise: (site) =>
      site.run(
        isMariaDb
          ? mariaDbInstaller(site)
          : { file: server, args: [...flags(site), ...ownFlags, "--initialize-insecure"] },
      ),
    serve: (site, port) => ({ file: server, args: [...serverFlags(site, port), ...ownFlags] }),
    finish: async (url, options) => void (await identifyMysql(url, options)),
  };
}

/** Where the server may be, the best place first. MYSQLBIN rules out all others. */
function mysqlFolders(env: Environment): string[] {
  if (env.MYSQLBIN) return [env.MYSQLBIN];
  const { ProgramFiles: programFiles } = env;
  return [
    ...foldersOnPath(env),
    ...["/usr/sbin", "/usr/libexec", "/usr/local/mysql/bin"],
    ...homebrewFolders(/^(mysql|mariadb)(@|$)/, env),
    ...(programFiles ? versionedFolders(join(programFiles, "MySQL"), /^MySQL Server/) : []),
    ...(programFiles ? versionedFolders(programFiles, /^MariaDB/) : []),
  ];
}

function mariaDbInstaller(site: Site): Program {
  const root = dirname(site.programs);
  const folders = [site.programs, join(root, "bin"), join(root, "scripts")];
  const [folder = site.programs] = foldersWith("mariadb-install-db", folders);
  const file = programIn(folder, "mariadb-install-db");
  if (IS_WINDOWS) return { file, args: [`--datadir=${join(site.folder, "data")}`] };
  return { file, args: [...flags(site), "--skip-test-db", "--skip-name-resolve"] };
}

function flags({ folder }: Site): string[] {
  return [
    "--no-defaults",
    `--datadir=${join(folder, "data")}`,
    // Servers that share a temporary folder delete each other's tables as they start.
    `--tmpdir=${folder}`,
    ...FAST_FLAGS,
  ];
}

function serverFlags(site: Site, port: number): string[] {
  const { user, password, database } = site.login;
  // The server runs this before it takes connections, so there is no moment without a password.
  const firstStatements = [
    `DROP USER IF EXISTS ${user}@'127.0.0.1', ${user}@'::1';`,
    `ALTER USER ${user}@localhost IDENTIFIED BY ${quoteText(password)};`,
    `CREATE DATABASE IF NOT EXISTS ${quoteName(database)};\n`,
  ];
  const socket = join(site.folder, "socket");
  return [
    ...flags(site),
    ...SERVER_FLAGS,
    `--port=${port}`,
    // A relative path starts at the data directory.
    ...(IS_WINDOWS ? [] : [`--socket=${Buffer.byteLength(socket) > LONGEST_SOCKET ? "socket" : socket}`]),
    `--init-file=${site.write("first.sql", firstStatements.join("\n"))}`,
  ];
}

export async function identifyMysql(url: string, options: ConnectOptions): Promise<Identity> {
  const connection = await connectMysql(url, options);
  try {
    const [rows] = await connection.query<RowDataPacket[]>("SELECT VERSION() AS version");
    const version: string = at(rows, 0).version;
    return { name: /mariadb/i.test(version) ? "MariaDB" : "MySQL", version: version.replace(/-.*/, "") };
  } finally {
    await connection.end();
  }
}
