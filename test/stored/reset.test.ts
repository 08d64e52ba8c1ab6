import { describe, expect, it } from "vitest";
import { ENGINES, IS_MARIADB, need } from "../support/servers.ts";
import { opened, stamp, trigger } from "./opened.ts";

/** Changes the rows twice, and expects each reset to undo that. */
async function expectUndone({ fixtures, change, contents }, tables, sql) {
  const loaded = await contents(...tables);
  for (let round = 0; round < 2; round++) {
    await change(sql);
    expect(await contents(...tables)).not.toEqual(loaded);
    await fixtures.reset();
    expect(await contents(...tables)).toEqual(loaded);
  }
}

/** Expects a reset to throw, and to leave the rows as it found them. */
async function expectRefused({ fixtures, contents }, tables, words) {
  const before = await contents(...tables);
  await expect(fixtures.reset()).rejects.toThrow(words);
  expect(await contents(...tables)).toEqual(before);
}

describe.each(ENGINES)("on %s, with row rights", (dialect) => {
  it.each(["", " ON DELETE CASCADE", " ON DELETE RESTRICT", " ON DELETE SET NULL"])(
    "restores a seeded row that counts its updates, with children%s",
    async (action) => {
      const schema = {
        plans: "id ID; price int; edits int",
        users: `id ID; plan_id bigint -> plans${action}`,
        posts: "id ID; user_id bigint -> users",
      };
      const shop = await opened(dialect, schema, {
        seed: "INSERT INTO plans VALUES (1, 10, 0), (2, 20, 0); INSERT INTO users VALUES (1, 1); INSERT INTO posts VALUES (1, 1)",
        sql: stamp(dialect, "counted", "UPDATE", "plans", "edits", "OLD.edits + 1"),
        integrity: "keep",
      });
      await expectUndone(shop, Object.keys(schema), "UPDATE plans SET price = 99");
    },
  );

  it("restores swapped unique values, although read-only rows hang on them", async () => {
    const schema = {
      seats: "id ID; number int NOT NULL UNIQUE; code varchar(3) NOT NULL UNIQUE",
      tickets: "id ID; seat_id bigint -> seats ON DELETE CASCADE",
    };
    const hall = await opened(dialect, schema, {
      seed: "INSERT INTO seats VALUES (1, 1, 'a'), (2, 2, 'b'); INSERT INTO tickets VALUES (1, 1), (2, 2)",
      readOnly: "tickets",
      integrity: "keep",
    });
    const set = (id, number, code) => `UPDATE seats SET number = ${number}, code = '${code}' WHERE id = ${id};`;
    await expectUndone(hall, Object.keys(schema), set(1, 9, "x") + set(2, 1, "a") + set(1, 2, "b"));
  });

  it("restores a deleted tree and a cycle of NOT NULL keys, and removes added ones", async () => {
    const schema = {
      nodes: "id ID; parent_id bigint -> nodes",
      hens: "id ID; egg_id bigint NOT NULL -> eggs",
      eggs: "id ID; hen_id bigint NOT NULL -> hens",
    };
    const unchecked = {
      postgres: "SET session_replication_role = replica",
      mysql: "SET foreign_key_checks = 0",
      sqlite: "PRAGMA foreign_keys = OFF",
    }[dialect];
    const fill = (n) => `INSERT INTO nodes VALUES (${n}1, ${n}2), (${n}2, ${n}3), (${n}3, NULL), (${n}4, ${n}1);
      INSERT INTO hens VALUES (${n}, ${n}); INSERT INTO eggs VALUES (${n}, ${n})`;
    const farm = await opened(dialect, schema, { seed: `${unchecked}; ${fill(1)}` });
    await expectUndone(
      farm,
      Object.keys(schema),
      `${unchecked}; DELETE FROM nodes; DELETE FROM hens; DELETE FROM eggs; ${fill(2)}`,
    );
  });

  it("restores each of the duplicate rows of a table without a key", async () => {
    const log = await opened(
      dialect,
      { lines_: "text_ varchar(9); level float; more DOCUMENT" },
      {
        seed: "INSERT INTO lines_ VALUES ('a', 0.1, '[1]'), ('a', 0.1, '[1]'), ('A', 0.1, '[1]'), (NULL, NULL, NULL), (NULL, NULL, NULL)",
      },
    );
    await expectUndone(
      log,
      ["lines_"],
      "INSERT INTO lines_ VALUES ('a', 0.1, '[1]'); UPDATE lines_ SET text_ = '' WHERE text_ IS NULL",
    );
  });

  it("restores rows for which triggers make, count and log other rows", async () => {
    const schema = {
      totals: "id ID; users int",
      users: "id ID; name text",
      profiles: "id ID; user_id bigint UNIQUE -> users ON DELETE CASCADE; bio text",
      audits: "id ID; what text",
    };
    const site = await opened(dialect, schema, {
      seed: "INSERT INTO totals VALUES (1, 0)",
      files: { "users.yml": "- {id: 1, name: Ann}\n- {id: 2, name: Bob}" },
      sql:
        trigger(dialect, "welcome", "AFTER INSERT", "users", "INSERT INTO profiles (user_id) VALUES (NEW.id)") +
        trigger(dialect, "count_up", "AFTER INSERT", "users", "UPDATE totals SET users = users + 1") +
        trigger(dialect, "logged", "AFTER UPDATE", "totals", "INSERT INTO audits (what) VALUES ('counted')"),
      integrity: "keep",
    });
    await expectUndone(site, Object.keys(schema), "DELETE FROM users WHERE id = 1; INSERT INTO users VALUES (3, 'Cy')");
  });

  it("throws if a trigger will not let a row be as it was, and succeeds once the row is", async () => {
    const sql = (event) => stamp(dialect, `on_${event}`, event, "plans", "edits", "NEW.edits + 1");
    const shop = await opened(
      dialect,
      { plans: "id ID; edits int", notes: "id ID" },
      {
        seed: "INSERT INTO plans VALUES (1, 0)",
        sql: sql("INSERT") + sql("UPDATE"),
        integrity: "keep",
      },
    );
    await shop.change("UPDATE plans SET edits = 5; INSERT INTO notes VALUES (1)");
    await expectRefused(shop, ["plans", "notes"], "in plans, edits of the row (id = 1) cannot be set back");
    await expectRefused(shop, ["plans", "notes"], "could not be reset");
    await shop.change(`DROP TRIGGER on_UPDATE${dialect === "postgres" ? " ON plans" : ""}`);
    await shop.fixtures.reset();
    expect(await shop.contents("plans", "notes")).toEqual({ plans: ["1|0"], notes: [] });
  });

  it.each(["CASCADE", "SET NULL", "RESTRICT"])(
    "throws rather than harm a read-only row, ON DELETE %s",
    async (action) => {
      const schema = { users: "id ID", audits: `id ID; user_id bigint -> users ON DELETE ${action}` };
      const site = await opened(dialect, schema, { readOnly: "audits" });
      await site.change("INSERT INTO users VALUES (1); INSERT INTO audits VALUES (1, 1)");
      await expectRefused(site, Object.keys(schema), "audits");
    },
  );

  it("throws rather than let a trigger write to a read-only table", async () => {
    const site = await opened(
      dialect,
      { users: "id ID", audits: "id ID; what text" },
      {
        sql: trigger(dialect, "logged", "AFTER DELETE", "users", "INSERT INTO audits (what) VALUES ('gone')"),
        readOnly: "audits",
        integrity: "keep",
      },
    );
    await site.change("INSERT INTO users VALUES (1)");
    await expectRefused(site, ["users", "audits"], "audits, which is read-only");
  });
});

