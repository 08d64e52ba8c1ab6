import type { Host } from "../base/host.ts";
import { plan } from "../commands/plan.ts";
import { FixloadError } from "../findings/error.ts";
import { isError } from "../findings/finding.ts";
import { resolveSettings } from "../options/resolve.ts";
import { prepareFixtures } from "../prepare/prepare.ts";
import type { Database } from "../provision/database.ts";
import { provision } from "../provision/provision.ts";
import { openSession, type Session } from "../write/session.ts";
import type { Fixtures, OpenOptions } from "./api.ts";
import { Handle, rethrow } from "./handle.ts";
import { Loaded } from "./loaded.ts";
import { readLibraryOptions } from "./read-options.ts";

export async function openFixtures<Connection>(
  options: OpenOptions<Connection>,
  host: Host,
): Promise<Fixtures<Connection>> {
  let database: Database | undefined;
  let session: Session | undefined;
  try {
    const { connection, isolated, shared } = readLibraryOptions(options);
    const settings = await resolveSettings(shared, host);
    database = await provision(settings, host, { connection, isolated });
    if (database.findings.some(isError)) throw new FixloadError(database.findings);
    session = await openSession(settings, host, database);
    const prepared = await prepareFixtures(session, database.findings);
    const { ok, findings } = await plan(session, prepared);
    if (!ok) throw new FixloadError(findings);
    // The user's connection is borrowed anew for each call.
    if (database.connection) await session.engine.close();
    return new Handle(database, session, new Loaded(prepared, session.schema), findings);
  } catch (thrown) {
    try {
      await session?.engine.close();
    } finally {
      await database?.stop();
    }
    return rethrow(thrown);
  }
}
