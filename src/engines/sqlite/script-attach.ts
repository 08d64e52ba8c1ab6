import { basename, resolve } from "node:path";
import type { DatabaseSync } from "node:sqlite";
import { pathToFileURL } from "node:url";
import { decode } from "../connection/url.ts";
import type { ScriptOptions } from "../script/script-session.ts";
import { isOneOf, nameOf, tokenize } from "../script/tokens.ts";
import { SQLITE_SYNTAX } from "./script-syntax.ts";
import { quoteName } from "./values.ts";

/**
 * The other files that scripts have attached. Even a name without a schema can lead into one of them, so those that
 * must not change are attached for reading only, and SQLite itself refuses to write.
 */
export class Attachments {
  readonly #database: DatabaseSync;
  readonly #options: ScriptOptions;
  readonly #schemas = new Map<string, { readonly name: string; readonly isReadOnly: boolean }>();

  constructor(database: DatabaseSync, options: ScriptOptions) {
    this.#database = database;
    this.#options = options;
  }

  /** Runs an ATTACH statement. Gives false for any other. */
  attach(sql: string): boolean {
    if (!/^ATTACH\b/i.test(sql)) return false;
    const tokens = tokenize(sql, SQLITE_SYNTAX);
    const first = tokens[isOneOf(tokens[1], "DATABASE") ? 2 : 1];
    const as = tokens.findLastIndex((token) => isOneOf(token, "AS"));
    const schema = tokens[as + 1];
    if (first === undefined || as < 0 || schema === undefined) throw new Error("ATTACH needs a file and AS");
    const given = String(
      this.#database.prepare(`SELECT ${sql.slice(first.start, tokens[as]?.start)} AS file`).get()?.file,
    );
    const isInMemory = /^$|^(file:)?:memory:|^file:.*\bmode=memory\b/.test(given);
    const path = resolve(
      this.#options.cwd,
      given.startsWith("file:") ? decode(given.replace(/^file:(\/\/)?|\?.*/g, "")) : given,
    );
    const name = basename(path);
    const isReadOnly = !isInMemory && (/^file:.*\bmode=ro\b/.test(given) || !this.#options.mayWrite?.(name));
    const file = isInMemory ? given : isReadOnly ? `${pathToFileURL(path)}?mode=ro` : path;
    this.#database.prepare(`ATTACH ? AS ${quoteName(nameOf(schema))}`).run(file);
    this.#schemas.set(nameOf(schema), { name, isReadOnly });
    return true;
  }

  /** The file that a refused statement was most likely about. */
  readOnlyFileIn(sql: string): string | undefined {
    const readOnly = [...this.#schemas].filter(([, { isReadOnly }]) => isReadOnly);
    const [, file] = readOnly.find(([schema]) => sql.includes(schema)) ?? readOnly[0] ?? [];
    return file?.name;
  }

  detachAll(): void {
    const attached = this.#database.prepare("SELECT name FROM pragma_database_list").all();
    for (const { name } of attached) {
      if (this.#schemas.has(String(name))) this.#database.exec(`DETACH ${quoteName(String(name))}`);
    }
  }
}
