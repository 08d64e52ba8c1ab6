import { setTimeout as sleep } from "node:timers/promises";
import { cannotRun, codeOf, messageOf } from "../../findings/error.ts";
import type { Tls } from "./tls.ts";

/** Why an attempt failed, in terms that all servers share. */
export type Refusal = "starting" | "login" | "login-method" | "options" | "database" | "no-tls" | "tls" | "other";

export interface Dialling<Connection> {
  /** For messages, such as `PostgreSQL at localhost:5432 as app`. It holds no password. */
  readonly server: string;
  readonly choices: readonly (Tls | false)[];
  readonly timeoutSeconds: number;
  attempt(tls: Tls | false, milliseconds: number): Promise<Connection>;
  /** Asked about every failure that is not the network's. */
  refusalOf(error: unknown): Refusal;
}

/** A port that Docker has published accepts a connection and drops it until the server behind it listens. */
const NOT_YET = new Set(["ECONNREFUSED", "ECONNRESET", "EPIPE", "ENOENT", "ETIMEDOUT", "EHOSTUNREACH", "EAI_AGAIN"]);
const SHORTEST_ATTEMPT = 3000;

const HELP: Readonly<Record<Refusal, string | undefined>> = {
  starting: "Check the host and port, and that the server runs. If it starts slowly, raise connect-timeout.",
  login: "Check the user and the password, and that the user may use this database from here.",
  "login-method":
    "Check that this is the right server, and that it has TLS and SCRAM passwords. The password was not sent.",
  options: "A pooler takes no settings from a client that connects. Take options out of the URL, and unset PGOPTIONS.",
  database: "Create the database first, or check its name in the URL.",
  "no-tls": "Turn TLS on in the server, or take the demand for it out of the URL.",
  tls: "Name the authority that signed the server's certificate in the URL: sslrootcert=FILE for PostgreSQL, ssl-ca=FILE for MySQL.",
  other: undefined,
};

/** Waits for a server that is starting, and gives up at once on one that has said no. */
export async function dial<Connection>(dialling: Dialling<Connection>): Promise<Connection> {
  const { server, choices, timeoutSeconds } = dialling;
  const deadline = Date.now() + timeoutSeconds * 1000;
  for (let pause = 50; ; pause = Math.min(pause * 1.5, 500)) {
    const failures: { refusal: Refusal; error: unknown }[] = [];
    for (const tls of choices) {
      try {
        return await dialling.attempt(tls, Math.max(deadline - Date.now(), SHORTEST_ATTEMPT));
      } catch (error) {
        const refusal = NOT_YET.has(codeOf(error)) ? "starting" : dialling.refusalOf(error);
        failures.push({ refusal, error });
        if (refusal === "starting" || refusal === "database") break;
      }
    }
    // That one of two ways had no TLS says less than what the server answered on the other.
    const { refusal = "other", error } = failures.findLast((one) => !one.refusal.endsWith("tls")) ?? failures[0] ?? {};
    if (refusal !== "starting" || Date.now() + pause > deadline) {
      const waited = refusal === "starting" ? ` within ${timeoutSeconds} s` : "";
      throw cannotRun(`cannot connect to ${server}${waited}: ${reasonOf(error)}`, helpFor(refusal, error));
    }
    await sleep(pause);
  }
}

/** A name with several addresses fails with an AggregateError that has no message. */
function reasonOf(error: unknown): string {
  return messageOf(error instanceof AggregateError ? error.errors.at(-1) : error) || codeOf(error);
}

function helpFor(refusal: Refusal, error: unknown): string | undefined {
  if (codeOf(error) !== "ENOTFOUND") return HELP[refusal];
  return "Check the host's name. A workflow's service is at localhost, unless the job itself runs in a container.";
}
