import tls from "node:tls";
import type { ConnectOptions } from "../connection/connection.ts";
import type { DumpCommand } from "../script/script-session.ts";
import { postgresAddress } from "./connect-address.ts";

const LEFT_OUT = ["owner", "privileges", "publications", "subscriptions", "security-labels", "tablespaces"];

export function pgDumpCommand(url: string, options: ConnectOptions): DumpCommand {
  const address = postgresAddress(url, options.env);
  const { mode, caFile, certificateFile, keyFile, minVersion } = address.tls;
  const variables = {
    PGHOST: address.host,
    PGPORT: String(address.port),
    PGUSER: address.user,
    PGPASSWORD: address.password,
    PGPASSFILE: address.passwordFile,
    PGDATABASE: address.database,
    PGSSLMODE: mode,
    PGSSLROOTCERT: caFile,
    PGSSLCERT: certificateFile,
    PGSSLKEY: keyFile,
    PGSSLMINPROTOCOLVERSION: minVersion,
    PGCHANNELBINDING: address.login.channelBinding,
    PGREQUIREAUTH: address.login.requireAuth,
    PGCONNECT_TIMEOUT: String(Math.ceil(options.timeoutSeconds)),
  };
  return {
    programs: ["pg_dump"],
    args: ["--schema-only", "--encoding=UTF8", "--no-password", ...LEFT_OUT.map((part) => `--no-${part}`)],
    env: Object.fromEntries(Object.entries(variables).filter((pair): pair is [string, string] => Boolean(pair[1]))),
    // pg_dump knows no authorities of its own, so it is given those that Fixload's connections trust.
    files: mode?.startsWith("verify") && !caFile ? { PGSSLROOTCERT: trustedAuthorities().join("\n") } : {},
  };
}

/** Node 20 cannot list those that NODE_EXTRA_CA_CERTS adds. */
function trustedAuthorities(): readonly string[] {
  return tls.getCACertificates?.() ?? tls.rootCertificates;
}