it.each([
  ["postgres", "ownerUrl"],
  ["postgres", "superuserUrl"],
  ["sqlite", "url"],
])("switches triggers off as a last resort on %s with %s, and on again", async (dialect, as) => {
  const sql = (event) => stamp(dialect, `on_${event}`, event, "plans", "edits", "NEW.edits + 1");
  const shop = await opened(
    dialect,
    { plans: "id ID; edits int" },
    { as, seed: "INSERT INTO plans VALUES (1, 0)", sql: sql("INSERT") + sql("UPDATE") },
  );
  await expectUndone(shop, ["plans"], "UPDATE plans SET edits = edits");
});

describe("on PostgreSQL", () => {
  const PARTITIONED = `CREATE TABLE fares (year int, price int) PARTITION BY LIST (year);
    CREATE TABLE old_fares PARTITION OF fares FOR VALUES IN (1);
    CREATE TABLE new_fares PARTITION OF fares FOR VALUES IN (2, 3);
    INSERT INTO fares VALUES (1, 10), (2, 10), (2, 10)`;

  it("restores partitions, and inheriting tables with their own columns", async () => {
    const town = await opened(
      "postgres",
      `${PARTITIONED}; CREATE TABLE cities (id int PRIMARY KEY, name text); CREATE TABLE capitals (land text) INHERITS (cities);
       INSERT INTO cities VALUES (1, 'Bergen'); INSERT INTO capitals VALUES (1, 'Oslo', 'Norway'), (2, 'Bern', 'Switzerland')`,
    );
    await expectUndone(
      town,
      ["old_fares", "new_fares", "ONLY cities", "capitals"],
      "UPDATE fares SET year = 3 WHERE year = 1; UPDATE cities SET name = 'x' WHERE id = 1; DELETE FROM cities WHERE id = 2",
    );
  });

  it("restores rows that a trigger routes, and finds them by label", async () => {
    const station = await opened(
      "postgres",
      `CREATE TABLE readings (id int PRIMARY KEY, value int); CREATE TABLE readings_1 () INHERITS (readings);
       CREATE FUNCTION route() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN INSERT INTO readings_1 VALUES (NEW.*); RETURN NULL; END $$;
       CREATE TRIGGER route BEFORE INSERT ON readings FOR EACH ROW EXECUTE FUNCTION route()`,
      { files: { "readings.yml": "first: {id: 1, value: 5}\nsecond: {id: 2, value: 6}" } },
    );
    expect(station.fixtures.row("readings", "second")).toEqual({ id: 2, value: 6 });
    await expectUndone(
      station,
      ["ONLY readings", "readings_1"],
      "DELETE FROM readings WHERE id = 1; INSERT INTO readings VALUES (2, 7)",
    );
  });

  it("leaves a read-only partition alone", async () => {
    const { fixtures, change, contents } = await opened("postgres", PARTITIONED, { readOnly: "old_fares" });
    await change("UPDATE fares SET price = 0");
    await fixtures.reset();
    expect(await contents("fares")).toEqual({ fares: ["1|0", "2|10", "2|10"] });
  });

  it("loses no row that the role cannot see", async () => {
    const shop = await opened(
      "postgres",
      { plans: "id ID; edits int" },
      {
        seed: `INSERT INTO plans VALUES (1, 0); CREATE TABLE secrets (plan_id bigint REFERENCES plans ON DELETE CASCADE); INSERT INTO secrets VALUES (1)`,
        sql: stamp("postgres", "counted", "UPDATE", "plans", "edits", "OLD.edits + 1"),
      },
    );
    await shop.change("UPDATE plans SET edits = 0");
    await expectRefused(shop, ["plans", "secrets"], "cannot be set back");
  });
});

