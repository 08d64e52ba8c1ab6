import type pg from "pg";
import { choiceOf } from "../connection/parameters.ts";

const METHODS = ["none", "password", "md5", "scram-sha-256", "gss", "sspi", "oauth"] as const;

type Method = (typeof METHODS)[number];

/** What libpq's `channel_binding` and `require_auth` demand of the server. */
export interface LoginDemands {
  readonly channelBinding: "disable" | "prefer" | "require";
  /** As it was written. */
  readonly requireAuth: string | undefined;
  /** Those that it allows. */
  readonly methods: readonly Method[];
}

export function readLoginDemands(channelBinding = "prefer", requireAuth?: string): LoginDemands {
  const entries = requireAuth?.split(",") ?? [];
  const named = entries.map((entry) => choiceOf("require_auth", entry.replace(/^!/, ""), METHODS));
  const areExcluded = entries.every((entry) => entry.startsWith("!"));
  return {
    channelBinding: choiceOf("channel_binding", channelBinding, ["disable", "prefer", "require"]),
    requireAuth,
    methods: METHODS.filter((method) => named.includes(method) !== areExcluded),
  };
}

/** The driver logs in however the server asks it to. This follows the exchange, so that it can be broken off. */
export class LoginWatch {
  readonly #demands: LoginDemands;
  readonly #isEncrypted: boolean;
  #method: Method = "none";
  #offersBinding = false;
  #hasServerProved = false;

  constructor(demands: LoginDemands, isEncrypted: boolean) {
    this.#demands = demands;
    this.#isEncrypted = isEncrypted;
  }

  /** To be called before connecting. */
  follow(connection: pg.Connection): void {
    connection.on("authenticationCleartextPassword", () => (this.#method = "password"));
    connection.on("authenticationMD5Password", () => (this.#method = "md5"));
    connection.on("authenticationSASL", ({ mechanisms }: { mechanisms: string[] }) => {
      this.#method = "scram-sha-256";
      this.#offersBinding = this.#isEncrypted && mechanisms.includes("SCRAM-SHA-256-PLUS");
    });
    connection.on("authenticationSASLFinal", () => (this.#hasServerProved = true));
  }

  /** Throws if the password must not be used in the way that the server has asked for. */
  checkRequest(): void {
    const { channelBinding, methods } = this.#demands;
    if (!methods.includes(this.#method)) {
      throw new Error(`the server logs users in by the method ${this.#method}, which require_auth does not allow`);
    }
    if (channelBinding === "require" && !(this.#method === "scram-sha-256" && this.#offersBinding)) {
      throw new Error("channel_binding is required, but the server does not offer SCRAM over TLS");
    }
  }

  /** Throws if the server let the client in without meeting the demands. */
  checkOutcome(): void {
    this.checkRequest();
    if (this.#method === "scram-sha-256" && !this.#hasServerProved) {
      throw new Error("the server broke off the login before it had proved who it is");
    }
  }
}
