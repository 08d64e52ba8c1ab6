import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { formatServerUrl } from "../../connection/url.ts";
import { DATABASE_NAME, type EmbeddedAnswer } from "../../hosting.ts";
import { type Backend, NO_TURN, type Session } from "./backend.ts";
import { type Client, Databases } from "./databases.ts";
import { admit, type Conversation, USER } from "./login.ts";
import { ORDER_PREFIX } from "./orders.ts";
import { loadPglite } from "./pglite.ts";
import { encode, errorMessage, IDLE, MessageReader, stringsOf, typeOf, withoutType } from "./wire.ts";

/** Query, Sync, Flush and FunctionCall: after one of these a client waits for an answer. */
const AWAITS_ANSWER = "QSHF";
const COPY_IN = /^\s*COPY\b.*\bFROM\s+STDIN\b/is;
const READY_FOR_COPY = encode("G", Buffer.alloc(3));
/** Ignored unless the backend asks for rows. PGlite cannot wait for them, and would end for good. */
const NO_COPY = encode("f", "the embedded database takes COPY FROM STDIN only as a simple query of its own\0");

/** Serves a new PGlite on the loopback address. */
export async function serveEmbedded(password: string): Promise<EmbeddedAnswer> {
  const databases = new Databases(await loadPglite());
  const { greeting } = await databases.create(DATABASE_NAME);
  const server = createServer({ noDelay: true }, async (socket) => {
    await serveClient(socket, databases, password);
    socket.destroySoon();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { address: host, port } = server.address() as AddressInfo;
  const login = { user: USER, password, database: DATABASE_NAME };
  const [, version = "unknown"] = /server_version\0([\w.]+)/.exec(greeting.toString("latin1")) ?? [];
  return {
    url: formatServerUrl({ scheme: "postgres", ...login, host, port: String(port) }),
    identity: { name: "PostgreSQL", version },
  };
}

async function serveClient(socket: Socket, databases: Databases, password: string): Promise<void> {
  const conversation = converse(socket);
  const admission = await admit(conversation, password);
  if (admission === undefined) return;
  const { database, settings } = admission;
  const backend = databases.backendOf(database);
  if (backend === undefined) return conversation.write(noSuchDatabase(database));
  const client: Client = { database, disconnect: () => socket.destroy() };
  const session: Session = { settings, statements: new Map() };
  databases.arrive(client);
  conversation.write(backend.greeting);
  await relay(conversation, backend, session, (order) => databases.obey(JSON.parse(order), client));
  await backend.leave(session, databases.depart(client));
}

function noSuchDatabase(name: string): Buffer {
  const remedy = "For a tool that makes databases of its own, set Fixload's database to local-postgres or postgres:17";
  const text = `database "${name}" does not exist: the embedded one is "${DATABASE_NAME}". ${remedy}`;
  return errorMessage("FATAL", "3D000", text);
}

async function relay(
  conversation: Conversation,
  backend: Backend,
  session: Session,
  obey: (order: string) => Promise<Buffer>,
): Promise<void> {
  const { read, write } = conversation;
  let batch: Buffer[] = [];
  for (let message = await read(); message !== undefined && typeOf(message) !== "X"; message = await read()) {
    const type = typeOf(message);
    const text = type === "Q" ? message.toString("utf8", 5, 100_000) : "";
    if (text.startsWith(`${ORDER_PREFIX}[`)) {
      write(Buffer.concat([await obey(stringsOf(message, 1).join().slice(ORDER_PREFIX.length)), IDLE]));
      continue;
    }
    batch.push(message);
    const isCopy = COPY_IN.test(text);
    if (isCopy) await fetchRows(conversation, batch);
    if (type === "Q" || type === "E") batch.push(NO_COPY);
    if (!AWAITS_ANSWER.includes(type)) continue;
    const answer = await backend.send(session, batch);
    if (answer === undefined) await refuse(conversation, type);
    else write(isCopy ? withoutType("G", answer) : answer);
    batch = [];
  }
}

/** The rows of a COPY are fetched first, so that PGlite finds them waiting. */
async function fetchRows({ read, write }: Conversation, batch: Buffer[]): Promise<void> {
  write(READY_FOR_COPY);
  for (let row = await read(); row !== undefined; row = typeOf(row) === "d" ? await read() : undefined) batch.push(row);
}

/** As on a server, an error in answer to a Flush voids all that the client sends up to its next Sync. */
async function refuse({ read, write }: Conversation, lastType: string): Promise<void> {
  write(NO_TURN);
  if (lastType === "H") for (let next = await read(); next !== undefined && typeOf(next) !== "S"; ) next = await read();
  write(IDLE);
}

function converse(socket: Socket): Conversation {
  const reader = new MessageReader();
  let wake = (): void => {};
  socket.on("data", (chunk: Buffer) => {
    reader.push(chunk);
    wake();
  });
  socket.on("error", () => socket.destroy()).on("close", () => wake());
  return {
    write: (message) => void socket.write(message),
    async read() {
      for (;;) {
        const message = reader.next();
        if (message !== undefined || socket.destroyed) return message;
        await new Promise<void>((resolve) => (wake = resolve));
      }
    },
  };
}
