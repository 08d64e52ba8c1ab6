import { expect, test } from "vitest";
import { OWN_INPUTS } from "../../src/action/inputs.ts";
import { OUTPUTS } from "../../src/action/outputs.ts";
import { describeOption, OPTIONS } from "../../src/options/declarations.ts";
import { ACTION } from "./runner.ts";

function described(descriptions: [string, string][]) {
  return Object.fromEntries(descriptions.map(([name, description]) => [name, { description }]));
}

test("action.yml has the declared inputs and no defaults (npm run action-yml writes it)", () => {
  const options = OPTIONS.filter((option) => !option.isCliOnly);
  expect(ACTION.inputs).toEqual(
    described([
      ...options.map((option): [string, string] => [option.name, describeOption(option)]),
      ...Object.entries(OWN_INPUTS),
    ]),
  );
});

test("action.yml has the declared outputs", () => {
  expect(ACTION.outputs).toEqual(described(Object.entries(OUTPUTS)));
});
