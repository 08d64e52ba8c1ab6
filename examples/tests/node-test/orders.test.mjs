import assert from "node:assert/strict";
import { test } from "node:test";
import { fixtures, pool } from "./shop.mjs";

test("paying an order changes that order alone", async () => {
  await pool.query("UPDATE orders SET paid = true WHERE id = $1", [fixtures.row("orders", "bobs_first").id]);
  const { orders, ...others } = await fixtures.changes();
  assert.deepEqual(
    orders.updated.map(({ label }) => label),
    ["bobs_first"],
  );
  assert.deepEqual(others, {});
});

test("the next test finds it unpaid again", async () => {
  await fixtures.verify({ orders: [{ paid: true }, { paid: false }] });
  assert.deepEqual(await fixtures.changes(), {});
});
