import { expect, it, onTestFinished } from "vitest";
import { processHost } from "../../src/base/process-host.ts";
import { runCommand } from "../../src/commands/run-command.ts";
import { resolveSettings } from "../../src/options/resolve.ts";
import { provision } from "../../src/provision/provision.ts";
import { brief, folderWith, project } from "../support/project.ts";

const roleOf = (url) => new URL(url).username;

it("follows the search path, and names other schemas in full", async () => {
  const shop = await project(
    "postgres",
    `CREATE SCHEMA app; CREATE SCHEMA audit;
     CREATE TABLE app.users (id int GENERATED ALWAYS AS IDENTITY (START 100) PRIMARY KEY, name text, loud text GENERATED ALWAYS AS (upper(name)) STORED);
     CREATE TABLE audit.users (user_id int REFERENCES app.users)`,
    { "users.yml": "- {name: ann}\n- {id: 500, name: bob}", "audit.users.yml": "- {user_id: 100}" },
  );
  await shop.query(`ALTER ROLE ${roleOf(shop.url)} SET search_path = app`);
  expect((await shop.load()).tables.map(({ name }) => name)).toEqual(["users", "audit.users"]);
  await shop.query("INSERT INTO app.users (name) VALUES ('new')");
  expect(await shop.rows("SELECT id, loud FROM app.users ORDER BY id")).toEqual(["100|ANN", "500|BOB", "501|NEW"]);
});

it.each(["events", "events_low"])("loads and reloads a partitioned table through %s", async (set) => {
  const log = await project(
    "postgres",
    `CREATE TABLE users (id int PRIMARY KEY);
     CREATE TABLE events (id int PRIMARY KEY, user_id int REFERENCES users) PARTITION BY RANGE (id);
     CREATE TABLE events_low PARTITION OF events FOR VALUES FROM (0) TO (10);
     CREATE TABLE alarms (event_id int REFERENCES events)`,
    { "users.yml": "ann: {id: 1}", [`${set}.yml`]: "boot: {id: 3, user: ann}", "alarms.yml": "one: {event: boot}" },
  );
  await log.load();
  await log.load();
  expect(await log.rows("SELECT e.id, user_id FROM events_low e JOIN alarms ON event_id = e.id")).toEqual(["3|1"]);
});

it("leaves the rows of a table that inherits from a loaded one", async () => {
  const zoo = await project(
    "postgres",
    "CREATE TABLE animals (name text); CREATE TABLE cats () INHERITS (animals); INSERT INTO cats VALUES ('tom')",
    { "animals.yml": "- {name: rex}" },
  );
  await zoo.load();
  await zoo.load();
  expect(await zoo.rows("SELECT name FROM animals ORDER BY 1")).toEqual(["rex", "tom"]);
});

it("loads many rows under row-level security, and traces the one that a policy refuses", async () => {
  const rows = Array.from({ length: 400 }, (_, id) => `- {id: ${id}}`).join("\n");
  const notes = await project(
    "postgres",
    "CREATE TABLE notes (id int); ALTER TABLE notes ENABLE ROW LEVEL SECURITY; CREATE POLICY small ON notes USING (id < 400)",
    { "notes.yml": rows },
  );
  await notes.load();
  notes.write({ "notes.yml": `${rows}\n- {id: 400}` });
  expect(brief(await notes.run("load"))).toEqual(["rejected-row notes.yml:401:3"]);
  expect(await notes.rows("SELECT count(*) FROM notes")).toEqual(["400"]);
});

it("does not cascade into rows that the role cannot see", async () => {
  const bank = await project(
    "postgres",
    `CREATE TABLE users (id int PRIMARY KEY); CREATE TABLE secrets (user_id int REFERENCES users ON DELETE CASCADE);
     ALTER TABLE secrets ENABLE ROW LEVEL SECURITY`,
    { "users.yml": "ann: {id: 1}" },
  );
  await bank.load();
  await bank.load();
  await bank.query("INSERT INTO secrets VALUES (1)");
  expect(brief(await bank.run("load"))).toEqual(["rows-outside-fixtures users.yml:1:1"]);
  expect(await bank.rows("SELECT * FROM secrets")).toEqual(["1"]);
});

