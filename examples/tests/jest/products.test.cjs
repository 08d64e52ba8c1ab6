const shop = require("./shop.cjs");

test("a sale halves the prices", async () => {
  const { rows } = await shop.pool.query("UPDATE products SET price = price / 2 RETURNING price");
  expect(rows.map(({ price }) => price).sort()).toEqual(["21.00", "9.25"]);
});
