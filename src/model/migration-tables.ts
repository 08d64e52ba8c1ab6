const MIGRATION_TABLE =
  /^(_*(prisma_|sqlx_|drizzle_|django_|knex_|kysely_|mikro_orm_|gorp_|seaql_|diesel_schema_|schema_|data_|pg|ef)?migrations?(_?(lock|history|versions))?|ar_internal_metadata|flyway_schema_history|databasechangelog(lock)?|alembic_version|goose_db_version|sequelize(meta|data)|schema_(version|info|lock)|atlas_schema_revisions|doctrine_migration_versions|phinxlog|typeorm_metadata|_yoyo_\w+)$/i;

/** Whether a migration tool keeps its records in a table of this name. The name may begin with a schema. */
export function isMigrationTable(name: string): boolean {
  return MIGRATION_TABLE.test(name.slice(name.lastIndexOf(".") + 1));
}
