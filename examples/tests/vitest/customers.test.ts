import { expect, test } from "vitest";
import { fixtures, pool } from "./shop.ts";

test("a new customer gets an id that no fixture has", async () => {
  await pool.query("INSERT INTO customers (email, created_at) VALUES ('cy@example.com', now())");
  const { customers, ...others } = await fixtures.changes();
  expect(customers.inserted.map(({ email }) => email)).toEqual(["cy@example.com"]);
  expect(others).toEqual({});
});
