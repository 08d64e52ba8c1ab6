import type { Dialect } from "../src/engines/dialect.ts";
import { type Dataset, REFERENCES } from "./dataset.ts";

export interface Invocation {
  readonly command: readonly string[];
  readonly input?: string;
}

/** The engine's own client loading ready rows, parents first, in one transaction: the floor for any loader. */
export function bulkLoad(dialect: Dialect, url: string, { tables, workload }: Dataset, isChecked: boolean): Invocation {
  const names = tables.map(({ name }) => name);
  const deletes = workload.situation === "reload" ? names.toReversed().map((name) => `DELETE FROM ${name};`) : [];
  const script = (setUp: string, load: (name: string) => string): string =>
    [setUp, ...deletes, ...names.map(load), "COMMIT;\n"].join("\n");
  if (dialect === "postgres") {
    return {
      command: ["psql", "--no-psqlrc", "--quiet", "--set=ON_ERROR_STOP=1", url],
      input: script(
        `BEGIN; ${isChecked ? "" : "SET LOCAL session_replication_role = replica;"}`,
        (name) => `\\copy ${name} FROM 'bulk/${name}.tsv'`,
      ),
    };
  }
  if (dialect === "mysql") {
    const { hostname, port, username, password, pathname } = new URL(url);
    const server = [
      `--host=${hostname}`,
      `--port=${port}`,
      `--user=${username}`,
      `--password=${password}`,
      pathname.slice(1),
    ];
    return {
      command: ["mariadb", "--no-defaults", "--local-infile", ...server],
      input: script(
        `SET foreign_key_checks = ${Number(isChecked)}; BEGIN;`,
        (name) => `LOAD DATA LOCAL INFILE 'bulk/${name}.tsv' INTO TABLE ${name};`,
      ),
    };
  }
  // .import has no way to write NULL.
  const nulls = (name: string): string[] =>
    REFERENCES.map((key) => `UPDATE ${name} SET ${key}_id = NULL WHERE ${key}_id = '\\N';`);
  return {
    command: ["sqlite3", "-bail", "-tabs", url.slice("sqlite:".length)],
    input: script(`PRAGMA foreign_keys = ${Number(isChecked)}; BEGIN; PRAGMA defer_foreign_keys = ON;`, (name) =>
      [`.import bulk/${name}.tsv ${name}`, ...nulls(name)].join("\n"),
    ),
  };
}
