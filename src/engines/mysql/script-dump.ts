import type { ConnectOptions } from "../connection/connection.ts";
import type { TlsMode } from "../connection/tls.ts";
import type { DumpCommand } from "../script/script-session.ts";
import { mysqlAddress } from "./connect.ts";

/** MariaDB's tools verify the server's certificate unless they are told not to, since version 11.4. */
const UNVERIFIED = "--loose-skip-ssl-verify-server-cert";

/** MySQL's option and MariaDB's for each mode. `loose` has a tool pass over an option that it does not know. */
const TLS_OPTIONS: Readonly<Record<TlsMode, readonly string[]>> = {
  disable: ["--loose-ssl-mode=DISABLED", "--loose-skip-ssl"],
  allow: [UNVERIFIED],
  prefer: [UNVERIFIED],
  require: ["--loose-ssl-mode=REQUIRED", "--loose-ssl", UNVERIFIED],
  "verify-ca": ["--loose-ssl-mode=VERIFY_CA", "--loose-ssl-verify-server-cert"],
  "verify-full": ["--loose-ssl-mode=VERIFY_IDENTITY", "--loose-ssl-verify-server-cert"],
};

export function mysqlDumpCommand(url: string, options: ConnectOptions): DumpCommand {
  const { host, port, socketPath, user, password, database, tls } = mysqlAddress(url, options.env);
  const address = socketPath ? [`--socket=${socketPath}`] : ["--protocol=tcp", `--host=${host}`, `--port=${port}`];
  const files = { "ssl-ca": tls.caFile, "ssl-cert": tls.certificateFile, "ssl-key": tls.keyFile };
  return {
    programs: ["mysqldump", "mariadb-dump"],
    args: [
      "--no-defaults",
      ...address,
      `--user=${user}`,
      ...TLS_OPTIONS[tls.mode ?? "prefer"].filter((option) => !(tls.caFile && option === UNVERIFIED)),
      ...Object.entries(files).flatMap(([name, file]) => (file ? [`--${name}=${file}`] : [])),
      ...["--no-data", "--routines", "--skip-lock-tables", "--no-tablespaces", "--loose-column-statistics=0"],
      // With --databases the script has a USE, so that triggers which name their database are rewritten.
      ...["--default-character-set=utf8mb4", "--databases", "--no-create-db", "--", database],
    ],
    env: { MYSQL_PWD: password },
  };
}
