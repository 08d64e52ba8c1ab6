import { existsSync } from "node:fs";
import { type Connection, createConnection } from "mysql2/promise";
import type { Environment } from "../../base/host.ts";
import { cannotRun, codeOf } from "../../findings/error.ts";
import type { ConnectOptions } from "../connection/connection.ts";
import { choiceOf, type ParameterReader, plainName, readParameters } from "../connection/parameters.ts";
import { dial, type Refusal } from "../connection/retry.ts";
import { isLoopback, strictest, type TlsMode, type TlsRequest, tlsChoices, tlsRequest } from "../connection/tls.ts";
import { parseServerUrl, portOf } from "../connection/url.ts";
import { MYSQL_PARAMETERS } from "./connect-parameters.ts";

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

/** What JDBC, Ruby's mysql2 and PyMySQL demand with a parameter that is true. */
const TLS_SWITCHES: Readonly<Record<string, TlsMode>> = {
  useSSL: "prefer",
  requireSSL: "require",
  verifyServerCertificate: "verify-ca",
  sslverify: "verify-full",
  ssl_verify_cert: "verify-ca",
  ssl_verify_identity: "verify-full",
};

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
  const parameter = readParameters(parts.parameters, MYSQL_PARAMETERS);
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
    tls: tlsRequest({
      mode: readTlsMode(parameter),
      caFile: parameter("sslca"),
      certificateFile: parameter("sslcert"),
      keyFile: parameter("sslkey"),
    }),
    allowPublicKeyRetrieval: isLoopback(host) || isSet(parameter, "allowPublicKeyRetrieval"),
  };
}

function defaultSocket(env: Environment): string | undefined {
  return env.MYSQL_HOST ? undefined : env.MYSQL_UNIX_PORT || USUAL_SOCKETS.find((path) => existsSync(path));
}

function readTlsMode(parameter: ParameterReader): TlsMode | undefined {
  const named = ["ssl-mode", "sslaccept", "ssl", "tls"].map((name) => tlsMode(parameter(name)));
  if (named[0] === "disable") return "disable";
  const implied = Object.entries(TLS_SWITCHES).map(([name, mode]) => (isSet(parameter, name) ? mode : undefined));
  return strictest([...named, ...implied]);
}

function tlsMode(given: string | undefined): TlsMode | undefined {
  if (given === undefined) return undefined;
  const mode = TLS_MODES.get(plainName(given));
  if (mode !== undefined) return mode;
  const help = /amazon/i.test(given)
    ? "Download Amazon's bundle of authorities, and write ssl-mode=VERIFY_IDENTITY&ssl-ca=FILE."
    : "Use DISABLED, PREFERRED, REQUIRED, VERIFY_CA or VERIFY_IDENTITY.";
  throw cannotRun(`"${given}" is not an ssl-mode`, help);
}

function isSet(parameter: ParameterReader, name: string): boolean {
  const value = choiceOf(name, parameter(name)?.toLowerCase() ?? "false", ["true", "false", "1", "0"]);
  return value === "true" || value === "1";
}
