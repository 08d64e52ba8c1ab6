import type { DatabaseSync } from "node:sqlite";
import { open } from "fixload";
import { afterAll, expect, test } from "vitest";

const fixtures = await open<DatabaseSync>({
  cwd: `${import.meta.dirname}/../../shop`,
  database: "sqlite::memory:",
  schema: "schema.sql",
});
await fixtures.load();
afterAll(() => fixtures.close());

// Each test runs in a transaction that is rolled back.
test.each(["first", "second"])("an order is unpaid in the %s test", () =>
  fixtures.transaction((database) => {
    const { id } = fixtures.row<{ id: number }>("orders", "bobs_first");
    const paying = database.prepare("UPDATE orders SET paid = true WHERE id = ? AND NOT paid");
    expect(paying.run(id).changes).toBe(1);
  }),
);
