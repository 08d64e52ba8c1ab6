const { open } = require("fixload");
const { Pool } = require("pg");

// CommonJS has no top-level await, so the hook fills this in before the first test.
const shop = {};

// Each test file gets its own copy of the database in DATABASE_URL.
beforeAll(async () => {
  shop.fixtures = await open({ cwd: `${__dirname}/../../shop`, isolated: true });
  shop.pool = new Pool({ connectionString: shop.fixtures.url });
}, 60_000);
beforeEach(() => shop.fixtures.reset());
afterAll(() => shop.pool.end().then(() => shop.fixtures.close()));

module.exports = shop;
