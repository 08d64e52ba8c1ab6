import assert from "node:assert/strict";
import { after, test } from "node:test";
import { open } from "fixload";

// The usual fixtures come first. Files of the same name in a later folder add to the same set.
const fixtures = await open({ cwd: import.meta.dirname, fixtures: ["../../shop/fixtures", "overdue"], isolated: true });
after(() => fixtures.close());

test("Ann has an overdue order beside her usual one", async () => {
  await fixtures.reset();
  const ann = fixtures.row("customers", "ann");
  assert.equal(fixtures.row("orders", "anns_first").customer_id, ann.id);
  assert.equal(fixtures.row("orders", "anns_overdue").customer_id, ann.id);
});
