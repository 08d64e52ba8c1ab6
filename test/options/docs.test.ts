import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { processHost } from "../../src/base/process-host.ts";
import { isSurvivable, RULES } from "../../src/findings/rules.ts";
import { resolveSettings } from "../../src/options/resolve.ts";
import { makeFolder } from "../provision/project.ts";
import { optionsTable } from "./options-table.ts";

const page = readFileSync(new URL("../../docs/options.md", import.meta.url), "utf8");

test("docs/options.md lists the options as they are declared", () => {
  expect(/## All options\n\n(.*?)\n\n/s.exec(page)?.[1]).toBe(optionsTable());
});

test("docs/options.md lists the rules that may be lowered", () => {
  const paragraph = /may be lowered:\n\n(.*?)\n\n/s.exec(page)?.[1];
  expect(paragraph.match(/[a-z-]+/g)).toEqual(Object.keys(RULES).filter(isSurvivable));
});

test("the fixload.yml in docs/options.md is sound", async () => {
  const cwd = makeFolder({ "fixload.yml": /```yaml\n(.*?)```/s.exec(page)?.[1] });
  expect((await resolveSettings({}, processHost({ cwd }))).sets["admin/people"].table).toBe("staff");
});
