import { sep } from "node:path";
import type { ProjectClients } from "../hosting.ts";
import { sqliteFile } from "./connect.ts";

export function sqliteClientUrl(url: string, { language, packages }: ProjectClients, cwd: string): string {
  const path = sqliteFile(url, cwd).replaceAll(sep, "/");
  // Ruby's parser of URLs refuses a space, and Rails decodes the path.
  if (language === "ruby") return `sqlite3:${encodeURI(path)}`;
  // In Python the path follows three slashes, so an absolute one makes four.
  if (language === "python") {
    return `${packages.has("sqlalchemy") && packages.has("aiosqlite") ? "sqlite+aiosqlite" : "sqlite"}:///${path}`;
  }
  return `${packages.has("prisma") ? "file" : "sqlite"}:${path}`;
}
