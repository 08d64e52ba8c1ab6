import { onTestFinished } from "vitest";
import { open } from "../../src/index.ts";
import { project } from "../support/project.ts";

/** A loaded project, whose `seed` rows were there before the load. `change` runs SQL as a test's own code would. */
export async function opened(dialect, schema, { files = {}, seed = "", sql = "", as = "url", ...options } = {}) {
  const database = await project(dialect, schema, files);
  const change = (statements) =>
    database.query(dialect === "sqlite" ? `PRAGMA foreign_keys = ON; ${statements}` : statements);
  if (seed) await change(seed);
  if (sql) await database.query(sql);
  const fixtures = await open({ cwd: database.folder, database: database[as], ...options });
  onTestFinished(() => fixtures.close());
  await fixtures.load();
  /** Every row of the tables, in an order that does not depend on where they lie. */
  const contents = async (...tables) => {
    const all = {};
    for (const table of tables) all[table] = (await database.rows(`SELECT * FROM ${table}`)).sort();
    return all;
  };
  return { ...database, fixtures, change, contents };
}

/** A row trigger in each engine's own syntax. `body` is one statement. */
export function trigger(dialect, name, when, table, body) {
  const head = `CREATE TRIGGER ${name} ${when} ON ${table} FOR EACH ROW`;
  if (dialect === "mysql") return `${head} ${body};`;
  if (dialect === "sqlite") return `${head} BEGIN ${body}; END;`;
  return `CREATE FUNCTION ${name}() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ${body}; RETURN NEW; END $$;
    ${head} EXECUTE FUNCTION ${name}();`;
}

/** A trigger that gives a column of the written row a value, whatever the statement says. */
export function stamp(dialect, name, event, table, column, value) {
  if (dialect === "sqlite")
    return trigger(
      dialect,
      name,
      `AFTER ${event}`,
      table,
      `UPDATE ${table} SET ${column} = ${value} WHERE id = NEW.id`,
    );
  const assignment = dialect === "mysql" ? `SET NEW.${column} = ${value}` : `NEW.${column} := ${value}`;
  return trigger(dialect, name, `BEFORE ${event}`, table, assignment);
}
