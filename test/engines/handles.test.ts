import knex from "knex";
import pg from "pg";
import postgres from "postgres";
import { expect, it } from "vitest";
import { borrowClient } from "../../src/engines/postgres/borrow.ts";
import { dialectOfConnection } from "../../src/engines/registry.ts";

const withMethods = (names) => Object.fromEntries(names.split(" ").map((name) => [name, () => {}]));

it.each([
  ["a postgres.js handle", () => postgres()],
  ["a Knex instance", () => knex({ client: "pg" })],
  ["a promise", () => Promise.resolve()],
  // These two have all the methods by which a driver's connection is told.
  ["a better-sqlite3 database", () => withMethods("prepare exec pragma transaction")],
  ["a TypeORM data source", () => withMethods("query connect getRepository")],
])("refuses %s by name, and says what to give", (name, make) => {
  expect(() => dialectOfConnection(make())).toThrow(new RegExp(`database is ${name}, .*\\n +(Give|Await) `));
});

it.each([[() => {}], [5], [null], [{ host: "localhost" }]])("refuses %s", (connection) => {
  expect(() => dialectOfConnection(connection)).toThrow("Give a pg Client or Pool");
});

it("refuses a pg Client that is not connected, on which a query would wait for ever", async () => {
  await expect(borrowClient(new pg.Client(), {})).rejects.toThrow("not connected");
});
