import type { Syntax } from "../script/splitter.ts";
import { endAt } from "../script/tokens.ts";

const COMMENT = /--[^\n]*|\/\*.*?(?:\*\/|$)/sy;

export const SQLITE_SYNTAX: Syntax = {
  commentEnd: (script, at) => endAt(COMMENT, script, at),
  quoted: /'[^']*(?:''[^']*)*'?|"[^"]*(?:""[^"]*)*"?|`[^`]*(?:``[^`]*)*`?|\[[^\]]*\]?/y,
  opensBlock: (word, soFar) => word === "begin" && /^CREATE\s+(TEMP(ORARY)?\s+)?TRIGGER\b/i.test(soFar()),
};
