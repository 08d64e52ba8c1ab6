import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished } from "vitest";
import type { Host } from "../../src/base/host.ts";
import { processHost } from "../../src/base/process-host.ts";
import { dump } from "../../src/commands/dump.ts";
import { perform, type Task } from "../../src/commands/perform.ts";
import { runCommand } from "../../src/commands/run-command.ts";
import type { Dialect } from "../../src/engines/dialect.ts";
import type { Command, Report } from "../../src/findings/report.ts";
import type { Options } from "../../src/options/options.ts";
import { resolveSettings } from "../../src/options/resolve.ts";
import { provision } from "../../src/provision/provision.ts";
import { createDatabase } from "./servers.ts";

type Files = Record<string, string | Uint8Array>;

const TYPES = {
  postgres: { ID: "bigserial PRIMARY KEY", BYTES: "bytea", DOCUMENT: "jsonb", MOMENT: "timestamp(6)" },
  mysql: { ID: "bigint AUTO_INCREMENT PRIMARY KEY", BYTES: "longblob", DOCUMENT: "json", MOMENT: "datetime(6)" },
  sqlite: { ID: "integer PRIMARY KEY", BYTES: "blob", DOCUMENT: "json", MOMENT: "datetime" },
};

/**
 * One schema for every engine. A table is its columns and constraints, parted by semicolons. `-> parent` ends a
 * column that refers to the parent's id, and `(a, b) -> parent (c, d)` is a key of its own.
 */
function schemaOf(dialect: Dialect, tables: Record<string, string>) {
  const later = [];
  const creates = Object.entries(tables).map(([table, definition]) => {
    const keys = [];
    const parts = definition.split("; ").flatMap((part) => {
      const [own, target] = part.split(" -> ");
      const isKey = own.startsWith("(");
      if (target) {
        const parent = target.includes("(") ? target : target.replace(/^\S+/, "$& (id)");
        keys.push(`FOREIGN KEY ${isKey ? own : `(${own.split(" ")[0]})`} REFERENCES ${parent}`);
      }
      return isKey ? [] : [own.replace(/\b(ID|BYTES|DOCUMENT|MOMENT)\b/, (name) => TYPES[dialect][name])];
    });
    if (dialect === "postgres") later.push(...keys.map((key) => `ALTER TABLE ${table} ADD ${key};`));
    return `CREATE TABLE ${table} (${[...parts, ...(dialect === "postgres" ? [] : keys)].join(", ")});`;
  });
  const sql = [...creates, ...later].join("\n");
  return dialect === "mysql" ? sql.replaceAll('"', "`") : sql;
}

/** A folder that is removed after the test. */
export function folderWith(files: Files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "fixload-project-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  mkdirSync(join(folder, "fixtures"));
  const write = (more: Files) => {
    for (const [name, content] of Object.entries(more)) {
      const path = join(folder, name.startsWith("/") ? name : `fixtures/${name}`);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
    }
  };
  write(files);
  return { folder, write };
}

/** A database and a project for it. Files go in fixtures/, unless their name starts with a slash. */
export async function project(
  dialect: Dialect,
  schema: string | Record<string, string>,
  files: Files = {},
  name?: string,
) {
  const database = await createDatabase(dialect, typeof schema === "string" ? schema : schemaOf(dialect, schema), {
    name,
  });
  const { folder, write } = folderWith(files);
  const host = processHost({ cwd: folder, root: folder });
  const prepare = async (options: Options) => {
    const settings = await resolveSettings({ database: database.url, ...options }, host);
    return [settings, host, await provision(settings, host)] as const;
  };
  const run = async (command: Command, options: Options = {}) => runCommand(command, ...(await prepare(options)));
  return {
    ...database,
    /** As the CLI and the action run a command. `host` adds to the project's own. */
    async perform(task: Task, options: Options = {}, more: Partial<Host> = {}) {
      const [settings, , provisioned] = await prepare(options);
      return perform(task, settings, { ...host, ...more }, provisioned);
    },
    read: (name: string) => readFileSync(join(folder, name.startsWith("/") ? name : `fixtures/${name}`), "utf8"),
    folder,
    write,
    run,
    /** Loads, and expects no error. */
    async load(options: Options = {}) {
      const report = await run("load", options);
      expect(report.findings.filter(({ severity }) => severity === "error")).toEqual([]);
      return report;
    },
    dump: async (request = {}) =>
      dump({ out: "fixtures", tables: [], overwrite: false, ...request }, ...(await prepare({}))),
    /** Each row as one line. */
    rows: async (sql: string) => (await database.query(sql)).map((row) => row.map((cell) => cell ?? "NULL").join("|")),
  };
}

/** Each finding as `rule file:line:column`, with its severity unless it is an error. */
export function brief({ findings }: Pick<Report, "findings">) {
  return findings.map(({ severity, rule, file, line, column }) =>
    [severity === "error" ? [] : severity, rule, file ? `${file.replace("fixtures/", "")}:${line}:${column}` : []]
      .flat()
      .join(" "),
  );
}
