import assert from "node:assert/strict";
import { test } from "node:test";
import { pool } from "./shop.mjs";

test("every line item can be deleted", async () => {
  const { rowCount } = await pool.query("DELETE FROM line_items");
  assert.deepEqual(rowCount, 2);
});
