import assert from "node:assert/strict";
import { after, beforeEach, test } from "node:test";
import { open } from "fixload";
import pg from "pg";

const fixtures = await open({ cwd: `${import.meta.dirname}/../shop`, database: "embedded", schema: "schema.sql" });
const pool = new pg.Pool({ connectionString: fixtures.url });

// The code under test may commit on its own connections: reset() undoes that.
beforeEach(() => fixtures.reset());
after(async () => {
  await pool.end();
  await fixtures.close();
});

for (const round of ["first", "second"]) {
  test(`Ann's order has a line in the ${round} test`, async () => {
    const order = fixtures.row("orders", "anns_first");
    const { rowCount } = await pool.query("DELETE FROM line_items WHERE order_id = $1", [order.id]);
    assert.equal(rowCount, 1);
  });
}