describe("on mysql", () => {
  it.for(IS_MARIADB ? ["MyISAM", "Aria"] : ["MyISAM"])(
    "restores a %s table, and a cycle beside it",
    async (engine, context) => {
      need(context, "a MySQL server", ENGINES.includes("mysql"));
      const site = await opened(
        "mysql",
        `CREATE TABLE users (id int PRIMARY KEY, boss_id int, FOREIGN KEY (boss_id) REFERENCES users (id));
       CREATE TABLE visits (id int PRIMARY KEY, page text) ENGINE=${engine};
       INSERT INTO users VALUES (1, 2), (2, 1); INSERT INTO visits VALUES (1, 'a'), (2, 'b')`,
      );
      await expectUndone(
        site,
        ["users", "visits"],
        "UPDATE users SET boss_id = NULL; DELETE FROM users; DELETE FROM visits WHERE id = 1; UPDATE visits SET page = 'c'; INSERT INTO visits VALUES (3, 'd')",
      );
    },
  );

  it.for(["superuserUrl", "url"])("never cascades into another database, with %s", async (as, context) => {
    need(context, "a MySQL server", ENGINES.includes("mysql"));
    const other = await opened("mysql", { orders: "id ID; user_id bigint" });
    const orders = `${other.name}.orders`;
    const action = as === "url" ? "RESTRICT" : "CASCADE";
    const site = await opened(
      "mysql",
      { users: "id ID" },
      {
        as,
        sql: `SET @sql = CONCAT('ALTER TABLE ${orders} ADD FOREIGN KEY (user_id) REFERENCES ', DATABASE(), '.users (id) ON DELETE ${action}'); PREPARE add_key FROM @sql; EXECUTE add_key`,
      },
    );
    await site.change(`INSERT INTO users VALUES (1); INSERT INTO ${orders} VALUES (1, 1)`);
    await expectRefused(site, ["users", orders], "could not be reset");
  });
});

