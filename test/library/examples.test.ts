import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { open } from "../../src/index.ts";
import { brief } from "../support/project.ts";
import { createDatabase, ENGINES } from "../support/servers.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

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
