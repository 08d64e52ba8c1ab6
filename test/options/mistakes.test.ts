import { expect, test } from "vitest";
import { processHost } from "../../src/base/process-host.ts";
import { FixloadError } from "../../src/findings/error.ts";
import { resolveSettings } from "../../src/options/resolve.ts";
import { makeFolder } from "../provision/project.ts";

async function findingsOf(given, file?) {
  const cwd = makeFolder(file === undefined ? {} : { "fixload.yml": file });
  const error = await resolveSettings(given, processHost({ cwd, env: {} })).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(FixloadError);
  for (const found of error.findings) expect(found).toMatchObject({ severity: "error", rule: "invalid-config" });
  return error.findings;
}

const brief = (findings) =>
  findings
    .map(
      ({ line, column, message, help }) =>
        `${line ? `${line}:${column} ` : ""}${message} | ${help.split(" The rules")[0]}`,
    )
    .join("\n");

test("every mistake in the flags and the file comes in one run", async () => {
  const file = `timezone: UTC
clean: dependent
time-zone: Oslo
now: 2026-02-30
lock-timeout: 0
only: { a: b }
database: [a]
rules:
  missing-parents: off
  nil-as-null: warn
  duplicate-key: warning
  yaml-syntax: error
sets:
  a: { primaryKey: id, plain: maybe }
  b: { lists: { x: { through: t }, y: { thruogh: t, own: a, other: b } } }
  c: { enums: { role: { admin: [1] } }, references: author }
`;
  expect(brief(await findingsOf({ integrity: "off" }, file))).toMatchSnapshot();
});

test("the library's keys are suggested in camelCase", async () => {
  expect(brief(await findingsOf({ "time-zone": "UTC", sets: { a: { "primary-key": "id" } } }))).toBe(
    'unknown option "time-zone" | Did you mean "timeZone"?\nunknown key "primary-key" in sets.a | Did you mean "primaryKey"?',
  );
});

test.each([
  [{ now: "tomorrow" }, "now must be a date"],
  [{ now: new Date(Number.NaN) }, "now must be a date"],
  [{ now: "2026-01-15T25:00" }, "now must be a date"],
  [{ timeZone: "+02:00" }, "unknown time zone"],
  [{ connectTimeout: -1 }, "connect-timeout must be a number"],
  [{ templateTimeout: Number.POSITIVE_INFINITY }, "template-timeout must be a number"],
  [{ only: ["a", ""] }, "an entry of only is empty"],
  [{ config: "absent.yml" }, "absent.yml does not exist"],
  [{ config: "." }, "cannot be read"],
])("%o is refused", async (given, words) => {
  expect(await findingsOf(given)).toMatchObject([{ message: expect.stringContaining(words) }]);
});

test.each([
  ["clean: all\nonly: [a\nexclude: b\n", 2, "not valid YAML"],
  ["- a\n", 1, "must be a mapping"],
  ["clean: all\nconfig: other.yml\n", 2, "cannot name another"],
])("the file %j is refused at its line", async (file, line, words) => {
  expect(await findingsOf({}, file)).toMatchObject([
    { file: "fixload.yml", line, message: expect.stringContaining(words) },
  ]);
});

test("a mistake beside a password does not show it", async () => {
  const file = "databse: postgres://app:p@ss/word@db/app\nclean: mysql://db/app?password=hunter2\n";
  const findings = await findingsOf({}, file);
  expect(findings[0].excerpt).toBe("databse: postgres://app:*********@db/app");
  expect(JSON.stringify(findings)).not.toMatch(/ss\/word|hunter2/);
});
