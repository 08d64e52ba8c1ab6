import { nearest } from "../../findings/nearest.ts";
import { isNull, type Node, withoutColon } from "../../model/node.ts";
import type { RowReader } from "./row-reader.ts";

const NAMES = ["model_class", "ignore"];
const HELP = "It takes model_class and ignore.";

/** What Rails lets a file say of itself, under the label `_fixture`. */
export class FixtureSettings {
  modelClass: string | undefined;
  /** Labels that are not rows. */
  readonly ignored = new Set(["DEFAULTS"]);

  read(settings: Node, mistakes: Pick<RowReader, "reject">): void {
    if (settings.kind !== "mapping") {
      if (!isNull(settings)) mistakes.reject("_fixture is not a mapping", settings, HELP);
      return;
    }
    for (const { key, value } of settings.entries) {
      const texts = (value.kind === "list" ? value.items : [value]).flatMap((item) =>
        item.kind === "scalar" && !isNull(item) ? [withoutColon(item.text)] : [],
      );
      if (key.text === "model_class") this.modelClass = texts[0];
      else if (key.text === "ignore") for (const label of texts) this.ignored.add(label);
      else {
        const near = nearest(key.text, NAMES);
        mistakes.reject(`_fixture has no setting ${key.text}`, key, near ? `Did you mean ${near}?` : HELP);
      }
    }
  }
}
