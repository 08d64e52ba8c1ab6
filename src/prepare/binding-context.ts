import { readApplication } from "../rails/read-application.ts";
import type { BindingContext } from "../resolve/bind.ts";
import type { Surroundings } from "./surroundings.ts";

export async function readBindingContext({ settings, host, schema }: Surroundings): Promise<BindingContext> {
  return { schema, sets: settings.sets, application: await readApplication(host) };
}
