import { expect, it } from "vitest";
import { isTestName } from "../../src/model/test-name.ts";

it.each([
  ...["test", "shop_test", "shop-tests", "shopTest", "TEST2", "testing", "test.sqlite3", "live_chat_test"],
  ...["testdb", "testshop", "TestShop", "testapp_products", "testimonials_test", "testdb_delivery"],
])("%s is a test database", (name) => {
  expect(isTestName(name)).toBe(true);
});

it.each([
  ...["shop", "latest", "contest", "attested", ""],
  ...["testimonials", "Testament.db", "oldTestament", "testimony_dev", "testify", "testosterone"],
  ...["testshop_prod", "testdb-production", "testshopLive", "testprod"],
])("%s is not", (name) => {
  expect(isTestName(name)).toBe(false);
});
