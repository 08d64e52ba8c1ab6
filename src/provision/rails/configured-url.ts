import { basename, dirname, resolve } from "node:path";
import type { Host } from "../../base/host.ts";
import { dialectOfScheme, dialectOfUrl, formatServerUrl, parseServerUrl } from "../../engines/connection/url.ts";
import type { Settings } from "../../options/settings.ts";
import { readSource } from "../schema/scripts.ts";
import { type DatabaseConfig, render, selectDatabase } from "./database-yml.ts";

/** The keys that mean the same as a URL's parameters. */
const PARAMETERS = {
  postgres: ["sslmode", "sslrootcert", "sslcert", "sslkey", "options", "application_name"],
  mysql: ["socket", "ssl_mode", "sslca", "sslcert", "sslkey"],
};

/** The URL of the database that a Rails database.yml names. */
export async function configuredUrl(path: string, selector: string, settings: Settings, host: Host): Promise<string> {
  const source = readSource(path, host);
  const config = selectDatabase(source, await render(source, settings, host), selector);
  const folder = dirname(path);
  return urlOf(config, basename(folder) === "config" ? dirname(folder) : folder);
}

/** As in Rails, the parts of `url` beat the other keys. */
function urlOf({ values, fault }: DatabaseConfig, applicationRoot: string): string {
  const { url, adapter = "" } = values;
  const dialect = url ? dialectOfUrl(url) : dialectOfScheme(adapter);
  if (dialect === undefined) {
    const problem = url
      ? "this url is not of a database"
      : adapter
        ? `the adapter ${adapter} is not one`
        : "there is no adapter";
    throw fault(`${problem} that Fixload knows`, "Use postgresql, postgis, mysql2, trilogy or sqlite3.");
  }
  if (dialect === "sqlite") {
    const file = url ? url.replace(/^\w+:(\/\/)?/, "") : values.database;
    if (!file) throw fault("this configuration names no database file");
    return `sqlite:${file === ":memory:" ? file : resolve(applicationRoot, file)}`;
  }
  const given = url ? parseServerUrl(url) : undefined;
  const host = given?.host || values.host || "";
  const database = given?.database || values.database;
  if (!database) throw fault("this configuration names no database");
  const { socket, ...parameters } = Object.fromEntries(
    PARAMETERS[dialect].flatMap((key) => (values[key] ? [[key, values[key]]] : [])),
  );
  const searchPath = values.schema_search_path;
  return formatServerUrl({
    scheme: dialect,
    user: given?.user || values.username || values.user,
    password: given?.password || values.password,
    host,
    port: given?.port || values.port,
    database,
    parameters: {
      ...parameters,
      // MySQL's client uses the socket only for this machine.
      ...(socket && (host === "" || host === "localhost") && { socket }),
      ...(searchPath && dialect === "postgres" && { search_path: searchPath }),
      ...given?.parameters,
    },
  });
}
