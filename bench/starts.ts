import { execFileSync } from "node:child_process";
import { chownSync, globSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { freePort } from "../test/support/servers-process.ts";
import { type Build, cliOf, ROOT, TODAY } from "./builds.ts";
import type { Sample } from "./measure.ts";

const NOBODY = { uid: 65534, gid: 65534 };
const SHOP = ["load", "examples/shop/fixtures", "--schema", "examples/shop/schema.sql"];

type Way = () => unknown;

/**
 * The README's first command with each way of starting a database, from the start of the process to the removal of the
 * database. A container is timed only where `image` names one.
 */
export async function measureStarts(earlier: Build, repeats: number, image?: string): Promise<Map<string, Sample[]>> {
  const shop = (build: Build, ...flags: string[]): Way => {
    const [node, ...words] = [...cliOf(build), ...SHOP, ...flags] as [string, ...string[]];
    return () => execFileSync(node, words, { cwd: ROOT, stdio: "pipe" });
  };
  const ways: Record<string, Way> = {
    [`\`embedded\`, ${earlier.title}`]: shop(earlier, "--database", "embedded"),
    ...Object.fromEntries(
      ["embedded", "local-postgres", "local-mysql", "sqlite", ...(image ? [image] : [])].map((database) => [
        `\`${database}\``,
        shop(TODAY, "--database", database),
      ]),
    ),
    "`initdb` and `pg_ctl` by hand, with no schema or rows": startByHand,
  };
  const samples = new Map<string, Sample[]>(Object.keys(ways).map((title) => [title, []]));
  // The first turn only fills the caches.
  for (let turn = 0; turn <= repeats; turn++) {
    for (const [title, way] of Object.entries(ways)) {
      const started = performance.now();
      await way();
      if (turn > 0) samples.get(title)?.push({ milliseconds: performance.now() - started });
    }
  }
  return samples;
}

async function startByHand(): Promise<void> {
  const initdb = globSync("/usr/lib/postgresql/*/bin/initdb").sort().at(-1);
  if (initdb === undefined) throw new Error("PostgreSQL is not installed: apt-get install postgresql");
  const folder = mkdtempSync(join(tmpdir(), "fixload-by-hand-"));
  const isRoot = process.getuid?.() === 0;
  if (isRoot) chownSync(folder, NOBODY.uid, NOBODY.gid);
  const run = (program: string, ...words: string[]): unknown =>
    execFileSync(join(dirname(initdb), program), ["-D", "data", ...words], {
      cwd: folder,
      stdio: "ignore",
      ...(isRoot && NOBODY),
    });
  try {
    run("initdb", "--no-sync", "--auth=trust");
    run("pg_ctl", "-o", `-p ${await freePort()} -k ${folder} -c listen_addresses= -c fsync=off`, "start");
    run("pg_ctl", "--mode=immediate", "stop");
  } finally {
    rmSync(folder, { recursive: true });
  }
}
