import type { Node } from "../model/node.ts";
import { ReadError } from "../text/read-error.ts";

/** Whether an item of a list is an object as Django's `dumpdata` writes it. */
export function isDjangoObject(item: Node): boolean {
  if (item.kind !== "mapping") return false;
  const values = new Map(item.entries.map(({ key, value }) => [key.text, value]));
  const model = values.get("model");
  return model?.kind === "scalar" && /^\w+\.\w+$/.test(model.text) && values.get("fields")?.kind === "mapping";
}

export function djangoFixture(offset: number): ReadError {
  const message = "this is a Django fixture, which names models and fields, not tables and columns";
  const help = "Load it once with `manage.py loaddata`, and write the rows as fixtures with `fixload dump`.";
  return new ReadError(message, offset, help, "invalid-fixture");
}
