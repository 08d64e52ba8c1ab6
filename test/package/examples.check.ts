import { spawnSync } from "node:child_process";
import { globSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

const ROOT = join(import.meta.dirname, "../..");
// To look for a race: EXAMPLE_RUNS=20 npm run test:install -- examples
const RUNS = Number(process.env.EXAMPLE_RUNS ?? 1);

const nodeTest = (pattern) => [
  "--test",
  "--test-concurrency=4",
  "--test-reporter=tap",
  ...globSync(pattern, { cwd: ROOT }),
];

test.each([
  ["Vitest", ["node_modules/vitest/vitest.mjs", "run", "--root", "examples/tests/vitest"], /Tests +7 passed \(7\)/g],
  ["Jest", ["node_modules/jest/bin/jest.js", "--config", "examples/tests/jest/jest.config.cjs"], /5 passed, 5 total/g],
  ["node:test", nodeTest("examples/tests/node-test/*.test.mjs"), /^# pass 5$/gm],
  ["a scenario", nodeTest("examples/tests/scenario/*.test.mjs"), /^# pass 1$/gm],
])(
  "the example for %s passes with four workers on a real PostgreSQL",
  { timeout: 120_000 * RUNS },
  (_, words, passed) => {
    const shop = ["examples/shop/fixtures", "--schema", "examples/shop/schema.sql", "--database", "local-postgres"];
    const repeated = ["sh", "-ec", `for run in $(seq ${RUNS}); do "$@"; done`, "sh", process.execPath, ...words];
    const env = Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_TEST|GITHUB_)/.test(name)),
    );
    const { status, stdout, stderr } = spawnSync(process.execPath, ["dist/cli.js", "run", ...shop, "--", ...repeated], {
      cwd: ROOT,
      env: { ...env, NO_COLOR: "1" },
      encoding: "utf8",
    });
    expect([status, (stdout + stderr).match(passed)?.length], stdout + stderr).toEqual([0, RUNS]);
  },
);
