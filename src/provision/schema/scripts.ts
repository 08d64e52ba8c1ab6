import { readFileSync } from "node:fs";
import type { Host } from "../../base/host.ts";
import type { ConnectOptions } from "../../engines/connection/connection.ts";
import type { Dialect } from "../../engines/dialect.ts";
import { dialectOfUrl } from "../../engines/registry.ts";
import type { ScriptSession, Statement } from "../../engines/script/script.ts";
import { cannotRun, messageOf } from "../../findings/error.ts";
import type { Finding, Place } from "../../findings/finding.ts";
import { Source } from "../../findings/source.ts";
import { decodeText } from "../../text/decode.ts";

export interface PlacedStatement extends Statement {
  /** Of an offset in the statement. Undefined when it comes from no file. */
  place(offset: number | undefined): Place | undefined;
}

export interface Script {
  readonly statements: readonly PlacedStatement[];
  readonly findings: readonly Finding[];
}

/** dbmate, goose and sql-migrate keep a migration's undoing in its file. */
const UNDOING = /^--\s*(migrate:down|\+goose\s+down|\+migrate\s+down)\b/im;

const RUBY_FILE = /\.rb(\.\w+)?$/;

/** Reads one entry of the schema: a URL to clone, a schema.rb, or a file of SQL. */
export async function readScript(
  entry: string,
  dialect: Dialect,
  session: ScriptSession,
  host: Host,
  options: ConnectOptions,
): Promise<Script> {
  if (dialectOfUrl(entry) !== undefined) {
    const { cloneStructure } = await import("./clone.ts");
    const statements = session.split(await cloneStructure(dialect, entry, options));
    return { statements: statements.map((statement) => ({ ...statement, place: () => undefined })), findings: [] };
  }
  const source = readSource(entry, host);
  if (RUBY_FILE.test(entry)) {
    const { translateSchema } = await import("../../rails/schema/translate.ts");
    const { statements, findings } = await translateSchema(source, dialect, { isMariaDb: session.isMariaDb });
    return { statements: statements.map(({ sql, place }) => ({ sql, start: 0, place: () => place })), findings };
  }
  const statements = session.split(source.text.slice(0, UNDOING.exec(source.text)?.index)).map((statement) => ({
    ...statement,
    place(offset: number | undefined): Place {
      const { start, sql } = statement;
      if (offset === undefined) return source.place(start, start + sql.length);
      return source.place(start + offset, start + offset + Math.max(1, sql.slice(offset).search(/\W|$/)));
    },
  }));
  return { statements, findings: [] };
}

export function readSource(path: string, host: Host): Source {
  try {
    return new Source(path, host.root, decodeText(readFileSync(path)).text);
  } catch (error) {
    throw cannotRun(`cannot read ${path}: ${messageOf(error)}`);
  }
}
