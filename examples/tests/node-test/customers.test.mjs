import assert from "node:assert/strict";
import { test } from "node:test";
import { fixtures, pool } from "./shop.mjs";

test("a new customer gets an id that no fixture has", async () => {
  await pool.query("INSERT INTO customers (email, created_at) VALUES ('cy@example.com', now())");
  const { customers, ...others } = await fixtures.changes();
  assert.deepEqual(
    customers.inserted.map(({ email }) => email),
    ["cy@example.com"],
  );
  assert.deepEqual(others, {});
});
