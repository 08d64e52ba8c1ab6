import { after, beforeEach } from "node:test";
import { open } from "fixload";
import pg from "pg";

// Each test file gets its own copy of the database in DATABASE_URL.
export const fixtures = await open({ cwd: `${import.meta.dirname}/../../shop`, isolated: true });
export const pool = new pg.Pool({ connectionString: fixtures.url });

beforeEach(() => fixtures.reset());
after(() => pool.end().then(() => fixtures.close()));