it("moves no sequence in a check, and warns of one that it may not advance", async () => {
  const tags = await project("postgres", { tags: "id ID; name text" }, { "tags.yml": "- {name: a}\n- {id: 50}" });
  expect((await tags.run("check")).ok).toBe(true);
  expect(await tags.rows("SELECT last_value, is_called::int FROM tags_id_seq")).toEqual(["1|0"]);
  await tags.query(`REVOKE ALL ON tags_id_seq FROM ${roleOf(tags.url)}`);
  const report = await tags.load();
  expect(brief(report)).toEqual(["warning missing-privilege tags.yml:1:1"]);
  await tags.query(report.findings[0].help.replace(/.*: /, ""));
  expect(brief(await tags.load())).toEqual([]);
});

it("fires triggers, unless integrity is disabled", async () => {
  const tags = await project(
    "postgres",
    `CREATE TABLE tags (name text);
     CREATE FUNCTION shout() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN NEW.name := upper(NEW.name); RETURN NEW; END $$;
     CREATE TRIGGER shout BEFORE INSERT ON tags FOR EACH ROW EXECUTE FUNCTION shout()`,
    { "tags.yml": "- {name: a}" },
  );
  await tags.load();
  expect(await tags.rows("SELECT name FROM tags")).toEqual(["A"]);
  await tags.load({ database: tags.superuserUrl, integrity: "disable" });
  expect(await tags.rows("SELECT name FROM tags")).toEqual(["a"]);
});

it("numbers rows around explicit ids under row-level security too", async () => {
  const notes = await project(
    "postgres",
    "CREATE TABLE notes (id serial PRIMARY KEY); ALTER TABLE notes ENABLE ROW LEVEL SECURITY; CREATE POLICY everyone ON notes USING (true)",
    {
      "notes.yml": "- {id: 1}\n- {}",
    },
  );
  await notes.load();
  expect(await notes.rows("SELECT id FROM notes ORDER BY id")).toEqual(["1", "2"]);
});

it("orders, empties and verifies by a key that only a partition declares", async () => {
  const taxi = await project(
    "postgres",
    `CREATE TABLE trips (id int PRIMARY KEY);
     CREATE TABLE fares (trip_id int, year int) PARTITION BY LIST (year);
     CREATE TABLE fares_new PARTITION OF fares FOR VALUES IN (2024); CREATE TABLE fares_old PARTITION OF fares DEFAULT;
     ALTER TABLE fares_new ADD FOREIGN KEY (trip_id) REFERENCES trips`,
    { "trips.yml": "- {id: 7}", "fares.yml": "- {trip_id: 7, year: 2024}\n- {trip_id: 1, year: 1999}" },
  );
  await taxi.load();
  expect(brief(await taxi.load())).toEqual([]);
  taxi.write({ "fares.yml": "- {trip_id: 8, year: 2024}\n- {trip_id: 1, year: 1999}" });
  for (const options of [{}, { database: taxi.superuserUrl, integrity: "disable" }])
    expect(brief(await taxi.run("load", options))).toEqual(["missing-parent fares.yml:1:13"]);
});

it("orders, empties and verifies by a PERIOD key", async () => {
  const { folder, write } = folderWith({
    "/schema.sql": `CREATE EXTENSION btree_gist;
      CREATE TABLE rooms (id int, valid daterange, PRIMARY KEY (id, valid WITHOUT OVERLAPS));
      CREATE TABLE bookings (room_id int, during daterange, FOREIGN KEY (room_id, PERIOD during) REFERENCES rooms (id, PERIOD valid))`,
    "rooms.yml": "- {id: 1, valid: '[2020-01-01,2021-01-15)'}\n- {id: 1, valid: '[2021-01-15,2030-01-01)'}",
    "bookings.yml": "- {room_id: 1, during: '[2021-01-01,2021-02-01)'}",
  });
  const host = processHost({ cwd: folder, root: folder });
  const database = await provision(await resolveSettings({ database: "embedded" }, host), host);
  onTestFinished(() => database.stop());
  const load = async (integrity) =>
    brief(await runCommand("load", await resolveSettings({ integrity }, host), host, database));
  for (const integrity of ["auto", "auto", "disable"]) expect(await load(integrity)).toEqual([]);
  write({ "bookings.yml": "- {room_id: 1, during: '[2029-01-01,2031-01-01)'}" });
  for (const integrity of ["auto", "disable"])
    expect(await load(integrity)).toEqual(["missing-parent bookings.yml:1:13"]);
}, 120_000);
