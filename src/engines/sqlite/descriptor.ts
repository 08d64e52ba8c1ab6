import { hasMethods } from "../connection/connection.ts";
import type { Descriptor } from "../descriptor.ts";
import { IN_MEMORY, openSqlite, sqliteFile } from "./connect.ts";
import { hosting } from "./hosting.ts";
import { quoteName, quoteText } from "./values.ts";

export const sqlite: Descriptor = {
  title: "SQLite",
  // Prisma and Drizzle write `file:`.
  schemes: ["sqlite", "sqlite3", "file"],
  products: [{ name: "sqlite", fileMarks: ["sqlite", "sqlite3"] }],
  storage: {
    kind: "file",
    extension: ".sqlite3",
    pathOf(url, cwd) {
      const file = sqliteFile(url, cwd);
      return file === IN_MEMORY ? undefined : file;
    },
    urlOf: (path) => `sqlite:${path ?? IN_MEMORY}`,
    open: openSqlite,
  },
  hosting,
  quoteName,
  quoteText,
  acceptsConnection: (connection) => hasMethods(connection, "prepare", "exec"),
  openEngine: async (options) => (await import("./engine.ts")).openSqliteEngine(options),
  openScript: async (source, options) => (await import("./script.ts")).openSqliteScript(source, options),
  dumpStructure: async (url, options) => (await import("./script.ts")).sqliteStructure(url, options),
};
