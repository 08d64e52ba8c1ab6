import type { MarkedDatabase } from "../../copier.ts";
import { DATABASE_NAME } from "../../hosting.ts";
import { Backend, NO_TURN } from "./backend.ts";
import type { Order } from "./orders.ts";
import type { Contents, OpenPglite } from "./pglite.ts";
import { Turns } from "./turns.ts";
import { errorMessage, oneCell } from "./wire.ts";

export interface Client {
  readonly database: string;
  /** The copy that it keeps from being collected. */
  held?: string;
  disconnect(): void;
}

/** The databases behind the embedded server's port: the first, and the copies that Fixload has ordered. */
export class Databases {
  readonly #open: OpenPglite;
  readonly #backends = new Map<string, Backend>();
  readonly #clients = new Set<Client>();
  readonly #lock = new Turns<Client>();

  constructor(open: OpenPglite) {
    this.#open = open;
  }

  async create(name: string, contents?: Contents): Promise<Backend> {
    const backend = await Backend.start(await this.#open(name, contents));
    this.#backends.set(name, backend);
    return backend;
  }

  backendOf(name: string): Backend | undefined {
    return this.#backends.get(name);
  }

  arrive(client: Client): void {
    this.#clients.add(client);
  }

  /** Gives whether it was the last client of its database. */
  depart(client: Client): boolean {
    this.#clients.delete(client);
    if (this.#lock.owner === client) this.#lock.pass();
    return ![...this.#clients].some(({ database }) => database === client.database);
  }

  /** Gives the messages that answer the order. */
  async obey(order: Order, client: Client): Promise<Buffer> {
    if (order[0] === "lock") await this.#lock.take(client);
    if (order[0] === "unlock" && this.#lock.owner === client) this.#lock.pass();
    if (order[0] === "hold") client.held = order[1];
    if (order[0] === "drop") this.#drop(order[1]);
    const refusal = order[0] === "copy" ? await this.#copy(order[1], order[2]) : undefined;
    return refusal ?? oneCell("copies", JSON.stringify(this.#copies()));
  }

  #copies(): MarkedDatabase[] {
    const used = new Set([...this.#clients].flatMap(({ database, held }) => [database, held]));
    const names = [...this.#backends.keys()].filter((name) => name !== DATABASE_NAME);
    return names.map((name) => ({ name, isInUse: used.has(name) }));
  }

  /** Gives an error message if it cannot. */
  async #copy(from: string, name: string): Promise<Buffer | undefined> {
    if (this.#backends.has(name)) return errorMessage("ERROR", "42P04", `database "${name}" already exists`);
    const original = this.#backends.get(from);
    if (original === undefined) return errorMessage("ERROR", "3D000", `database "${from}" does not exist`);
    const files = await original.readData();
    if (files === undefined) return NO_TURN;
    await this.create(name, { name: from, files });
    return undefined;
  }

  /** All of a database is in memory, which is freed once its clients have gone. */
  #drop(name: string): void {
    if (name === DATABASE_NAME) return;
    this.#backends.delete(name);
    for (const client of this.#clients) if (client.database === name) client.disconnect();
  }
}
