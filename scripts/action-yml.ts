// Writes action.yml from the declared options. A test fails while the two disagree.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { dump } from "js-yaml";
import { OPTION_INPUTS, OWN_INPUTS } from "../src/action/inputs.ts";
import { OUTPUTS } from "../src/action/outputs.ts";
import { describeOption } from "../src/options/declarations.ts";

const HEADING = "# Written by `npm run action-yml`. No input has a `default`, since that would beat fixload.yml.\n";

function described(descriptions: Readonly<Record<string, string>>): object {
  return Object.fromEntries(Object.entries(descriptions).map(([name, description]) => [name, { description }]));
}

const options = Object.fromEntries(OPTION_INPUTS.map((option) => [option.name, describeOption(option)]));
const action = {
  name: "Fixload",
  description:
    "Load YAML fixtures into PostgreSQL, MySQL, MariaDB or SQLite in foreign-key order, and annotate every mistake.",
  branding: { icon: "database", color: "green" },
  inputs: described({ ...options, ...OWN_INPUTS }),
  outputs: described(OUTPUTS),
  runs: { using: "node24", main: "dist/action.js", post: "dist/action-post.js" },
};

writeFileSync(join(import.meta.dirname, "../action.yml"), HEADING + dump(action, { lineWidth: 120 }));
