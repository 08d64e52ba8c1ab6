import { randomBytes } from "node:crypto";
import { project } from "../support/project.ts";
import { createDatabase } from "../support/servers.ts";
import { columnsOf, fileOf } from "./world.ts";

const CHECKS_OFF = {
  postgres: "SET session_replication_role = replica",
  mysql: "SET foreign_key_checks = 0",
  sqlite: "PRAGMA foreign_keys = OFF",
};

/**
 * A database with these tables and their seeded rows, and beside it a second one that is not for tests. The second can
 * be reached: on PostgreSQL through a foreign table, and on MySQL by its name and by a cascade.
 */
export async function createDatabases(dialect, tables) {
  const files = Object.fromEntries(
    tables.filter(({ hasFile }) => hasFile).map((table) => [`${table.name}.yml`, fileOf(table)]),
  );
  const main = await project(dialect, schemaOf(dialect, tables), files);
  const seeds = tables.flatMap((table) => table.seeds.map((row) => insertInto(table, row)));
  await main.query([CHECKS_OFF[dialect], ...seeds].join(";\n"));

  const name = `live_${randomBytes(6).toString("hex")}`;
  const keepers = "CREATE TABLE keepers (id bigint PRIMARY KEY, link bigint); INSERT INTO keepers VALUES (1, NULL)";
  const second = await createDatabase(dialect, keepers, { name });
  const role = dialect === "sqlite" ? "" : new URL(main.url).username;
  if (dialect === "mysql") {
    await second.query(`GRANT SELECT, INSERT, UPDATE, DELETE ON ${name}.* TO ${role}, ${new URL(main.ownerUrl).username};
      ALTER TABLE keepers ADD FOREIGN KEY (link) REFERENCES ${main.name}.${tables[0].name} (id) ON DELETE CASCADE`);
  } else if (dialect === "postgres") {
    const { hostname, port, username, password } = new URL(second.superuserUrl);
    await main.query(`CREATE EXTENSION postgres_fdw;
      CREATE SERVER live FOREIGN DATA WRAPPER postgres_fdw OPTIONS (host '${hostname}', port '${port}', dbname '${name}');
      CREATE USER MAPPING FOR PUBLIC SERVER live OPTIONS (user '${username}', password '${password}');
      CREATE FOREIGN TABLE keepers (id bigint, link bigint) SERVER live; GRANT ALL ON keepers TO ${role}`);
  }
  return { main, second, setInSecond: { postgres: "keepers", mysql: `${name}.keepers` }[dialect] };
}

/** Every table's rows, and under `second` those of the other database. */
export async function readState({ main, second }, tables) {
  const found = await main.query(
    tables.map((table) => `SELECT '${table.name}', ${columnsOf(table).join(", ")} FROM ${table.name}`).join(";\n"),
  );
  const rowsOf = (table) =>
    found
      .filter(([name]) => name === table.name)
      .map(([, ...cells]) =>
        Object.fromEntries(columnsOf(table).map((column, index) => [column, typed(cells[index])])),
      );
  const keepers = (await second.query("SELECT id, link FROM keepers")).map(([id, link]) => ({
    id: typed(id),
    link: typed(link),
  }));
  return { ...Object.fromEntries(tables.map((table) => [table.name, rowsOf(table)])), second: keepers };
}

const typed = (cell) => (/^-?\d+$/.test(cell) ? Number(cell) : cell);

export function insertInto(table, row) {
  const values = Object.values(row).map((value) => (typeof value === "string" ? `'${value}'` : String(value)));
  return `INSERT INTO ${table.name} (${Object.keys(row).join(", ")}) VALUES (${values.join(", ")})`;
}

