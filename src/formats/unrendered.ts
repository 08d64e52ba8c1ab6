import { type Finding, finding, type Place } from "../findings/finding.ts";
import type { Source } from "../findings/source.ts";

const SWITCH_ON = "Give its data in a YAML or JSON file with `template-data`, which switches Go templates on.";

/** `{{ … }}` is never valid as a row or a value, so where it stands at or above a syntax error it is the cause. */
export function goTemplateBehind(failure: Place, source: Source): Finding | undefined {
  const action = /(?<=^[ \t]*|[:-] +)\{\{.*?\}\}/m.exec(source.text);
  if (action === null) return undefined;
  const place = source.place(action.index, action.index + action[0].length);
  if (place.line > failure.line) return undefined;
  const help = `${SWITCH_ON} Quote the value if the braces are text.`;
  return finding("invalid-fixture", "this is a Go template, and `template-data` is not given", place, { help });
}

/** Inside quotes or other text, an action is valid YAML. Only the project's Go code knows whether it is run. */
export function goTemplateInText(source: Source): Finding | undefined {
  for (const action of source.text.matchAll(/\{\{-?\s*(?:[.$]|[A-Za-z_]\w*(?=[ }])).{0,500}?\}\}/g)) {
    const place = source.place(action.index, action.index + action[0].length);
    if (place.excerpt?.trimStart().startsWith("#")) continue;
    const help = `${SWITCH_ON} If the braces are text, write the first as \\x7B inside double quotes.`;
    return finding("invalid-fixture", "this looks like a Go template, and is stored as it is written", place, {
      severity: "warning",
      help,
    });
  }
  return undefined;
}
