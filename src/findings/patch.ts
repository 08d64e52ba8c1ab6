import { at } from "../base/certain.ts";

const CONTEXT_LINES = 3;

/** A unified diff, as `git apply` takes it, of two texts that have the same number of lines. Edits never add a line. */
export function unifiedDiff(file: string, before: string, after: string): string {
  const oldLines = before.split(/(?<=\n)/);
  const newLines = after.split(/(?<=\n)/);
  const hunks: { start: number; end: number }[] = [];
  for (const [index, line] of oldLines.entries()) {
    if (line === newLines[index]) continue;
    const [start, end] = [Math.max(0, index - CONTEXT_LINES), Math.min(oldLines.length, index + CONTEXT_LINES + 1)];
    const last = hunks.at(-1);
    if (last && start <= last.end) last.end = end;
    else hunks.push({ start, end });
  }
  const body = hunks.map(({ start, end }) => {
    const range = `${start + 1},${end - start}`;
    const lines = oldLines.slice(start, end).map((line, offset) => {
      const edited = at(newLines, start + offset);
      return line === edited ? marked(" ", line) : marked("-", line) + marked("+", edited);
    });
    return `@@ -${range} +${range} @@\n${lines.join("")}`;
  });
  return body.length === 0 ? "" : `--- ${pathOf(`a/${file}`)}\n+++ ${pathOf(`b/${file}`)}\n${body.join("")}`;
}

function marked(mark: string, line: string): string {
  return line.endsWith("\n") ? mark + line : `${mark}${line}\n\\ No newline at end of file\n`;
}

function pathOf(path: string): string {
  return /["\\\t\r\n]/.test(path) ? JSON.stringify(path) : path;
}
