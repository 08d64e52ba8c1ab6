import { certain } from "../../base/certain.ts";
import type { Dialect } from "../dialect.ts";
import { descriptorOf } from "../registry.ts";
import type { ScriptOptions, ScriptSession } from "./script-session.ts";

export interface ScriptTarget {
  readonly dialect: Dialect;
  readonly url: string | undefined;
  readonly connection?: object;
}

export function openScriptSession(target: ScriptTarget, options: ScriptOptions): Promise<ScriptSession> {
  const source = certain(target.connection ?? target.url, "the database's URL or connection");
  return descriptorOf(target.dialect).openScript(source, options);
}
