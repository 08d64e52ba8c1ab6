const URL_START = /^\s*[a-z][a-z\d+.-]*:\/\//i;

/** Splits at line breaks and commas. A comma stays inside a glob's brackets, and a URL runs to the end of its line. */
export function splitList(text: string): string[] {
  return text
    .split(/[\r\n]/)
    .flatMap(splitLine)
    .map((entry) => entry.trim())
    .filter((entry) => entry !== "");
}

export function isUrl(text: string): boolean {
  return URL_START.test(text);
}

function splitLine(line: string): string[] {
  const entries: string[] = [];
  let start = 0;
  let depth = 0;
  for (const { 0: mark, index } of line.matchAll(/[,{}[\]()]/g)) {
    if ("{[(".includes(mark)) depth++;
    else if (mark !== ",") depth = Math.max(0, depth - 1);
    else if (depth === 0) {
      const entry = line.slice(start, index);
      if (isUrl(entry)) break;
      entries.push(entry);
      start = index + 1;
    }
  }
  return [...entries, line.slice(start)];
}
