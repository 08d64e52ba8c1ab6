import { LABELLED_ROWS, PLAIN_ROWS } from "../../model/conventions.ts";
import type { FixtureFormat } from "../format.ts";
import { withoutFence } from "../markdown-fence.ts";
import { readShapes } from "../shapes/shapes.ts";
import { JSON_SYNTAX, withoutComments } from "./syntax.ts";

export const json: FixtureFormat = {
  extensions: [".json"],
  takesTemplates: false,
  read: async (input) => {
    const text = withoutComments(withoutFence(input.text));
    return readShapes({ ...input, text }, JSON_SYNTAX, { labelled: LABELLED_ROWS, listed: PLAIN_ROWS });
  },
};
