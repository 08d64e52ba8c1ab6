import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { queryAsText } from "../test/support/servers-query.ts";
import { TODAY } from "./builds.ts";
import type { Sample, Trial } from "./measure.ts";

/** `open({ isolated: true })` on PostgreSQL, beside an `open()` that makes no copy and the bare statement. */
export async function measureCopies({ server, dataset, folder, repeats }: Trial): Promise<Map<string, Sample[]>> {
  const { open } = await import(pathToFileURL(join(TODAY.folder, "dist/index.js")).href);
  const database = server.urls.superuser;
  const admin = Object.assign(new URL(database), { pathname: "postgres" }).href;
  await server.recreate(dataset.schema(server.dialect));
  const opening = (isolated: boolean) => async (): Promise<() => Promise<unknown>> => {
    const fixtures = await open({ cwd: folder, database, isolated });
    return () => fixtures.close();
  };
  const ways: Record<string, () => Promise<() => Promise<unknown>>> = {
    "`CREATE DATABASE … TEMPLATE` on a new connection": async () => {
      await queryAsText(admin, `CREATE DATABASE bare_copy TEMPLATE ${new URL(database).pathname.slice(1)}`);
      return () => queryAsText(admin, "DROP DATABASE bare_copy");
    },
    "`open()`": opening(false),
    "`open({ isolated: true })`, a further copy": opening(true),
  };
  const samples = new Map<string, Sample[]>(Object.keys(ways).map((title) => [title, []]));
  // This handle has done the work that all copies share.
  const closeFirst = await opening(true)();
  for (let turn = 0; turn < 5 * repeats; turn++) {
    for (const [title, way] of Object.entries(ways)) {
      const started = performance.now();
      const undo = await way();
      samples.get(title)?.push({ milliseconds: performance.now() - started });
      await undo();
    }
  }
  await closeFirst();
  return samples;
}
