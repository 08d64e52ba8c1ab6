/** One line that a runner obeys, escaped as @actions/core does it. The CLI does without that package. */
export function workflowCommand(
  name: string,
  message: string,
  properties: Readonly<Record<string, string | number | undefined>> = {},
): string {
  const pairs = Object.entries(properties).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
  );
  return `::${name}${pairs.length > 0 ? ` ${pairs.join(",")}` : ""}::${message.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}

/** Untrusted text in a block where the runner obeys no command. Write it whole, on one stream. */
export function withoutCommands(text: string, token: string = crypto.randomUUID()): string {
  return `::stop-commands::${token}\n${text}${text.endsWith("\n") ? "" : "\n"}::${token}::\n`;
}

/**
 * Whole lines of untrusted text with a space put into whatever a runner would obey: `::` at the start of a line and
 * `##[` anywhere. It is for output that may go to a file, or to another stream than the block's markers.
 */
export function defused(text: string): string {
  return text.replace(/^((?:[^\S\r\n]|[\x85\p{Cf}])*:)(?=:)/gmu, "$1 ").replaceAll("##[", "## [");
}
