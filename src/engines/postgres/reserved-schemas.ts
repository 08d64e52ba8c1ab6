/** Schemas that migration tools and hosting providers keep for themselves. */
export const RESERVED_SCHEMA =
  /^(graphile_migrate|sqitch|hdb_catalog|neon_auth|_heroku|heroku_ext|google_vacuum_mgmt|(supabase|_timescaledb)_\w+)$/;

/** Anywhere but on Supabase, an application may have schemas of these names. */
export const SUPABASE_SCHEMA =
  /^(auth|storage|_?realtime|_analytics|vault|pgsodium\w*|extensions|graphql\w*|net|cron|pgbouncer)$/;
