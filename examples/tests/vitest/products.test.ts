import { expect, test } from "vitest";
import { pool } from "./shop.ts";

test("a sale halves the prices", async () => {
  const { rows } = await pool.query("UPDATE products SET price = price / 2 RETURNING price");
  expect(rows.map(({ price }) => price).sort()).toEqual(["21.00", "9.25"]);
});
