import { withoutColon } from "../model/node.ts";

const OWN_LABEL = "$LABEL";

/** The label that a reference's text names, in the row labelled `own`. Ruby's symbol `:ann` names `ann`. */
export function labelIn(text: string, isPlain: boolean, own: string | undefined): string {
  return withOwnLabel(isPlain ? withoutColon(text) : text, own);
}

export function withOwnLabel(text: string, own: string | undefined): string {
  const hasWord = own !== undefined && text.length >= OWN_LABEL.length && text.includes(OWN_LABEL);
  return hasWord ? text.replaceAll(OWN_LABEL, () => own) : text;
}
