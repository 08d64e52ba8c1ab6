import { quoteText } from "./values.ts";

/** Name and value. */
export type SessionSettings = readonly (readonly [string, string])[];

/** Gives what the session has set, as JSON. The role comes last, since it may lack the right to set the rest. */
export const READ_SETTINGS = `
  SELECT pg_catalog.json_agg(ARRAY[name, value] ORDER BY name = 'role')::text AS settings FROM (
    SELECT name, pg_catalog.current_setting(name) FROM pg_catalog.pg_settings
    WHERE source = 'session' AND name NOT LIKE 'transaction\\_%'
    UNION ALL SELECT 'role', pg_catalog.current_setting('role')
  ) AS changed (name, value)`;

/** Statements that leave the session with these settings and no others. */
export function restoreSettings(settings: SessionSettings): string[] {
  const calls = settings.map(
    ([name, value]) => `SELECT pg_catalog.set_config(${quoteText(name)}, ${quoteText(value)}, false)`,
  );
  return ["RESET ROLE", "RESET ALL", ...calls];
}
