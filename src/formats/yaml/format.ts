import { RAILS_ROWS, TESTFIXTURES_ROWS } from "../../model/conventions.ts";
import { YAML } from "../../text/yaml/parse.ts";
import type { FixtureFormat } from "../format.ts";
import { readShapes } from "../shapes/shapes.ts";

export const yaml: FixtureFormat = {
  extensions: [".yml", ".yaml"],
  takesTemplates: true,
  read: async (input) => readShapes(input, YAML, { labelled: RAILS_ROWS, listed: TESTFIXTURES_ROWS }),
};
