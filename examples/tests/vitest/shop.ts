import { open } from "fixload";
import pg from "pg";
import { afterAll, beforeEach } from "vitest";

// Each test file gets its own copy of the database in DATABASE_URL.
export const fixtures = await open({ cwd: `${import.meta.dirname}/../../shop`, isolated: true });
export const pool = new pg.Pool({ connectionString: fixtures.url });

beforeEach(() => fixtures.reset());
afterAll(() => pool.end().then(() => fixtures.close()));
