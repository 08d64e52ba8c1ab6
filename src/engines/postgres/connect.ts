import { existsSync } from "node:fs";
import { userInfo } from "node:os";
import pg from "pg";
import type { Environment } from "../../base/host.ts";
import { cannotRun, codeOf, messageOf } from "../../findings/error.ts";
import type { ConnectOptions } from "../connection/connection.ts";
import { dial, type Refusal } from "../connection/retry.ts";
import { TLS_MODES, type TlsMode, type TlsRequest, tlsChoices } from "../connection/tls.ts";
import { parseServerUrl, portOf } from "../connection/url.ts";
import { passwordFromFile } from "./password-file.ts";
import { quoteName } from "./values.ts";

/** Where libpq would connect for a URL and an environment. */
export interface PostgresAddress {
  /** A name, an address, or the folder of a socket. */
  readonly host: string;
  readonly port: number;
  readonly user: string;
  readonly password: string;
  readonly database: string;
  /** Settings for the session, as `-c name=value`. */
  readonly options: string;
  readonly searchPath: string | undefined;
  readonly applicationName: string;
  readonly tls: TlsRequest;
}

const SOCKET_FOLDERS = ["/var/run/postgresql", "/tmp"];

export async function connectPostgres(url: string, options: ConnectOptions): Promise<pg.Client> {
  const address = postgresAddress(url, options.env);
  const { host, port, user, database } = address;
  const isSocket = host.startsWith("/");
  return dial({
    server: `PostgreSQL at ${isSocket ? socketPath(host, port) : `${host}:${port}`} as ${user}`,
    choices: isSocket ? [false] : tlsChoices(address.tls, host, options.cwd),
    timeoutSeconds: options.timeoutSeconds,
    refusalOf,
    async attempt(tls, milliseconds) {
      const client = new pg.Client({
        host,
        port,
        user,
        database,
        password: () => address.password || passwordFromFile(address, options),
        options: address.options,
        application_name: address.applicationName,
        ssl: tls && { ...tls, ...(!tls.verifyIdentity && { checkServerIdentity: () => undefined }) },
        enableChannelBinding: true,
        connectionTimeoutMillis: milliseconds,
        keepAlive: true,
      });
      // A lost connection also rejects the next query. Unheard, the event would end the process.
      client.on("error", () => {});
      try {
        await client.connect();
        return client;
      } catch (error) {
        client.connection.stream.destroy();
        throw error;
      }
    },
  });
}

export function postgresAddress(url: string, env: Environment): PostgresAddress {
  const { parameters, ...parts } = parseServerUrl(url);
  const port = portOf(parameters.port || parts.port || env.PGPORT || 5432);
  const user = parameters.user || parts.user || env.PGUSER || env.USER || userInfo().username;
  const caFile = parameters.sslrootcert || env.PGSSLROOTCERT;
  // Prisma names a schema, and Go's drivers a search path.
  const searchPath = parameters.search_path || (parameters.schema && quoteName(parameters.schema)) || undefined;
  const searchOption =
    searchPath && parameters.schema !== "public" && `-c search_path=${searchPath.replace(/[\\ ]/g, "\\$&")}`;
  return {
    host: parameters.host || parts.host || env.PGHOST || env.PGHOSTADDR || defaultHost(port),
    port,
    user,
    password: parameters.password || parts.password || env.PGPASSWORD || "",
    database: parameters.dbname || parts.database || env.PGDATABASE || user,
    options: [parameters.options || env.PGOPTIONS, searchOption].filter(Boolean).join(" "),
    searchPath,
    applicationName: parameters.application_name || env.PGAPPNAME || "fixload",
    tls: {
      mode: tlsMode(parameters, env) ?? (caFile === "system" ? "verify-full" : undefined),
      caFile: caFile === "system" ? undefined : caFile,
      certificateFile: parameters.sslcert || env.PGSSLCERT,
      keyFile: parameters.sslkey || env.PGSSLKEY,
    },
  };
}

function tlsMode(parameters: Readonly<Record<string, string>>, env: Environment): TlsMode | undefined {
  const given = parameters.sslmode || (["true", "1"].includes(parameters.ssl ?? "") ? "require" : env.PGSSLMODE);
  if (!given) return undefined;
  const mode = given === "no-verify" ? "require" : TLS_MODES.find((known) => known === given);
  if (mode === undefined) throw cannotRun(`"${given}" is not an sslmode`, `Use one of ${TLS_MODES.join(", ")}.`);
  return mode;
}

function defaultHost(port: number): string {
  return SOCKET_FOLDERS.find((folder) => existsSync(socketPath(folder, port))) ?? "localhost";
}

function socketPath(folder: string, port: number): string {
  return `${folder}/.s.PGSQL.${port}`;
}

function refusalOf(error: unknown): Refusal {
  const code = codeOf(error);
  const message = messageOf(error);
  if (code.startsWith("57P") || /terminated unexpectedly|timeout expired/.test(message)) return "starting";
  if (code === "3D000") return "database";
  if (code.startsWith("28") || code === "42501" || message.includes("password")) return "login";
  if (message.includes("does not support SSL")) return "no-tls";
  return /CERT|SSL|TLS|SIGNATURE/.test(code) ? "tls" : "other";
}
