import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { openSqlite } from "../engines/sqlite/connect.ts";
import { cannotRun, type FixloadError } from "../findings/error.ts";
import type { Settings } from "../options/settings.ts";
import type { StartChoice } from "./choice.ts";
import { containerObstacle } from "./container/availability.ts";
import { startEmbedded } from "./embedded/start.ts";
import { DATABASE_NAME, removeResource, type Started, type Starting } from "./started.ts";

export async function startDatabase(choice: StartChoice, settings: Settings, starting: Starting): Promise<Started> {
  const { start, image } = choice;
  if (start === "sqlite") return startSqlite(starting);
  if (start === "embedded") return startEmbedded(starting);
  const obstacle = await containerObstacle(starting.host.env);
  if (obstacle !== undefined) {
    if (start === "postgres" && image === undefined) return startEmbedded(starting);
    throw noContainer(choice, obstacle);
  }
  const { startContainer } = await import("./container/start.ts");
  return startContainer({ server: start, image: image ?? start, timeoutSeconds: settings.connectTimeout }, starting);
}

async function startSqlite({ host, handOver, onStop }: Starting): Promise<Started> {
  const path = mkdtempSync(join(host.temporaryFolder, "fixload-"));
  handOver?.({ kind: "folder", path });
  onStop(() => removeResource({ kind: "folder", path }));
  const url = `sqlite:${join(path, `${DATABASE_NAME}.sqlite3`)}`;
  (await openSqlite(url, { env: host.env, cwd: host.cwd, timeoutSeconds: 0, create: true })).close();
  return { url, description: "a SQLite database" };
}

function noContainer({ start, image, askedBy }: StartChoice, obstacle: string): FixloadError {
  const wanted = `${image ?? start}${askedBy === undefined ? "" : `, which ${askedBy} asks for`}`;
  const without =
    start === "postgres"
      ? "or to embedded, a PostgreSQL that needs no Docker"
      : "or, with a db/schema.rb or a schema file for that engine, to embedded or sqlite, which need no Docker";
  return cannotRun(
    `cannot start ${wanted}: ${obstacle}`,
    `Run where Docker is, such as on ubuntu-latest. Otherwise set database to the URL of a running server, ${without}.`,
  );
}
