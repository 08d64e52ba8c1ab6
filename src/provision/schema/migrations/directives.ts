import { basename } from "node:path";

/** A stretch of a file that is applied. A statement never reaches from one into the next. */
export interface Section {
  readonly start: number;
  readonly end: number;
  /** It is between StatementBegin and StatementEnd, and its tool would not split it. */
  readonly isBlock: boolean;
  /** goose's ENVSUB is on, so `${NAME}` stands for a variable of the environment. */
  readonly hasVariables: boolean;
}

/** The comments by which tools part a migration from its undoing, and one statement from the next. */
const DIRECTIVES = {
  up: /--\s*(?:migrate:up|\+goose\s+up|\+migrate\s+up|up migration$)|(?:#\s*---|--)\s*!ups/,
  down: /--\s*(?:migrate:down|\+goose\s+down|\+migrate\s+down|down migration$|\/\/\s*@undo)|(?:#\s*---|--)\s*!downs|---- create above \/ drop below/,
  blockStart: /--\s*\+(?:goose|migrate)\s+StatementBegin/,
  blockEnd: /--\s*\+(?:goose|migrate)\s+StatementEnd/,
  variablesOn: /--\s*\+goose\s+ENVSUB\s+ON/,
  variablesOff: /--\s*\+goose\s+ENVSUB\s+OFF/,
  split: /--bun:split/,
};
const LINES = Object.entries(DIRECTIVES).map(
  ([name, { source }]) => `(?<${name}>${source.replaceAll("\\s", "[ \\t]")})`,
);
/** Drizzle's breakpoint may follow a statement on its line, and is no comment to MySQL. */
const DIRECTIVE = new RegExp(`^[ \\t]*(?:${LINES.join("|")})\\b.*|--> statement-breakpoint`, "gim");

const TOOL_COMMENT = /^--\s*(migrate:up|\+goose\s|\+migrate\s|atlas:)/im;

/** As goose, dbmate, sql-migrate, Atlas, sqlx, tern and morph write it. */
const NO_TRANSACTION =
  /^--\s*(\+goose\s+NO\s+TRANSACTION|migrate:up\b.*\btransaction:false|\+migrate\s+up\b.*\bnotransaction|atlas:txmode\s+none|no-transaction|-- tern: disable-tx|morph:nontransactional)/im;

export function sectionsOf(text: string): Section[] {
  const sections: Section[] = [];
  let state = { start: 0, isUp: true, isBlock: false, hasVariables: false };
  const closeAt = (end: number): void => {
    if (state.isUp) sections.push({ ...state, end });
  };
  for (const { 0: line, index, groups = {} } of text.matchAll(DIRECTIVE)) {
    closeAt(index);
    state = {
      start: index + line.length,
      isUp: groups.up !== undefined || (state.isUp && groups.down === undefined),
      isBlock: groups.blockStart !== undefined || (state.isBlock && groups.blockEnd === undefined),
      hasVariables: groups.variablesOn !== undefined || (state.hasVariables && groups.variablesOff === undefined),
    };
  }
  closeAt(text.length);
  return sections;
}

/** Whether the file's name or a comment in it says which tool it was written for. */
export function isMarkedByTool(path: string, text: string): boolean {
  return /^\d.*\.up\.sql$/.test(basename(path)) || TOOL_COMMENT.test(text);
}

export function optsOutOfTransaction(path: string, text: string): boolean {
  return basename(path).includes(".autocommit.") || NO_TRANSACTION.test(text);
}

/** Fills in `$NAME`, `${NAME}`, `${NAME:-default}` and `${NAME-default}`. */
export function withVariables(sql: string, env: Readonly<Record<string, string | undefined>>): string {
  return sql.replace(
    /\$\$|\$(?:([a-z_]\w*)|\{(\w+)(?:(:?)-([^}]*))?\})/gi,
    (written, bare?: string, braced?: string, colon?: string, fallback = "") => {
      const name = bare ?? braced;
      if (name === undefined) return written;
      return colon ? env[name] || fallback : (env[name] ?? fallback);
    },
  );
}
