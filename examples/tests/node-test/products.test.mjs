import assert from "node:assert/strict";
import { test } from "node:test";
import { pool } from "./shop.mjs";

test("a sale halves the prices", async () => {
  const { rows } = await pool.query("UPDATE products SET price = price / 2 RETURNING price");
  assert.deepEqual(rows.map(({ price }) => price).sort(), ["21.00", "9.25"]);
});