it("on mysql, undoes rows that refer to each other where the server does not say which key objects", async (context) => {
  need(context, "a MySQL server", ENGINES.includes("mysql"));
  // MySQL names no key of a table that also has to do with one which the role cannot see.
  const other = await opened("mysql", { orders: "id ID; user_id bigint" });
  const site = await opened("mysql", {
    users: "id ID; team_id bigint -> teams",
    teams: "id ID; lead_id bigint -> users",
  });
  await site.query(`ALTER TABLE ${other.name}.orders ADD FOREIGN KEY (user_id) REFERENCES ${site.name}.users (id)`);
  await expectUndone(
    site,
    ["users", "teams"],
    "INSERT INTO users VALUES (1, NULL); INSERT INTO teams VALUES (1, 1); UPDATE users SET team_id = 1",
  );
});

describe("on mysql, a trigger", () => {
  it.for(["another database", "a read-only MyISAM table"])("that writes to %s is not fired", async (where, context) => {
    need(context, "a MySQL server", ENGINES.includes("mysql"));
    const schema = "CREATE TABLE users (id int PRIMARY KEY); CREATE TABLE audits (id int) ENGINE=MyISAM";
    const audits = where === "another database" ? `${(await opened("mysql", schema)).name}.audits` : "audits";
    const site = await opened("mysql", schema, {
      as: "superuserUrl",
      sql: trigger("mysql", "logged", "AFTER DELETE", "users", `INSERT INTO ${audits} VALUES (OLD.id)`),
      readOnly: "audits",
    });
    await site.change("INSERT INTO users VALUES (1)");
    await expectRefused(site, ["users", audits], `would change ${audits}`);
  });
});

