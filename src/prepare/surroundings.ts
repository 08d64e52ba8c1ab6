import type { Host } from "../base/host.ts";
import type { Settings } from "../options/settings.ts";
import type { CatalogIndex } from "../resolve/catalog-index.ts";

/** All that preparing fixtures needs. Of the database, it needs only the catalog. */
export interface Surroundings {
  readonly settings: Settings;
  readonly host: Host;
  readonly schema: CatalogIndex;
}
