import { onTestFinished } from "vitest";
import { processHost } from "../../src/base/process-host.ts";
import type { Options } from "../../src/options/options.ts";
import { resolveSettings } from "../../src/options/resolve.ts";
import { prepareFixtures } from "../../src/prepare/prepare.ts";
import { provision } from "../../src/provision/provision.ts";
import { openSession } from "../../src/write/session.ts";

/** A session on a project's database with its prepared fixtures, as the commands take them. */
export async function opened(project: { folder: string; url: string }, options: Options = {}) {
  const host = processHost({ cwd: project.folder, root: project.folder });
  const settings = await resolveSettings({ database: project.url, ...options }, host);
  const session = await openSession(settings, host, await provision(settings, host));
  onTestFinished(() => session.engine.close());
  return [session, await prepareFixtures(session, [])] as const;
}

/** A trigger for each row, in any engine. On PostgreSQL the body may end it with a RETURN of its own. */
export function trigger(dialect: string, name: string, when: string, body: string) {
  if (dialect !== "postgres") return `CREATE TRIGGER ${name} ${when} FOR EACH ROW BEGIN ${body}; END;`;
  return `CREATE FUNCTION ${name}() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ${body}; RETURN coalesce(NEW, OLD); END $$;
    CREATE TRIGGER ${name} ${when} FOR EACH ROW EXECUTE FUNCTION ${name}();`;
}
