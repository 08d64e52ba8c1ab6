import { expect, test } from "vitest";
import { pool } from "./shop.ts";

test("every line item can be deleted", async () => {
  const { rowCount } = await pool.query("DELETE FROM line_items");
  expect(rowCount).toEqual(2);
});
