import { basename, dirname } from "node:path";
import type { Host } from "../../base/host.ts";
import { formatServerUrl, parseServerUrl } from "../../engines/connection/url.ts";
import { descriptorOf, dialectOfScheme, dialectOfUrl } from "../../engines/registry.ts";
import type { Settings } from "../../options/settings.ts";
import { readSource } from "../schema/scripts.ts";
import { type DatabaseConfig, render, selectDatabase } from "./database-yml.ts";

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
  const { schemes, storage } = descriptorOf(dialect);
  if (storage.kind === "file") {
    const fileUrl = url || (values.database && storage.urlOf(values.database));
    if (!fileUrl) throw fault("this configuration names no database file");
    return storage.urlOf(storage.pathOf(fileUrl, applicationRoot));
  }
  const given = url ? parseServerUrl(url) : undefined;
  const host = given?.host || values.host || "";
  const database = given?.database || values.database;
  if (!database) throw fault("this configuration names no database");
  return formatServerUrl({
    scheme: schemes[0],
    user: given?.user || values.username || values.user,
    password: given?.password || values.password,
    host,
    port: given?.port || values.port,
    database,
    parameters: { ...storage.railsParameters(values, host), ...given?.parameters },
  });
}
