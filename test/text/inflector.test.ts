import { expect, test } from "vitest";
import { Inflector } from "../../src/text/inflector.ts";

test.each([
  ["user", "users"],
  ["sales_person", "sales_people"],
  ["order_status", "order_statuses"],
  ["address", "addresses"],
  ["category", "categories"],
  ["key", "keys"],
  ["shelf", "shelves"],
  ["analysis", "analyses"],
  ["medium", "media"],
  ["index", "indices"],
  ["news", "news"],
  ["equipment", "equipment"],
  ["leaf", "leafs"],
  ["staff", "staffs"],
  ["human", "humen"],
])("%s and %s, as Rails has them", (singular, plural) => {
  const inflector = new Inflector();
  expect([inflector.singular(plural), inflector.plural(singular)]).toEqual([singular, plural]);
});

test("an application's rules come before those of Rails", () => {
  const inflector = new Inflector();
  inflector.addIrregular("human", "humans");
  inflector.addIrregular("fish", "fishes");
  inflector.addUncountable("staff");
  expect(["human", "fish", "staff"].map((word) => inflector.plural(word))).toEqual(["humans", "fishes", "staff"]);
});
