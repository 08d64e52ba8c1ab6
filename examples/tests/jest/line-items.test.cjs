const shop = require("./shop.cjs");

test("every line item can be deleted", async () => {
  const { rowCount } = await shop.pool.query("DELETE FROM line_items");
  expect(rowCount).toEqual(2);
});
