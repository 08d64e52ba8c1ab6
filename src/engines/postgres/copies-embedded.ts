import type pg from "pg";
import { codeOf } from "../../findings/error.ts";
import { type Copier, type MarkedDatabase, nameIsTaken, withDatabase } from "../copier.ts";
import { ORDER_PREFIX, type Order } from "./embedded/orders.ts";

/** PGlite has one database, so the embedded server makes a copy itself, as another PGlite behind the same port. */
export function embeddedCopier(client: pg.Client, url: string, source: string): Copier {
  const send = async (...order: Order): Promise<MarkedDatabase[]> =>
    JSON.parse((await client.query(ORDER_PREFIX + JSON.stringify(order))).rows[0].copies);
  return {
    source,
    urlOf: (name) => withDatabase(url, name),
    listMarked: () => send("list"),
    async copy(from, name) {
      await send("copy", from, name).catch((error) => {
        throw codeOf(error) === "42P04" ? nameIsTaken(name) : error;
      });
    },
    drop: async (name) => void (await send("drop", name)),
    hold: async (name) => void (await send("hold", name)),
    async exclusively(work) {
      await send("lock");
      try {
        return await work();
      } finally {
        await send("unlock");
      }
    },
    close: () => client.end(),
  };
}