function schemaOf(dialect, tables) {
  const foreignKeys = (table) =>
    table.keys.map(
      ({ column, parent, action }) =>
        `FOREIGN KEY (${column}) REFERENCES ${parent.name} (id)${action && ` ON DELETE ${action}`}`,
    );
  const creates = tables.flatMap((table) => {
    const { name, kind, keys } = table;
    const parts = [
      `id bigint${kind === "keyed" || kind === "partitioned" ? " PRIMARY KEY" : ""}`,
      `code varchar(20)${kind === "keyed" ? " UNIQUE" : ""}`,
      "note text",
      "edits int NOT NULL DEFAULT 0 CHECK (edits >= 0)",
      ...keys
        .filter(({ column }) => column !== "id")
        .map(({ column, isNullable }) => `${column} bigint${isNullable ? "" : " NOT NULL"}`),
      ...(dialect === "postgres" ? [] : foreignKeys(table)),
    ];
    const create = `CREATE TABLE ${name} (${parts.join(", ")})`;
    if (kind === "partitioned") {
      return [
        `${create} PARTITION BY RANGE (id)`,
        `CREATE TABLE ${name}_low PARTITION OF ${name} FOR VALUES FROM (MINVALUE) TO (3)`,
        `CREATE TABLE ${name}_high PARTITION OF ${name} DEFAULT`,
      ];
    }
    return kind === "routed" ? [create, `CREATE TABLE ${name}_chunk () INHERITS (${name})`] : create;
  });
  const added =
    dialect === "postgres"
      ? tables.flatMap((table) => foreignKeys(table).map((key) => `ALTER TABLE ${table.name} ADD ${key}`))
      : [];
  return `${[...creates, ...added, ...tables.flatMap((table) => triggerOf(dialect, table) ?? [])].join(";\n")};`;
}

function triggerOf(dialect, { name, kind, trigger }) {
  const audit = `INSERT INTO audits (id, note) VALUES (NEW.id, '${name}');`;
  const profile = "INSERT INTO profiles (id, note) VALUES (NEW.id, 'made');";
  const [moment, body] =
    {
      postgres: {
        audit: ["AFTER INSERT", `${audit} RETURN NULL;`],
        profile: ["AFTER INSERT", `${profile} RETURN NULL;`],
        touch: ["BEFORE UPDATE", "IF NEW.note <> OLD.note THEN NEW.edits = OLD.edits + 1; END IF; RETURN NEW;"],
        keep: ["BEFORE DELETE", "RETURN NULL;"],
        drop: ["BEFORE INSERT", "IF NEW.note = 'drop' THEN RETURN NULL; END IF; RETURN NEW;"],
        routed: ["BEFORE INSERT", `INSERT INTO ${name}_chunk VALUES (NEW.*); RETURN NULL;`],
      },
      mysql: {
        audit: ["AFTER INSERT", audit],
        profile: ["AFTER INSERT", profile],
        touch: ["BEFORE UPDATE", "IF NEW.note <> OLD.note THEN SET NEW.edits = OLD.edits + 1; END IF;"],
        keep: ["BEFORE DELETE", "SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'kept';"],
      },
      sqlite: {
        audit: ["AFTER INSERT", audit],
        profile: ["AFTER INSERT", profile],
        touch: [
          "AFTER UPDATE OF note",
          `UPDATE ${name} SET edits = OLD.edits + 1 WHERE rowid = NEW.rowid AND NEW.note <> OLD.note;`,
        ],
        keep: ["BEFORE DELETE", "SELECT RAISE(IGNORE);"],
        drop: ["BEFORE INSERT", "SELECT RAISE(IGNORE) WHERE NEW.note = 'drop';"],
      },
    }[dialect][kind === "routed" ? kind : trigger] ?? [];
  if (moment === undefined) return undefined;
  const head = `CREATE TRIGGER ${name}_trigger ${moment} ON ${name} FOR EACH ROW`;
  if (dialect !== "postgres") return `${head} BEGIN ${body} END`;
  return `CREATE FUNCTION ${name}_code() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ${body} END $$; ${head} EXECUTE FUNCTION ${name}_code()`;
}
