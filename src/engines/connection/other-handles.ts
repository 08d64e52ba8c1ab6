import { cannotRun, type FixloadError } from "../../findings/error.ts";
import { hasMethods } from "./connection.ts";

interface Handle {
  readonly name: string;
  readonly methods: readonly string[];
  readonly help: string;
}

const ITS_URL = "Give the URL that it was made with.";
const ITS_FILE = "Give the URL of its file, as in sqlite:db/test.db. A database in memory must be node:sqlite's.";

/** What people may give in place of a driver's connection. Several have the methods of one, and would fail later. */
const OTHER_HANDLES: readonly Handle[] = [
  { name: "a promise", methods: ["then"], help: "Await it first." },
  { name: "a Prisma client", methods: ["$queryRaw"], help: "Give its URL, which is usually DATABASE_URL." },
  { name: "a postgres.js handle", methods: ["unsafe", "begin"], help: ITS_URL },
  { name: "a Knex instance", methods: ["queryBuilder", "raw"], help: ITS_URL },
  { name: "a Kysely instance", methods: ["selectFrom"], help: "Give the pool or the URL that its dialect has." },
  { name: "a Sequelize instance", methods: ["authenticate", "define"], help: ITS_URL },
  { name: "a TypeORM data source", methods: ["getRepository", "query"], help: ITS_URL },
  {
    name: "a Drizzle database",
    methods: ["select", "insert", "$with"],
    help: "Give its $client, if that is of pg or mysql2, or else its URL.",
  },
  { name: "a pg-promise database", methods: ["oneOrNone"], help: "Give its $pool." },
  { name: "a PGlite instance", methods: ["execProtocol"], help: "Give embedded, and Fixload starts a PGlite itself." },
  { name: "a connection of the mariadb package", methods: ["batch", "importFile"], help: ITS_URL },
  { name: "a better-sqlite3 database", methods: ["prepare", "pragma"], help: ITS_FILE },
  { name: "a database of sqlite3 or bun:sqlite", methods: ["prepare", "run"], help: ITS_FILE },
];

const ACCEPTED = "Give a pg Client or Pool, a mysql2 connection or pool, a DatabaseSync of node:sqlite, or a URL.";

/** Throws if it is a handle of a library that Fixload cannot use. */
export function refuseOtherHandle(connection: unknown): void {
  const handle = OTHER_HANDLES.find(({ methods }) => hasMethods(connection, ...methods));
  if (handle !== undefined) throw cannotRun(`database is ${handle.name}, which Fixload cannot use`, handle.help);
}

export function unknownConnection(): FixloadError {
  return cannotRun("the connection is not one that Fixload knows", ACCEPTED);
}
