import { defaultOf, OPTIONS } from "../../src/options/declarations.ts";

/** The table of docs/options.md, as the declarations give it. */
export function optionsTable() {
  const rows = OPTIONS.map((option) => {
    const name = `\`${option.name}\`${option.kind === "list" ? " (list)" : ""}`;
    return `| ${name} | ${option.description} | ${defaultOf(option) ?? "none"} |`;
  });
  return ["| Option | Meaning | Default |", "| --- | --- | --- |", ...rows].join("\n");
}
