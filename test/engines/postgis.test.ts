import { execFileSync } from "node:child_process";
import { existsSync, globSync } from "node:fs";
import { basename, dirname } from "node:path";
import { expect, test } from "vitest";
import { dump } from "../../src/commands/dump.ts";
import { runCommand } from "../../src/commands/run-command.ts";
import { provision } from "../../src/provision/provision.ts";
import { makeProject } from "../provision/project.ts";
import { need } from "../support/servers.ts";
import { startPostgres } from "../support/servers-postgres.ts";
import { queryAsText } from "../support/servers-query.ts";

/** What the postgis/postgis image puts in its database. */
const EXTENSIONS = ["postgis", "postgis_topology", "fuzzystrmatch", "postgis_tiger_geocoder"];

const PLACES = `
  home: {id: 1, spot: "SRID=4326;POINT(13.4 52.5)", area: "POLYGON((0 0,0 1,1 1,0 0))"}
  work: {id: 2, spot: !sql "ST_SetSRID(ST_MakePoint(2.35, 48.85), 4326)"}`;

test("a dump from the PostGIS image applies to it, and spatial values are loaded, dumped and loaded again", async (context) => {
  const [control] = globSync("/usr/share/postgresql/*/extension/postgis_tiger_geocoder.control");
  const installation = control && `/usr/lib/postgresql/${basename(dirname(dirname(control)))}`;
  need(context, "PostGIS in a PostgreSQL of Debian's", installation && existsSync(`${installation}/bin/initdb`));
  const server = await startPostgres(undefined, `${installation}/bin`);
  context.onTestFinished(server.stop);
  await queryAsText(server.url, "CREATE DATABASE maps_test");
  const url = server.url.replace(/^\w+/, "postgis").replace(/\w+$/, "maps_test");
  const query = async (sql) => (await queryAsText(url, sql)).map((row) => row.join("|"));
  await query(`${EXTENSIONS.map((name) => `CREATE EXTENSION ${name};`).join("")}
    CREATE TABLE places (id serial PRIMARY KEY, spot geometry(Point, 4326) NOT NULL, area geography)`);
  const structure = execFileSync(`${installation}/bin/pg_dump`, ["--schema-only", url.replace("postgis", "postgres")]);
  await query("DROP TABLE places");
  const project = makeProject({ "structure.sql": structure, "fixtures/places.yml": PLACES });
  const prepare = async (options) => {
    const settings = await project.settings({ database: url, clean: "all", ...options });
    return [settings, project.host, await provision(settings, project.host)] as const;
  };
  const load = async (options) => {
    const { findings } = await runCommand("load", ...(await prepare(options)));
    expect(findings.filter(({ severity }) => severity !== "notice")).toEqual([]);
    expect(await query("SELECT ST_AsEWKT(spot), ST_AsText(area) FROM places ORDER BY id")).toEqual([
      "SRID=4326;POINT(13.4 52.5)|POLYGON((0 0,0 1,1 1,0 0))",
      "SRID=4326;POINT(2.35 48.85)|",
    ]);
  };

  await load({ schema: "structure.sql" });
  const { tables } = await dump({ out: "saved", tables: [], overwrite: false }, ...(await prepare({})));
  expect(tables.map(({ name }) => name)).toEqual(["places"]);
  await load({ fixtures: "saved" });
  // The extensions' own tables are not the application's, even under `clean: all`.
  expect(await query("SELECT count(*) > 1000 FROM spatial_ref_sys")).toEqual(["t"]);
}, 120_000);
