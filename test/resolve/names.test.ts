import { expect, it } from "vitest";
import { isPlural, plurals, singular, withoutId } from "../../src/resolve/names.ts";

it.each([
  ["line_item", "line_items"],
  ["SalesPerson", "SalesPeople"],
  ["CATEGORY", "CATEGORIES"],
  ["campus", "campuses"],
  ["house", "houses"],
  ["menu", "menus"],
  ["leaf", "leaves"],
  ["wave", "waves"],
  ["human", "humans"],
  ["criterion", "criteria"],
  ["quota", "quotas"],
  ["cache", "caches"],
])("inflects %s and %s in good English", (one, many) => {
  expect([singular(many), singular(one), isPlural(many), isPlural(one)]).toEqual([one, one, true, false]);
  expect(plurals(one)).toContain(many);
});

it("finds the name before an id", () => {
  expect(["user_id", "userId", "USER_ID", "id", "paid", "UUID"].map(withoutId)).toEqual([
    "user",
    "user",
    "USER",
    undefined,
    undefined,
    undefined,
  ]);
});
