import { execFile, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { promisify } from "node:util";
import mysql from "mysql2/promise";
import pg from "pg";
import { describe, expect, test } from "vitest";
import { clientUrlOf } from "../../src/provision/client-url.ts";
import { createDatabase, ENGINES, need } from "../support/servers.ts";
import { queryAsText } from "../support/servers-query.ts";
import { makeFolder, makeProject } from "./project.ts";

const SCHEMA = "CREATE TABLE lamps (name varchar(20)); INSERT INTO lamps VALUES ('seed');";
const QUERY = "SELECT name FROM lamps";
const rails = (adapter: string) => ({ "config/database.yml": `test:\n  adapter: ${adapter}\n  database: x\n` });

async function urlFor(url: string, dialect: string, files: Record<string, string>, given = {}) {
  const project = makeProject(files);
  return clientUrlOf(url, dialect, await project.settings(given), project.host);
}

async function output(program: string, args: string[], url: string, cwd?: string): Promise<string> {
  const env = { ...process.env, DATABASE_URL: url, GOPATH: "/usr/share/gocode", GO111MODULE: "off", CGO_ENABLED: "0" };
  return (await promisify(execFile)(program, args, { env, cwd })).stdout.trim();
}

const succeeds = (program: string, ...args: string[]) => spawnSync(program, args).status === 0;

test.each([
  ["postgres", {}, "postgresql://u:p@h:1/d"],
  ["postgres", rails("postgis"), "postgis://u:p@h:1/d"],
  ["postgres", rails("sqlite3"), "postgresql://u:p@h:1/d"],
  [
    "postgres",
    { "package.json": '{"devDependencies": {"dbmate": "2"}}' },
    expect.stringContaining("?sslmode=disable&"),
  ],
  [
    "postgres",
    { "pyproject.toml": 'dependencies = ["SQLAlchemy", "psycopg[binary]"]' },
    "postgresql+psycopg://u:p@h:1/d",
  ],
  ["postgres", { "pyproject.toml": 'dependencies = ["django", "psycopg"]' }, "postgresql://u:p@h:1/d"],
  ["postgres", { "requirements.txt": "sqlmodel\nasyncpg\npsycopg2-binary" }, "postgresql://u:p@h:1/d"],
  ["mysql", rails("trilogy"), "trilogy://u:p@h:1/d"],
  ["mysql", { ...rails("sqlite3"), Gemfile: 'gem "trilogy"' }, "trilogy://u:p@h:1/d"],
  ["mysql", { "go.mod": "module shop" }, "mysql://u:p@h:1/d"],
])("on %s a project with %j gets %s", async (dialect, files, expected) => {
  expect(await urlFor(`${dialect}://u:p@h:1/d`, dialect, files)).toEqual(expected);
});

test("a schema command that is a tool written in Go gets Go's form", async () => {
  expect(await urlFor("postgres://h/d", "postgres", {}, { schemaCommand: "npx dbmate up" })).toContain(
    "sslmode=disable",
  );
});

test("a URL that the user wrote is passed on as it is, and one from database.yml in the form for Rails", async () => {
  const project = makeProject(rails("trilogy"));
  expect((await project.provision({ database: "mysql://u@h/d" })).clientUrl).toBeUndefined();
  expect((await project.provision({ database: "config/database.yml" })).clientUrl).toBe("trilogy:///x");
});

test("a schema command gets the client's form, and the database keeps its own", async () => {
  const project = makeProject(rails("sqlite3"));
  const { url } = await project.provision({ schemaCommand: 'echo "$DATABASE_URL"' });
  expect([url.split(":")[0], project.output.join("")]).toEqual(["sqlite", `${url.replace("sqlite", "sqlite3")}\n`]);
});

test.for([{}, rails("sqlite3"), { "requirements.txt": "sqlalchemy\naiosqlite" }, { "package.json": '"prisma"' }])(
  "Fixload itself reads the SQLite URL that it gives a project with %j",
  async (files) => {
    const { url } = await createDatabase("sqlite", SCHEMA, { name: "test of spaces" });
    const again = await makeProject().provision({ database: await urlFor(url, "sqlite", files) });
    expect(again.url).toBe(url);
  },
);

/** The tests' servers are like those that Fixload starts, without TLS, and their URLs have the same form. */
describe.each(ENGINES)("the real clients of %s", (dialect) => {
  const urlOfNew = async (files: Record<string, string>) =>
    urlFor((await createDatabase(dialect, SCHEMA, dialect === "sqlite" ? { name: "a test" } : {})).url, dialect, files);

  test("ActiveRecord", async (context) => {
    const [adapter, gem] = {
      postgres: ["postgresql", "pg"],
      mysql: ["mysql2", "mysql2"],
      sqlite: ["sqlite3", "sqlite3"],
    }[dialect];
    need(context, `ActiveRecord and the gem ${gem}`, succeeds("ruby", "-e", `gem "activerecord"; gem "${gem}"`));
    const script = `ActiveRecord::Base.establish_connection(ENV.fetch("DATABASE_URL"))
      puts ActiveRecord::Base.connection.select_value("${QUERY}")`;
    expect(await output("ruby", ["-ractive_record", "-e", script], await urlOfNew(rails(adapter)))).toBe("seed");
  });

  const drivers = {
    postgres: { psycopg2: "psycopg2" },
    mysql: { mysqlclient: "MySQLdb", PyMySQL: "pymysql" },
    sqlite: { "": "sqlite3" },
  };
  test.for(Object.entries(drivers[dialect]))("SQLAlchemy %s", async ([driver, module], context) => {
    need(context, `SQLAlchemy and ${module}`, succeeds("/usr/bin/python3", "-c", `import sqlalchemy, ${module}`));
    const script = `import os, sqlalchemy as s; print(s.create_engine(os.environ["DATABASE_URL"]).connect().scalar(s.text("${QUERY}")))`;
    const url = await urlOfNew({ "requirements.txt": `SQLAlchemy\n${driver}` });
    expect(await output("/usr/bin/python3", ["-c", script], url)).toBe("seed");
  });
});

test("Go's lib/pq, also when a workflow appends its own sslmode", async (context) => {
  need(context, "Go and lib/pq", existsSync("/usr/share/gocode/src/github.com/lib/pq") && succeeds("go", "version"));
  const program = `package main
    import ("database/sql"; "fmt"; "os"; _ "github.com/lib/pq")
    func main() {
      for _, ending := range []string{"", "?sslmode=disable"} {
        var name string
        db, _ := sql.Open("postgres", os.Getenv("DATABASE_URL") + ending)
        err := db.QueryRow("${QUERY}").Scan(&name)
        fmt.Println(name, err)
      }
    }`;
  // lib/pq refuses the few rounds of hashing that the other roles of the tests have.
  const { superuserUrl } = await createDatabase("postgres", SCHEMA);
  const url = await urlFor(superuserUrl, "postgres", { "go.mod": "module shop" });
  expect(await output("go", ["run", "main.go"], url, makeFolder({ "main.go": program }))).toBe(
    "seed <nil>\nseed <nil>",
  );
  expect(await queryAsText(url, QUERY)).toEqual([["seed"]]);
});

test("Node's pg", async () => {
  const pool = new pg.Pool({
    connectionString: await urlFor((await createDatabase("postgres", SCHEMA)).url, "postgres", {}),
  });
  expect((await pool.query(QUERY).finally(() => pool.end())).rows).toEqual([{ name: "seed" }]);
});

test("Node's mysql2", async (context) => {
  need(context, "a MySQL server", ENGINES.includes("mysql"));
  const { url } = await createDatabase("mysql", SCHEMA);
  // Without TLS, mysql2 can log in to MySQL 8 only as an account that has logged in before. A load has done that.
  await queryAsText(url, "SELECT 1");
  const pool = mysql.createPool(await urlFor(url, "mysql", {}));
  expect((await pool.query(QUERY).finally(() => pool.end()))[0]).toEqual([{ name: "seed" }]);
});
