import { ReadError } from "../text/read-error.ts";

/** The prose that a chat puts above a code block is short, and has none of the quotes that could hold a fence. */
const OPENING = /^[^"`]{0,2000}?^```[\w-]*[ \t]*$/my;

/**
 * For a file that was copied from a Markdown page with the fence of its code block. What stands before the block
 * becomes blank, so that offsets stay the same, and the closing fence is cut off. Throws ReadError.
 */
export function withoutFence(text: string, isData: (above: string) => boolean = () => false): string {
  OPENING.lastIndex = 0;
  const opening = OPENING.exec(text)?.[0];
  if (opening === undefined || isData(opening)) return text;
  const closing = text.lastIndexOf("\n```");
  const end = closing < opening.length ? text.length : closing + 1;
  const after = text.slice(end + 3).search(/\S/);
  if (after >= 0) {
    const help = "Remove the lines with ``` and all that stands outside them.";
    throw new ReadError("text follows the Markdown code block", end + 3 + after, help, "invalid-fixture");
  }
  return opening.replace(/[^\r\n]/g, " ") + text.slice(opening.length, end);
}
