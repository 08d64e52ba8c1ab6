import type { EngineOptions } from "./descriptor.ts";
import type { Dialect } from "./dialect.ts";
import type { Engine } from "./engine.ts";
import { descriptorOf } from "./registry.ts";

export type { EngineOptions };

export function openEngine(dialect: Dialect, options: EngineOptions): Promise<Engine> {
  return descriptorOf(dialect).openEngine(options);
}
