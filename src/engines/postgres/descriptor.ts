import { hasMethods } from "../connection/connection.ts";
import { givenKeys } from "../connection/url.ts";
import type { Descriptor } from "../descriptor.ts";
import { hosting } from "./hosting.ts";
import { quoteName, quoteText } from "./values.ts";

const FAST_SETTINGS = ["fsync=off", "synchronous_commit=off", "full_page_writes=off", "max_locks_per_transaction=1024"];

export const postgres: Descriptor = {
  title: "PostgreSQL",
  schemes: ["postgres", "postgresql", "postgis"],
  products: [{ name: "postgres", fileMarks: ["postgres", "postgresql"] }],
  storage: {
    kind: "server",
    usualPort: 5432,
    image: {
      user: "postgres",
      flags: FAST_SETTINGS.flatMap((setting) => ["-c", setting]),
      environment: (password, database) => ({
        POSTGRES_USER: "postgres",
        POSTGRES_PASSWORD: password,
        POSTGRES_DB: database,
        POSTGRES_INITDB_ARGS: "--no-sync",
      }),
    },
    railsParameters: (keys) => ({
      ...givenKeys(keys, [
        "sslmode",
        "sslrootcert",
        "sslcert",
        "sslkey",
        "channel_binding",
        "require_auth",
        "options",
        "application_name",
      ]),
      ...(keys.schema_search_path && { search_path: keys.schema_search_path }),
    }),
  },
  hosting,
  quoteName,
  quoteText,
  acceptsConnection: (connection) => hasMethods(connection, "query", "connect") && !hasMethods(connection, "execute"),
  openEngine: async (options) => (await import("./engine.ts")).openPostgres(options),
  openScript: async (source, options) => (await import("./script.ts")).openPostgresScript(source, options),
  dumpStructure: async (url, options) => (await import("./script-dump.ts")).pgDumpCommand(url, options),
};
