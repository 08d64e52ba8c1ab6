import { existsSync } from "node:fs";
import { type Connection, createConnection } from "mysql2/promise";
import type { Environment } from "../../base/host.ts";
import { cannotRun, codeOf } from "../../findings/error.ts";
import type { ConnectOptions } from "../connection/connection.ts";
import { dial, type Refusal } from "../connection/retry.ts";
import { isLoopback, type TlsMode, type TlsRequest, tlsChoices } from "../connection/tls.ts";
import { parseServerUrl, portOf } from "../connection/url.ts";

export interface MysqlAddress {
  readonly host: string;
  readonly port: number;
  readonly socketPath: string | undefined;
  readonly user: string;
  readonly password: string;
  readonly database: string;
  readonly tls: TlsRequest;
  /** Without TLS, MySQL 8's caching_sha2_password needs the server's key, which a man in the middle could replace. */
  readonly allowPublicKeyRetrieval: boolean;
}

/** The values of `ssl-mode` (MySQL), `tls` (Go), `sslaccept` (Prisma) and `ssl` (Node). */
const TLS_MODES = new Map<string, TlsMode>([
  ["disabled", "disable"],
  ["disable", "disable"],
  ["false", "disable"],
  ["preferred", "prefer"],
  ["prefer", "prefer"],
  ["required", "require"],
  ["require", "require"],
  ["skipverify", "require"],
  ["acceptinvalidcerts", "require"],
  ['{"rejectunauthorized":false}', "require"],
  ["verifyca", "verify-ca"],
  ["verifyidentity", "verify-full"],
  ["verifyfull", "verify-full"],
  ["strict", "verify-full"],
  ["true", "verify-full"],
  ["{}", "verify-full"],
  ['{"rejectunauthorized":true}', "verify-full"],
]);

const USUAL_SOCKETS = ["/var/run/mysqld/mysqld.sock", "/var/lib/mysql/mysql.sock", "/tmp/mysql.sock"];

const REFUSALS: Readonly<Record<string, Refusal>> = {
  PROTOCOL_CONNECTION_LOST: "starting",
  ER_SERVER_SHUTDOWN: "starting",
  ER_ACCESS_DENIED_ERROR: "login",
  ER_ACCESS_DENIED_NO_PASSWORD_ERROR: "login",
  ER_DBACCESS_DENIED_ERROR: "login",
  ER_BAD_DB_ERROR: "database",
  HANDSHAKE_NO_SSL_SUPPORT: "no-tls",
  HANDSHAKE_SSL_ERROR: "tls",
};

export async function connectMysql(url: string, options: ConnectOptions): Promise<Connection> {
  const { tls, ...address } = mysqlAddress(url, options.env);
  const { host, port, socketPath, user } = address;
  return dial({
    server: `MySQL at ${socketPath ?? `${host}:${port}`} as ${user}`,
    choices: socketPath === undefined ? tlsChoices(tls, host, options.cwd) : [false],
    timeoutSeconds: options.timeoutSeconds,
    refusalOf: (error) => REFUSALS[codeOf(error)] ?? "other",
    async attempt(ssl, milliseconds) {
      const connection = await createConnection({
        ...address,
        ...(ssl && { ssl }),
        charset: "UTF8MB4_UNICODE_CI",
        multipleStatements: true,
        flags: ["-LOCAL_FILES"],
        connectTimeout: milliseconds,
      });
      // A lost connection also rejects the next query. Unheard, the event would end the process.
      connection.on("error", () => {});
      return connection;
    },
  });
}

export function mysqlAddress(url: string, env: Environment): MysqlAddress {
  const parts = parseServerUrl(url);
  const given = new Map(Object.entries(parts.parameters).map(([name, value]) => [plain(name), value]));
  const parameter = (...names: string[]): string | undefined => names.map((name) => given.get(name)).find(Boolean);
  if (parts.database === "") throw cannotRun("the MySQL URL names no database", "End it with /DATABASE.");
  const host = parts.host || env.MYSQL_HOST || "localhost";
  const port = portOf(parts.port || env.MYSQL_TCP_PORT || 3306);
  const socketPath =
    parameter("socket", "socketpath", "unixsocket") ?? (parts.host || parts.port ? undefined : defaultSocket(env));
  return {
    host,
    port,
    socketPath: host.startsWith("/") ? host : socketPath || undefined,
    user: parameter("user") ?? (parts.user || "root"),
    password: parameter("password") ?? (parts.password || env.MYSQL_PWD || ""),
    database: parts.database,
    tls: {
      mode: tlsMode(parameter("sslmode", "sslaccept", "ssl", "tls")),
      caFile: parameter("sslca"),
      certificateFile: parameter("sslcert"),
      keyFile: parameter("sslkey"),
    },
    allowPublicKeyRetrieval: isLoopback(host) || parameter("allowpublickeyretrieval") === "true",
  };
}

function defaultSocket(env: Environment): string | undefined {
  return env.MYSQL_HOST ? undefined : env.MYSQL_UNIX_PORT || USUAL_SOCKETS.find((path) => existsSync(path));
}

function tlsMode(given: string | undefined): TlsMode | undefined {
  if (given === undefined) return undefined;
  const mode = TLS_MODES.get(plain(given));
  if (mode !== undefined) return mode;
  throw cannotRun(`"${given}" is not an ssl-mode`, "Use DISABLED, PREFERRED, REQUIRED, VERIFY_CA or VERIFY_IDENTITY.");
}

/** Clients spell one name as `ssl-mode`, `ssl_mode` and `sslMode`. */
function plain(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, "");
}
