import { existsSync } from "node:fs";
import { join } from "node:path";
import type { BindingContext } from "../resolve/bind.ts";
import type { Session } from "../write/session.ts";

/** Prism is loaded only in a Rails application. */
export async function readBindingContext({
  settings,
  host,
  schema,
}: Pick<Session, "settings" | "host" | "schema">): Promise<BindingContext> {
  const rails = existsSync(join(host.cwd, "app/models")) ? await import("../rails/read-application.ts") : undefined;
  return { schema, sets: settings.sets, application: await rails?.readApplication(host) };
}