describe("on SQLite", () => {
  it("restores FTS5 and R*Tree tables", async () => {
    const atlas = await opened(
      "sqlite",
      `CREATE VIRTUAL TABLE words USING fts5(body); CREATE VIRTUAL TABLE boxes USING rtree(id, low, high, +note);
       INSERT INTO words (rowid, body) VALUES (7, 'hello world'), (9, 'bye'); INSERT INTO boxes VALUES (1, 0.1, 0.7, 'a'), (2, 5, 6, 2)`,
    );
    await expectUndone(
      atlas,
      ["(SELECT rowid, body FROM words)", "(SELECT rowid FROM words('hello OR new'))", "boxes"],
      `DELETE FROM words WHERE rowid = 7; UPDATE words SET body = 'hello'; INSERT INTO words VALUES ('new');
       DELETE FROM boxes WHERE id = 1; UPDATE boxes SET high = 9; INSERT INTO boxes VALUES (3, 1, 2, NULL)`,
    );
  });

  const INDEXED = "INSERT INTO words (rowid, body) VALUES (NEW.id, NEW.body)";
  const UNINDEXED = "INSERT INTO words (words, rowid, body) VALUES ('delete', OLD.id, OLD.body)";
  const TRIGGERS =
    trigger("sqlite", "added", "AFTER INSERT", "posts", INDEXED) +
    trigger("sqlite", "gone", "AFTER DELETE", "posts", UNINDEXED);
  const BY_HAND = "INSERT INTO words (rowid, body) VALUES (2, 'new')";

  it.each([
    ["external content and triggers", "content=posts, content_rowid=id", TRIGGERS, "DELETE FROM posts WHERE id = 1"],
    ["no content and triggers", "content=''", TRIGGERS, "DELETE FROM posts WHERE id = 1"],
    [
      "external content",
      "content=posts, content_rowid=id",
      "INSERT INTO words (rowid, body) VALUES (1, 'hello')",
      BY_HAND,
    ],
    ["no content", "content=''", "", BY_HAND],
  ])("restores the entries of an index with %s", async (_, options, sql, change) => {
    const blog = await opened(
      "sqlite",
      `CREATE TABLE posts (id integer PRIMARY KEY, body text); CREATE VIRTUAL TABLE words USING fts5(body, ${options})`,
      {
        sql,
        files: { "posts.yml": "- {id: 1, body: hello}" },
      },
    );
    await expectUndone(
      blog,
      ["posts", "(SELECT rowid FROM words('hello OR new'))"],
      `INSERT INTO posts VALUES (2, 'new'); ${change}`,
    );
  });

  it("restores the hidden rowid that ties a row to its entry in an index", async () => {
    const blog = await opened(
      "sqlite",
      `CREATE TABLE posts (id text PRIMARY KEY, body text); CREATE VIRTUAL TABLE words USING fts5(body, content=posts);
       ${TRIGGERS.replaceAll(".id", ".rowid")}`,
      { files: { "posts.yml": "a: {id: a, body: hello}\nb: {id: b, body: bye}" } },
    );
    expect(blog.fixtures.row("posts", "a")).toEqual({ id: "a", body: "hello" });
    const found = "(SELECT posts.rowid, id FROM words('hello') JOIN posts ON posts.rowid = words.rowid)";
    await expectUndone(blog, ["posts", found], "DELETE FROM posts WHERE id = 'a'");
    await expectUndone(
      blog,
      ["posts", found],
      "DELETE FROM posts; INSERT INTO posts VALUES ('b', 'bye'), ('a', 'hello')",
    );
  });

  it("throws for an index whose entries cannot be made again", async () => {
    const blog = await opened(
      "sqlite",
      "CREATE VIRTUAL TABLE words USING fts5(body, content=''); INSERT INTO words VALUES ('hello')",
    );
    await blog.change(BY_HAND);
    await expectRefused(blog, ["(SELECT rowid FROM words('hello OR new'))"], "the search index words");
  });

  it("restores rows whose primary key is NULL", async () => {
    const tags = await opened(
      "sqlite",
      "CREATE TABLE tags (name text PRIMARY KEY, n); INSERT INTO tags VALUES (NULL, 1), (NULL, '1'), ('a', 1.0)",
    );
    await expectUndone(tags, ["(SELECT name, quote(n) FROM tags)"], "UPDATE tags SET n = 1");
  });
});
