import * as core from "@actions/core";
import { joinUrls } from "../commands/perform.ts";
import { parseServerUrl } from "../engines/connection/url.ts";
import { descriptorOf } from "../engines/registry.ts";
import type { Report } from "../findings/report.ts";
import type { Copies } from "../provision/copies/numbered.ts";
import type { Database } from "../provision/database.ts";
import { rowCount } from "../report/closing-line.ts";

export const OUTPUTS = {
  url: "The database's URL, with its password. A database that the action started is also in `DATABASE_URL`.",
  urls: "With `copies`, the URLs of the copies, separated by spaces. They are also `FIXLOAD_DATABASE_URLS`.",
  host: "The database's host. Empty for SQLite, as are the port, the user and the password.",
  port: "The database's port.",
  user: "The database's user.",
  password: "The user's password.",
  database: "The database's name. For SQLite, the path of its file.",
  order: "The tables in load order, separated by commas.",
  rows: "The number of rows loaded, that `check` would load, or that `verify` expected.",
  errors: "The number of errors.",
  warnings: "The number of warnings.",
  report: "The path of the report as JSON.",
} as const;

export function publishDatabase({ dialect, url, clientUrl = url, connection, isStarted }: Database, cwd: string): void {
  // A database in memory ends with this step.
  if (url === undefined || connection !== undefined) return;
  if (isStarted) core.exportVariable("DATABASE_URL", clientUrl);
  const { storage } = descriptorOf(dialect);
  if (storage.kind === "file") {
    publish({ url, database: storage.pathOf(url, cwd) });
  } else {
    const { host, port, user, password, database } = parseServerUrl(url);
    publish({ url, host, port: port || storage.usualPort, user, password, database });
  }
}

export function publishCopies({ urls, clientUrls }: Copies): void {
  core.exportVariable("FIXLOAD_DATABASE_URLS", joinUrls(clientUrls));
  publish({ urls: joinUrls(urls) });
}

export function publishReport(report: Report, path: string): void {
  const count = (severity: string): number => report.findings.filter((found) => found.severity === severity).length;
  publish({
    order: report.tables.map(({ name }) => name).join(","),
    rows: rowCount(report),
    errors: count("error"),
    warnings: count("warning"),
    report: path,
  });
}

function publish(outputs: Partial<Record<keyof typeof OUTPUTS, string | number>>): void {
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}
