import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { open } from "../../src/index.ts";
import { brief } from "../support/project.ts";
import { createDatabase, ENGINES } from "../support/servers.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const node = (...args) =>
  promisify(execFile)(process.execPath, args, { cwd: ROOT, env: { ...process.env, NO_COLOR: "1" } });

it("runs the example for node:test", async () => {
  const { stdout } = await node("--test", "--test-reporter=tap", "examples/tests/shop.node-test.ts");
  expect(stdout).toContain("# pass 2");
});

it("runs the example for Vitest", async () => {
  const { stdout } = await node("node_modules/vitest/vitest.mjs", "run", "--root", "examples/tests");
  expect(stdout).toContain("2 passed");
});

it.each(ENGINES)("loads the example shop on %s, and finds the mistakes in its broken copy", async (dialect) => {
  const { url, ownerUrl } = await createDatabase(dialect, "");
  const shop = await open({ cwd: `${ROOT}/examples/shop`, database: ownerUrl, schema: "schema.sql" });
  await shop.load();
  expect(shop.row("addresses", "ann_at_home")).toMatchObject({
    id: shop.row("customers", "ann").default_address_id,
    postcode: "0150",
  });
  await shop.close();
  const error = await open({ cwd: `${ROOT}/examples/shop-broken`, database: url }).catch((thrown) => thrown);
  expect(brief(error).map((line) => line.split(" ")[0])).toEqual([
    "missing-value",
    "unknown-column",
    "invalid-value",
    "unknown-label",
  ]);
});
