/** The end of a help text that shows what to add under `sets`. */
export function factsHint(set: string, line: string): string {
  return `in fixload.yml:\nsets:\n  ${set}:\n    ${line}`;
}
