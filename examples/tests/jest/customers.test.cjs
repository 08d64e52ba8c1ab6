const shop = require("./shop.cjs");

test("a new customer gets an id that no fixture has", async () => {
  await shop.pool.query("INSERT INTO customers (email, created_at) VALUES ('cy@example.com', now())");
  const { customers, ...others } = await shop.fixtures.changes();
  expect(customers.inserted.map(({ email }) => email)).toEqual(["cy@example.com"]);
  expect(others).toEqual({});
});
