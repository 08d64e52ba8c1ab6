import type { Script } from "../scripts.ts";
import { PLAIN } from "./manner.ts";

/** The tables that tools make before their first migration, in types that every engine has. */
const TOOL_TABLES = {
  flyway_schema_history:
    "installed_rank int PRIMARY KEY, version varchar(50), description varchar(200), type varchar(20), script varchar(1000), " +
    "checksum int, installed_by varchar(100), installed_on timestamp NULL, execution_time int, success boolean",
  goose_db_version: "id int, version_id bigint, is_applied boolean, tstamp timestamp NULL",
  gorp_migrations: "id varchar(255) PRIMARY KEY, applied_at timestamp NULL",
  schema_migrations: "version bigint PRIMARY KEY, dirty boolean",
};

/** Some migrations read or change their tool's own table. For those it is made first, without rows. */
export function withToolTables(scripts: readonly Script[]): Script[] {
  const all = scripts.flatMap(({ statements }) => statements);
  const ofMigrations = scripts.filter(({ manner }) => manner !== PLAIN).flatMap(({ statements }) => statements);
  const statements = Object.entries(TOOL_TABLES).flatMap(([name, columns]) => {
    const table = `\\s+(\\S+\\.)?\\W?${name}\\b`;
    const use = new RegExp(`\\b(FROM|INTO|JOIN|UPDATE|TABLE|TRUNCATE|ON)${table}`, "i");
    const making = new RegExp(`\\b(CREATE\\s+TABLE(\\s+IF\\s+NOT\\s+EXISTS)?|RENAME\\b.*\\bTO)${table}`, "i");
    const user = ofMigrations.find(({ sql }) => use.test(sql));
    if (user === undefined || all.some(({ sql }) => making.test(sql))) return [];
    return [{ sql: `CREATE TABLE ${name} (${columns})`, start: 0, place: () => user.place(undefined) }];
  });
  return statements.length === 0 ? [...scripts] : [{ item: "", manner: PLAIN, statements, findings: [] }, ...scripts];
}
