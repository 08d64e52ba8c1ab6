import pg from "pg";
import { codeOf, messageOf } from "../../findings/error.ts";
import type { ConnectOptions } from "../connection/connection.ts";
import { dial, type Refusal } from "../connection/retry.ts";
import { type Tls, tlsChoices } from "../connection/tls.ts";
import { type PostgresAddress, postgresAddress, socketPath } from "./connect-address.ts";
import { LoginWatch } from "./connect-login.ts";
import { passwordFromFile } from "./password-file.ts";

export { postgresAddress };

/** What PgBouncer and RDS Proxy say to a client that sends settings as it connects. */
const REFUSES_OPTIONS = /unsupported startup parameter|command-line options/i;

export async function connectPostgres(url: string, options: ConnectOptions): Promise<pg.Client> {
  const address = postgresAddress(url, options.env);
  const { host, port, user, searchPath } = address;
  const isSocket = host.startsWith("/");
  return dial({
    server: `PostgreSQL at ${isSocket ? socketPath(host, port) : `${host}:${port}`} as ${user}`,
    choices: isSocket ? [false] : tlsChoices(address.tls, host, options.cwd),
    timeoutSeconds: options.timeoutSeconds,
    refusalOf,
    async attempt(tls, milliseconds) {
      if (searchPath === undefined) return logIn(address, tls, milliseconds, options);
      // Fixload sets the path in each of its transactions. As a start-up option it also serves a test's own queries.
      const withPath = [address.options, `-c search_path=${searchPath.replace(/[\\ ]/g, "\\$&")}`].join(" ").trim();
      try {
        return await logIn({ ...address, options: withPath }, tls, milliseconds, options);
      } catch (error) {
        if (!REFUSES_OPTIONS.test(messageOf(error))) throw error;
        return logIn(address, tls, milliseconds, options);
      }
    },
  });
}

async function logIn(
  address: PostgresAddress,
  tls: Tls | false,
  milliseconds: number,
  options: ConnectOptions,
): Promise<pg.Client> {
  const { host, port, user, database, login } = address;
  const watch = new LoginWatch(login, tls !== false);
  const client = new pg.Client({
    host,
    port,
    user,
    database,
    password() {
      watch.checkRequest();
      return address.password || passwordFromFile(address, options);
    },
    options: address.options,
    application_name: address.applicationName,
    ssl: tls && { ...tls, ...(!tls.verifyIdentity && { checkServerIdentity: () => undefined }) },
    enableChannelBinding: login.channelBinding !== "disable",
    connectionTimeoutMillis: milliseconds,
    keepAlive: true,
  });
  // A lost connection also rejects the next query. Unheard, the event would end the process.
  client.on("error", () => {});
  watch.follow(client.connection);
  try {
    await client.connect();
    watch.checkOutcome();
    return client;
  } catch (error) {
    client.connection.stream.destroy();
    throw error;
  }
}

function refusalOf(error: unknown): Refusal {
  const code = codeOf(error);
  const message = messageOf(error);
  if (code.startsWith("57P") || /terminated unexpectedly|timeout expired/.test(message)) return "starting";
  if (code === "3D000") return "database";
  if (/channel_binding|require_auth/.test(message)) return "login-method";
  if (REFUSES_OPTIONS.test(message)) return "options";
  if (code.startsWith("28") || code === "42501" || /password|authentication failed/.test(message)) return "login";
  if (message.includes("does not support SSL")) return "no-tls";
  return /CERT|SSL|TLS|SIGNATURE/.test(code) ? "tls" : "other";
}
