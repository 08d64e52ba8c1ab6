import { existsSync } from "node:fs";
import { userInfo } from "node:os";
import type { Environment } from "../../base/host.ts";
import { cannotRun } from "../../findings/error.ts";
import { choiceOf, type ParameterReader, readParameters } from "../connection/parameters.ts";
import { strictest, TLS_MODES, TLS_VERSIONS, type TlsMode, type TlsRequest, tlsRequest } from "../connection/tls.ts";
import { parseServerUrl, portOf } from "../connection/url.ts";
import { type LoginDemands, readLoginDemands } from "./connect-login.ts";
import { POSTGRES_PARAMETERS } from "./connect-parameters.ts";
import { quoteName } from "./values.ts";

/** Where libpq would connect for a URL and an environment. */
export interface PostgresAddress {
  /** A name, an address, or the folder of a socket. */
  readonly host: string;
  readonly port: number;
  readonly user: string;
  readonly password: string;
  readonly passwordFile: string | undefined;
  readonly database: string;
  /** Settings for the session, as `-c name=value`. */
  readonly options: string | undefined;
  /** The value for `search_path`. */
  readonly searchPath: string | undefined;
  readonly applicationName: string;
  readonly tls: TlsRequest;
  readonly login: LoginDemands;
}

const SOCKET_FOLDERS = ["/var/run/postgresql", "/tmp"];

/** What other clients write for libpq's modes, in `sslmode`, `ssl` and Prisma's `sslaccept`. */
const OTHER_MODES = new Map<string, TlsMode>([
  ["no-verify", "require"],
  ["true", "require"],
  ["1", "require"],
  ["false", "disable"],
  ["0", "disable"],
  ["strict", "verify-full"],
  ["accept_invalid_certs", "prefer"],
]);

export function postgresAddress(url: string, env: Environment): PostgresAddress {
  const parts = parseServerUrl(url);
  const parameter = readParameters(parts.parameters, POSTGRES_PARAMETERS);
  const port = portOf(parameter("port") || parts.port || env.PGPORT || 5432);
  const user = parameter("user") || parts.user || env.PGUSER || env.USER || userInfo().username;
  // For Prisma a schema is one exact name. The other clients take a list, in which names fold to lower case.
  const schema = parameter("schema");
  const encryption = parameter("gssencmode") || env.PGGSSENCMODE || "prefer";
  if (choiceOf("gssencmode", encryption, ["disable", "prefer", "require"]) === "require") {
    throw cannotRun("Fixload does not support gssencmode=require", "Take it out, and use sslmode=verify-full.");
  }
  return {
    host: parameter("hostaddr", "host") || parts.host || env.PGHOST || env.PGHOSTADDR || defaultHost(port),
    port,
    user,
    password: parameter("password") || parts.password || env.PGPASSWORD || "",
    passwordFile: parameter("passfile") || env.PGPASSFILE,
    database: parameter("dbname", "database") || parts.database || env.PGDATABASE || user,
    options: parameter("options") || env.PGOPTIONS,
    searchPath: parameter("search_path", "currentSchema", "schema_search_path") ?? (schema && asName(schema)),
    applicationName: parameter("application_name") || env.PGAPPNAME || "fixload",
    tls: readTls(parameter, env),
    login: readLoginDemands(
      parameter("channel_binding") || env.PGCHANNELBINDING || undefined,
      parameter("require_auth") || env.PGREQUIREAUTH || undefined,
    ),
  };
}

export function socketPath(folder: string, port: number): string {
  return `${folder}/.s.PGSQL.${port}`;
}

function asName(name: string): string {
  return /^[a-z_][a-z0-9_]*$/.test(name) ? name : quoteName(name);
}

function readTls(parameter: ParameterReader, env: Environment): TlsRequest {
  const authority = parameter("sslrootcert") || env.PGSSLROOTCERT;
  const named = tlsMode(parameter("sslmode", "ssl") || env.PGSSLMODE);
  const accepted = tlsMode(parameter("sslaccept"));
  const mode = named === "disable" ? named : strictest([named, accepted]);
  const minVersion = parameter("ssl_min_protocol_version") || env.PGSSLMINPROTOCOLVERSION;
  return tlsRequest({
    mode: mode ?? (authority === "system" ? "verify-full" : undefined),
    caFile: authority === "system" ? undefined : authority,
    certificateFile: parameter("sslcert") || env.PGSSLCERT,
    keyFile: parameter("sslkey") || env.PGSSLKEY,
    minVersion: minVersion ? choiceOf("ssl_min_protocol_version", minVersion, TLS_VERSIONS) : undefined,
  });
}

function tlsMode(given: string | undefined): TlsMode | undefined {
  if (!given) return undefined;
  const mode = OTHER_MODES.get(given) ?? TLS_MODES.find((known) => known === given);
  if (mode === undefined) throw cannotRun(`"${given}" is not an sslmode`, `Use one of ${TLS_MODES.join(", ")}.`);
  return mode;
}

function defaultHost(port: number): string {
  return SOCKET_FOLDERS.find((folder) => existsSync(socketPath(folder, port))) ?? "localhost";
}
