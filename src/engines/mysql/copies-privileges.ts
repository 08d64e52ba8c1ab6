import type { Connection } from "mysql2/promise";
import { at } from "../../base/certain.ts";
import { mayNotCopy } from "../copier.ts";
import { rowsOf } from "./copies-contents.ts";
import { quoteName, quoteText } from "./values.ts";

/** Without these the server hides views, triggers and routines, and a copy would lack them without a word. */
const TO_READ = ["SELECT", "SHOW VIEW", "TRIGGER", "EXECUTE"];
const TO_WRITE = [...TO_READ, "INSERT", "CREATE", "DROP", "CREATE VIEW", "CREATE ROUTINE"];

const GRANT = /^GRANT (.+?) ON (?:\*|`((?:[^`]|``)+)`)\.\* TO /;

/** Throws `missing-privilege` before anything is made, since a copy that could not be marked could not be dropped. */
export async function checkPrivileges(connection: Connection, from: string, name: string): Promise<void> {
  const grants = (await rowsOf(connection, "SHOW GRANTS")).map((row) => String(Object.values(row)[0]));
  const has = (needed: readonly string[], database: string): boolean => {
    const held = privilegesOn(database, grants);
    return held.has("ALL PRIVILEGES") || needed.every((privilege) => held.has(privilege));
  };
  const missing = [
    ...(has(TO_WRITE, name) ? [] : [`ALL ON ${quoteName(patternOfCopies(name))}`]),
    ...(has(TO_READ, from) ? [] : [`${TO_READ.join(", ")} ON ${quoteName(from)}`]),
  ];
  if (missing.length === 0) return;
  const account = await currentAccount(connection);
  const problem = has(TO_WRITE, name) ? `may not read all of ${from}` : "may not create databases";
  const statements = missing.map((what) => `GRANT ${what}.* TO ${account};`);
  throw mayNotCopy(`${account} ${problem}, so ${from} cannot be copied`, statements.join(" "));
}

async function currentAccount(connection: Connection): Promise<string> {
  const account: string = at(await rowsOf(connection, "SELECT CURRENT_USER() AS account"), 0).account;
  const split = account.lastIndexOf("@");
  return `${quoteText(account.slice(0, split))}@${quoteText(account.slice(split + 1))}`;
}

function privilegesOn(database: string, grants: readonly string[]): Set<string> {
  return new Set(
    grants.flatMap((grant) => {
      const [, privileges, pattern = "%"] = GRANT.exec(grant) ?? [];
      return privileges !== undefined && matches(pattern.replaceAll("``", "`"), database) ? privileges.split(", ") : [];
    }),
  );
}

/** The database of a grant is a pattern, as in LIKE. */
function matches(pattern: string, database: string): boolean {
  const expression = pattern.replace(/\\?./gsu, (piece) => {
    if (piece === "%") return ".*";
    return piece === "_" ? "." : piece.replace(/^\\(?=.)/s, "").replace(/[$()*+.?[\\\]^{|}]/, "\\$&");
  });
  return new RegExp(`^${expression}$`, "isu").test(database);
}

/** Copies differ in the numbers or digests at the end of their names. */
function patternOfCopies(name: string): string {
  return `${name.replace(/(?<=_)(\d+|[\da-f]{12}(_[\da-f]{12})?)$/, "").replace(/[_%\\]/g, "\\$&")}%`;
}
