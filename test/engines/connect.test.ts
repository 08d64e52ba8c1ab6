import { spawnSync } from "node:child_process";
import { chmodSync, existsSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { connectMysql } from "../../src/engines/mysql/connect.ts";
import { connectPostgres } from "../../src/engines/postgres/connect.ts";
import { openSqlite } from "../../src/engines/sqlite/connect.ts";
import { failureOf, makeFolder } from "../provision/project.ts";
import { createDatabase, ENGINES, need, ROLE_PASSWORD } from "../support/servers.ts";
import { startInstalledMysql } from "../support/servers-mysql.ts";
import { startPostgres } from "../support/servers-postgres.ts";
import { CONNECT, freePort } from "../support/servers-process.ts";
import { queryAsText } from "../support/servers-query.ts";
import { certificate, withTls } from "./certificate.ts";

function changed(url: string, parts: Partial<URL>): string {
  return Object.assign(new URL(url), parts).href;
}

describe.each(ENGINES.filter((dialect) => dialect !== "sqlite"))("connecting to %s", (dialect) => {
  const open = dialect === "postgres" ? connectPostgres : connectMysql;
  // Longer than a test may run, so a refusal that is retried fails the test.
  const patient = { ...CONNECT, timeoutSeconds: 3600 };

  test("fails at once on a wrong password, and does not show it", async () => {
    const { url } = await createDatabase(dialect, "");
    const { message } = await failureOf(open(changed(url, { password: "wrong-secret" }), patient));
    expect(message).toMatch(/cannot connect to \w+ at \S+:\d+ as rows_\w+: .*\n.*Check the user and the password/);
    expect(message).not.toContain("wrong-secret");
  });

  test("fails at once on a wrong database", async () => {
    const { superuserUrl } = await createDatabase(dialect, "");
    const { message } = await failureOf(open(changed(superuserUrl, { pathname: "/absent" }), patient));
    expect(message).toMatch(/absent.*\n.*Create the database first/);
  });

  test("waits while the port is closed, and then while connections are dropped", async () => {
    const { url } = await createDatabase(dialect, "");
    const { hostname, port } = new URL(url);
    let dropped = 0;
    const proxy = createServer((socket) => {
      if (dropped++ < 3) return void socket.destroy();
      const server = connect(Number(port), hostname).on("error", () => {});
      socket
        .on("error", () => {})
        .pipe(server)
        .pipe(socket);
    });
    onTestFinished(() => void proxy.close());
    const late = await freePort();
    setTimeout(() => proxy.listen(late, "127.0.0.1"), 200);
    await (await open(changed(url, { host: `127.0.0.1:${late}` }), patient)).end();
    expect(dropped).toBeGreaterThan(3);
  });

  test("gives up at the time limit", async () => {
    const url = `${dialect}://u:${ROLE_PASSWORD}@127.0.0.1:${await freePort()}/d`;
    const { message } = await failureOf(open(url, { ...CONNECT, timeoutSeconds: 0.2 }));
    expect(message).toMatch(/within 0.2 s: connect ECONNREFUSED.*\n.*connect-timeout/);
    expect(message).not.toContain(ROLE_PASSWORD);
  });
});

describe("PostgreSQL's login", () => {
  test("comes from the password file, unless others may read it", async () => {
    const { url, name } = await createDatabase("postgres", "");
    const cwd = makeFolder({ ".pgpass": `*:*:other:*:wrong\n127.0.0.1:*:${name}:*:${ROLE_PASSWORD}\n` });
    const open = () => connectPostgres(changed(url, { password: "" }), { ...CONNECT, env: { HOME: cwd } });
    chmodSync(join(cwd, ".pgpass"), 0o644);
    await expect(open()).rejects.toThrow("the server wants a password");
    chmodSync(join(cwd, ".pgpass"), 0o600);
    await (await open()).end();
  });

  test("goes through a socket, with Prisma's schema as the search path", async () => {
    const { url, query } = await createDatabase("postgres", "");
    const folder = (await query("SHOW unix_socket_directories")).join();
    const sql = "SELECT inet_client_addr(), current_setting('search_path')";
    expect(await queryAsText(`${url}?host=${folder}&schema=shop`, sql)).toEqual([[null, "shop"]]);
  });

  test("keeps the password from a server that cannot meet channel_binding or require_auth", async () => {
    const { url } = await createDatabase("postgres", "");
    // Had the wrong password been tried, the server's own refusal would be the message.
    const open = (query, env = {}) =>
      connectPostgres(`${changed(url, { password: "wrong" })}?${query}`, { ...CONNECT, env });
    await expect(open("channel_binding=require")).rejects.toThrow("channel_binding is required");
    await expect(open("", { PGCHANNELBINDING: "require" })).rejects.toThrow("channel_binding is required");
    await expect(open("require_auth=md5")).rejects.toThrow("scram-sha-256, which require_auth does not allow");
    await expect(open("require_auth=!scram-sha-256")).rejects.toThrow("require_auth does not allow");
    expect(await queryAsText(`${url}?require_auth=scram-sha-256`, "SELECT 1")).toEqual([["1"]]);
  });

  test("does not go on without the TLS that it was told to require", async () => {
    const { url } = await createDatabase("postgres", "");
    await expect(connectPostgres(`${url}?sslmode=require`, CONNECT)).rejects.toThrow("does not support SSL");
    expect(await queryAsText(`${url}?sslmode=prefer`, "SELECT 1")).toEqual([["1"]]);
  });
});

describe("a server that insists on TLS", () => {
  test("is reached on PostgreSQL as each sslmode says", async (context) => {
    const { crt, key } = certificate(context);
    const rules = join(
      makeFolder({ rules: "hostssl all trusted all trust\nhostssl all all all scram-sha-256\n" }),
      "rules",
    );
    const { url, stop } = await startPostgres(withTls({ "server.crt": crt, "server.key": key, "pg_hba.conf": rules }));
    onTestFinished(stop);
    await queryAsText(url, "CREATE ROLE trusted LOGIN");
    const ask = (query: string) =>
      queryAsText(`${url}?${query}`, "SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()");
    const verified = [`sslmode=verify-ca&sslrootcert=${crt}`, `sslmode=verify-ca&sslcert=${crt}`];
    for (const query of ["", "sslmode=prefer", "sslmode=require", "channel_binding=require", ...verified]) {
      expect(await ask(query)).toEqual([["t"]]);
    }
    await expect(ask("user=trusted&channel_binding=require")).rejects.toThrow("channel_binding is required");
    await expect(ask("sslmode=disable")).rejects.toThrow("no encryption");
    await expect(ask("sslmode=verify-ca")).rejects.toThrow(/self-signed.*sslrootcert/s);
    await expect(ask(`sslmode=verify-full&sslrootcert=${crt}`)).rejects.toThrow("does not match certificate");
    await expect(ask("sslrootcert=absent.crt")).rejects.toThrow("cannot read the certificate or key absent.crt");
  });

  test("is reached on MySQL or MariaDB as each ssl-mode says, and through its socket", async (context) => {
    const { crt, key } = certificate(context);
    const server = await startInstalledMysql([`--ssl-cert=${crt}`, `--ssl-key=${key}`, "--require-secure-transport"]);
    need(context, "an installed MySQL or MariaDB", server);
    onTestFinished(server.stop);
    const ask = async (query: string, sql = "SHOW STATUS LIKE 'Ssl_version'") =>
      (await queryAsText(`${server.url}?${query}`, sql)).join();
    for (const query of ["", "ssl-mode=REQUIRED", `ssl-mode=VERIFY_CA&ssl-ca=${crt}`]) {
      expect(await ask(query)).toContain("TLSv1");
    }
    await expect(ask(`sslaccept=strict&sslcert=${crt}`)).rejects.toThrow("does not match certificate");
    expect(await ask(`socket=${await ask("", "SELECT @@socket")}`)).toBe("Ssl_version,");
    await expect(ask("ssl-mode=DISABLED")).rejects.toThrow("cannot connect");
    await expect(ask("ssl-mode=VERIFY_CA")).rejects.toThrow(/self-signed.*ssl-ca/s);
    await expect(ask(`ssl-mode=VERIFY_IDENTITY&ssl-ca=${crt}`)).rejects.toThrow("does not match certificate");
  });
});

describe("opening SQLite", () => {
  test("does not create a missing file", async () => {
    const cwd = makeFolder();
    await expect(openSqlite("sqlite:absent.db", { ...CONNECT, cwd })).rejects.toThrow(
      `${join(cwd, "absent.db")} does not exist`,
    );
    expect(existsSync(join(cwd, "absent.db"))).toBe(false);
  });

  test("refuses a file that is no database", async () => {
    const cwd = makeFolder({ "notes.db": "These are notes, and long enough to stand for a header.".repeat(10) });
    await expect(openSqlite("sqlite:notes.db", { ...CONNECT, cwd })).rejects.toThrow("file is not a database");
  });

  test("prints no warning", () => {
    const module = new URL("../../src/engines/sqlite/connect.ts", import.meta.url);
    const script = `await (await import("${module}")).openSqlite("sqlite::memory:", {})`;
    const run = spawnSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" });
    expect([run.status, run.stderr]).toEqual([0, ""]);
  });
});
