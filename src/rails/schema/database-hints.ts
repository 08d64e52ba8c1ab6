import { join } from "node:path";
import { readIfThere } from "../../base/read-if-there.ts";
import type { Dialect } from "../../engines/dialect.ts";
import { dialectOfScheme } from "../../engines/registry.ts";

/** What a database.yml says outright. Its ERB may need the application's secrets, and is not run for this. */
export interface DatabaseHints {
  /** The dialect of its adapters, if they all have the same one. */
  readonly dialect: Dialect | undefined;
  /** The names of the test environment's databases, where it has several. */
  readonly testDatabases: readonly string[];
}

const ADAPTER = /^\s*adapter:\s*["']?(\S*?)["']?\s/gm;
const TEST_ENVIRONMENT = /^test:.*\r?\n((?:[\s#].*\r?\n|\r?\n)*)/m;
const DATABASE_NAME = /^ {2}(\w+):\s*(?:&\w+\s*)?$/gm;

export async function readDatabaseHints(root: string): Promise<DatabaseHints> {
  const text = `${await readIfThere(join(root, "config/database.yml"))}\n`;
  const [dialect, ...others] = new Set(namesIn(text, ADAPTER).map(dialectOfScheme));
  const [, environment = ""] = TEST_ENVIRONMENT.exec(text) ?? [];
  return { dialect: others.length === 0 ? dialect : undefined, testDatabases: namesIn(environment, DATABASE_NAME) };
}

function namesIn(text: string, pattern: RegExp): string[] {
  return Array.from(text.matchAll(pattern), ([, name = ""]) => name);
}
