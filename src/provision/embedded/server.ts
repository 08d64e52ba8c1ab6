import { once } from "node:events";
import { createServer, type Socket } from "node:net";
import { Backend, LONGEST_WAIT_SECONDS, type Session } from "./backend.ts";
import { admit, type Conversation, type Login, openingMessage } from "./login.ts";
import { openPglite } from "./pglite.ts";
import { encode, fatalError, MessageReader, typeOf, withoutType } from "./wire.ts";

/** Query, Sync, Flush and FunctionCall: after one of these a client waits for an answer. */
const AWAITS_ANSWER = "QSHF";
const COPY_IN = /^\s*COPY\b.*\bFROM\s+STDIN\b/is;
const READY_FOR_COPY = encode("G", Buffer.alloc(3));
/** Ignored unless the backend asks for rows. PGlite cannot wait for them, and would end for good. */
const NO_COPY = encode("f", "the embedded database takes COPY FROM STDIN only as a simple query of its own\0");
const NO_TURN = fatalError(
  "55P03",
  `the embedded database runs one transaction at a time, and another has been open for ${LONGEST_WAIT_SECONDS} s`,
);

/** Serves a new PGlite on the loopback address, and gives the port. */
export async function serveEmbedded(login: Login): Promise<number> {
  const backend = new Backend(await openPglite(login.database));
  const greeting = await backend.exchange([openingMessage(login)]);
  let clients = 0;
  const server = createServer({ noDelay: true }, async (socket) => {
    const conversation = converse(socket);
    const settings = await admit(conversation, login);
    if (settings !== undefined) {
      const session: Session = { settings, statements: new Map() };
      clients++;
      conversation.write(greeting);
      await relay(conversation, backend, session);
      await backend.leave(session, --clients === 0);
    }
    socket.destroySoon();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const address = server.address();
  return typeof address === "object" && address !== null ? address.port : 0;
}

async function relay({ read, write }: Conversation, backend: Backend, session: Session): Promise<void> {
  let batch: Buffer[] = [];
  for (let message = await read(); message !== undefined && typeOf(message) !== "X"; message = await read()) {
    const type = typeOf(message);
    batch.push(message);
    const isCopy = type === "Q" && COPY_IN.test(message.toString("utf8", 5, 100_000));
    if (isCopy) {
      // The rows are fetched first, so that PGlite finds them waiting.
      write(READY_FOR_COPY);
      for (let row = await read(); row !== undefined; row = typeOf(row) === "d" ? await read() : undefined) {
        batch.push(row);
      }
    }
    if (type === "Q" || type === "E") batch.push(NO_COPY);
    if (!AWAITS_ANSWER.includes(type)) continue;
    const answer = await backend.send(session, batch);
    if (answer === undefined) return write(NO_TURN);
    write(isCopy ? withoutType("G", answer) : answer);
    batch = [];
  }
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
