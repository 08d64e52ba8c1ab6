import type { Syntax } from "../script/splitter.ts";
import { endAt } from "../script/tokens.ts";

const LINE_COMMENT = /--.*/y;

export const POSTGRES_SYNTAX: Syntax = {
  commentEnd: (script, at) => (script.startsWith("/*", at) ? nestedEnd(script, at) : endAt(LINE_COMMENT, script, at)),
  quoted:
    /[eE]'[^'\\]*(?:(?:\\.|'')[^'\\]*)*'?|'[^']*'?|"[^"]*"?|(\$(?:[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$).*?(?:\1|$)/sy,
  opensBlock: (word, soFar) => word === "atomic" && /\bbegin\s+atomic$/i.test(soFar()),
  clientCommand: /\\.*/y,
  takesRows: /^COPY\b.*\bFROM\s+stdin\b/is,
};

function nestedEnd(script: string, start: number): number | undefined {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(script); mark !== null; mark = marks.exec(script)) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return undefined;
}
