import { expect, test } from "vitest";
import { fixtures, pool } from "./shop.ts";

test("paying an order changes that order alone", async () => {
  await pool.query("UPDATE orders SET paid = true WHERE id = $1", [fixtures.row("orders", "bobs_first").id]);
  const { orders, ...others } = await fixtures.changes();
  expect(orders.updated.map(({ label }) => label)).toEqual(["bobs_first"]);
  expect(others).toEqual({});
});

test("the next test finds it unpaid again", async () => {
  await fixtures.verify({ orders: [{ paid: true }, { paid: false }] });
  expect(await fixtures.changes()).toEqual({});
});
