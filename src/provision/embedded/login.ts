import type { SessionSettings } from "../../engines/postgres/script-settings.ts";
import { encode, fatalError, stringsOf } from "./wire.ts";

export interface Login {
  readonly user: string;
  readonly password: string;
  readonly database: string;
}

export interface Conversation {
  /** Undefined once the client has gone. */
  read(): Promise<Buffer | undefined>;
  write(message: Buffer): void;
}

const PROTOCOL_3 = 3;
const ENCRYPTION_REQUESTS = [80877103, 80877104];
const ASK_FOR_PASSWORD = encode("R", Buffer.from([0, 0, 0, 3]));

/** The opening message of a client that asks for nothing special. */
export function openingMessage({ user }: Login): Buffer {
  return encode("-", `\0\x03\0\0user\0${user}\0\0`).subarray(1);
}

/** Gives the settings that the client asks for, or undefined if it is not let in. */
export async function admit({ read, write }: Conversation, login: Login): Promise<SessionSettings | undefined> {
  let opening = await read();
  while (opening?.length === 8 && ENCRYPTION_REQUESTS.includes(opening.readUInt32BE(4))) {
    write(Buffer.from("N"));
    opening = await read();
  }
  if (opening === undefined || opening.length < 8 || opening.readUInt16BE(4) !== PROTOCOL_3) return undefined;
  const pairs = Array.from(opening.toString("utf8", 8).matchAll(/([^\0]+)\0([^\0]*)\0/g), nameAndValue);
  const { user, database = user, options = "", ...settings } = Object.fromEntries(pairs);
  write(ASK_FOR_PASSWORD);
  const answer = await read();
  if (answer === undefined) return undefined;
  if (user !== login.user || stringsOf(answer, 1).join() !== login.password) {
    write(fatalError("28P01", `password authentication failed for user "${user}"`));
  } else if (database !== login.database) {
    write(fatalError("3D000", `database "${database}" does not exist: the embedded one is "${login.database}"`));
  } else {
    const flags = Array.from(options.matchAll(/(?:-c\s*|--)([\w.]+)=((?:\\.|\S)*)/g), nameAndValue);
    return [
      ...Object.entries(settings),
      ...flags.map(([name, value]) => [name, value.replace(/\\(.)/g, "$1")] as const),
    ];
  }
  return undefined;
}

function nameAndValue([, name = "", value = ""]: RegExpExecArray): [string, string] {
  return [name, value];
}
