import { readFileSync } from "node:fs";
import type { Host } from "../../base/host.ts";
import { dialectOfUrl } from "../../engines/registry.ts";
import type { ScriptSession, Statement } from "../../engines/script/script-session.ts";
import { cannotRun, messageOf } from "../../findings/error.ts";
import type { Finding, Place } from "../../findings/finding.ts";
import { Source } from "../../findings/source.ts";
import { chosenCodePage } from "../../formats/open.ts";
import type { Settings } from "../../options/settings.ts";
import { decodeFile, decodeText } from "../../text/decode.ts";
import type { Database } from "../database.ts";
import type { SchemaEntry } from "./entries.ts";
import { type Section, sectionsOf, withVariables } from "./migrations/directives.ts";
import { type Manner, mannerOf, PLAIN } from "./migrations/manner.ts";

export interface PlacedStatement extends Statement {
  /** Of an offset in the statement. Undefined when it comes from no file. */
  place(offset: number | undefined): Place | undefined;
}

export interface Script extends Pick<SchemaEntry, "item"> {
  readonly manner: Manner;
  readonly statements: readonly PlacedStatement[];
  readonly findings: readonly Finding[];
}

const RUBY_FILE = /\.rb(\.\w+)?$/;
const STORED_PROGRAM = /^CREATE\b[^(]*\b(TRIGGER|PROCEDURE|FUNCTION|EVENT)\b/i;

/** Reads one entry of the schema: a URL to clone, a schema.rb, or a file of SQL. */
export async function readScript(
  { location, item }: SchemaEntry,
  { dialect, isStarted }: Pick<Database, "dialect" | "isStarted">,
  session: ScriptSession,
  settings: Settings,
  host: Host,
): Promise<Script> {
  const plain = { item, manner: PLAIN, findings: [] };
  if (dialectOfUrl(location) !== undefined) {
    const { cloneStructure } = await import("./clone.ts");
    const statements = session.split(await cloneStructure(dialect, location, settings.connectTimeout, host));
    return { ...plain, statements: statements.map((statement) => ({ ...statement, place: () => undefined })) };
  }
  const { text } = await decodeFile(readBytes(location), { chosen: await chosenCodePage(settings) });
  const source = new Source(location, host.root, text);
  if (RUBY_FILE.test(location)) {
    const { translateSchema } = await import("../../rails/schema/translate.ts");
    const { statements, findings } = await translateSchema(source, dialect, {
      isMariaDb: session.isMariaDb === true,
      started: isStarted ? { root: host.root } : undefined,
    });
    return {
      ...plain,
      findings,
      statements: statements.map(({ sql, place }) => ({ sql, start: 0, place: () => place })),
    };
  }
  const statements = sectionsOf(source.text).flatMap((section) =>
    splitSection(source.text, section, session).map((statement) => ({
      ...statement,
      sql: section.hasVariables ? withVariables(statement.sql, host.env) : statement.sql,
      place: (offset: number | undefined) => placeIn(source, statement, section.hasVariables ? undefined : offset),
    })),
  );
  return { ...plain, statements, manner: mannerOf(location, source.text) };
}

function splitSection(text: string, { start, end, isBlock }: Section, session: ScriptSession): Statement[] {
  const statements = session.split(text.slice(start, end)).map((each) => ({ ...each, start: start + each.start }));
  const [first] = statements;
  const last = statements.at(-1);
  // Such a block is there because the body's semicolons cannot always be told from the one that ends it.
  if (!isBlock || !first || !last || !STORED_PROGRAM.test(first.sql)) return statements;
  return [{ start: first.start, sql: text.slice(first.start, last.start + last.sql.length) }];
}

function placeIn(source: Source, { start, sql }: Statement, offset: number | undefined): Place {
  if (offset === undefined) return source.place(start, start + sql.length);
  return source.place(start + offset, start + offset + Math.max(1, sql.slice(offset).search(/(?!^[`"])\W|$/)));
}

export function readSource(path: string, host: Host): Source {
  return new Source(path, host.root, decodeText(readBytes(path)).text);
}

function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw cannotRun(`cannot read ${path}: ${messageOf(error)}`);
  }
}
