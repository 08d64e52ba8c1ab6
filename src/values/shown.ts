const LONGEST_SHOWN = 60;

/** A value as a message shows it: in quotes, and cut if it is long. */
export function shown(text: string): string {
  return JSON.stringify(text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text);
}
