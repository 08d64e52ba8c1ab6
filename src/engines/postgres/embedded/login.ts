import { at } from "../../../base/certain.ts";
import type { SessionSettings } from "../script-settings.ts";
import { encode, errorMessage, stringsOf } from "./wire.ts";

export interface Conversation {
  /** Undefined once the client has gone. */
  read(): Promise<Buffer | undefined>;
  write(message: Buffer): void;
}

/** What a client that is let in has asked for. */
export interface Admission {
  readonly database: string;
  readonly settings: SessionSettings;
}

export const USER = "postgres";

const PROTOCOL_3 = 3;
const ENCRYPTION_REQUESTS = [80877103, 80877104];
const ASK_FOR_PASSWORD = encode("R", Buffer.from([0, 0, 0, 3]));

/** Undefined if the client is not let in. */
export async function admit({ read, write }: Conversation, password: string): Promise<Admission | undefined> {
  let opening = await read();
  while (opening?.length === 8 && ENCRYPTION_REQUESTS.includes(opening.readUInt32BE(4))) {
    write(Buffer.from("N"));
    opening = await read();
  }
  if (opening === undefined || opening.length < 8 || opening.readUInt16BE(4) !== PROTOCOL_3) return undefined;
  const pairs = Array.from(opening.toString("utf8", 8).matchAll(/([^\0]+)\0([^\0]*)\0/g), nameAndValue);
  const { user, database = USER, options = "", ...settings } = Object.fromEntries(pairs);
  write(ASK_FOR_PASSWORD);
  const answer = await read();
  if (answer === undefined) return undefined;
  if (user !== USER || stringsOf(answer, 1).join() !== password) {
    write(errorMessage("FATAL", "28P01", `password authentication failed for user "${user}"`));
    return undefined;
  }
  const flags = Array.from(options.matchAll(/(?:-c\s*|--)([\w.]+)=((?:\\.|\S)*)/g), nameAndValue);
  const unescaped = flags.map(([name, value]) => [name, value.replace(/\\(.)/g, "$1")] as const);
  return { database, settings: [...Object.entries(settings), ...unescaped] };
}

function nameAndValue(match: RegExpExecArray): [string, string] {
  return [at(match, 1), at(match, 2)];
}
