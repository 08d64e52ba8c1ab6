import type { Syntax } from "../script/splitter.ts";
import { endAt } from "../script/tokens.ts";

/** Version comments hold code, so they are none. MariaDB's dumps open with one that only its own client can read. */
const COMMENT = /(?:#|--(?=\s|$))[^\n]*|\/\*(?:M?!999999|(?!M?!)).*?\*\//sy;
const STORED_PROGRAM = /^CREATE\s+(OR\s+REPLACE\s+)?(DEFINER\s*=\s*\S+\s+)?(TRIGGER|PROCEDURE|FUNCTION|EVENT)\b/i;

export const MYSQL_SYNTAX: Syntax = {
  commentEnd: (script, at) => endAt(COMMENT, script, at),
  quoted: /'[^'\\]*(?:(?:\\.|'')[^'\\]*)*'?|"[^"\\]*(?:(?:\\.|"")[^"\\]*)*"?|`[^`]*(?:``[^`]*)*`?/sy,
  opensBlock: (word, soFar) => word === "begin" && STORED_PROGRAM.test(soFar()),
  delimiterCommand: /DELIMITER[ \t]+(\S+).*/iy,
};
