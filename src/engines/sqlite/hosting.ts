import type { Hosting } from "../hosting.ts";
import { sqliteClientUrl } from "./client-url.ts";
import { openSqlite } from "./connect.ts";

export const hosting: Hosting = {
  clientUrl: sqliteClientUrl,
  async identify(url, options) {
    const database = await openSqlite(url, options);
    try {
      return { name: "SQLite", version: String(database.prepare("SELECT sqlite_version() AS version").get()?.version) };
    } finally {
      database.close();
    }
  },
  openCopier: async (url, options) => (await import("./copies.ts")).openSqliteCopier(url, options),
};
