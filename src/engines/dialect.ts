import type { ENGINES } from "./registry.ts";

/** The name of an engine. MariaDB speaks the `mysql` dialect. */
export type Dialect = keyof typeof ENGINES;
