const shop = require("./shop.cjs");

test("paying an order changes that order alone", async () => {
  await shop.pool.query("UPDATE orders SET paid = true WHERE id = $1", [shop.fixtures.row("orders", "bobs_first").id]);
  const { orders, ...others } = await shop.fixtures.changes();
  expect(orders.updated.map(({ label }) => label)).toEqual(["bobs_first"]);
  expect(others).toEqual({});
});

test("the next test finds it unpaid again", async () => {
  await shop.fixtures.verify({ orders: [{ paid: true }, { paid: false }] });
  expect(await shop.fixtures.changes()).toEqual({});
});
