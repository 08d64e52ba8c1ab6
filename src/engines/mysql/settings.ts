export const TEXT_SETTINGS = [
  "sql_mode",
  "time_zone",
  "character_set_client",
  "character_set_results",
  "collation_connection",
];
const NUMBER_SETTINGS = ["foreign_key_checks", "lock_wait_timeout", "innodb_lock_wait_timeout", "sql_safe_updates"];
/** Modes that would change what a literal means. */
const UNWANTED_MODES = ["NO_BACKSLASH_ESCAPES", "EMPTY_STRING_IS_NULL", "PAD_CHAR_TO_FULL_LENGTH", "ORACLE"];

const SETTINGS = keeping([...TEXT_SETTINGS, ...NUMBER_SETTINGS]);

/** MySQL has no settings for just one transaction, so the session's are saved in variables and put back. */
export function keeping(names: readonly string[]): Readonly<Record<"save" | "restore" | "forget", string>> {
  const set = (assignment: (name: string) => string): string => `SET ${names.map(assignment).join(", ")}`;
  return {
    save: set((name) => `@fixload_${name} = @@session.${name}`),
    restore: set((name) => `${name} = @fixload_${name}`),
    forget: set((name) => `@fixload_${name} = NULL`),
  };
}

export function changeSettings(lockTimeoutSeconds: number, wantsChecksOff: boolean): string[] {
  const modes = UNWANTED_MODES.reduce((kept, mode) => `REPLACE(${kept}, '${mode}', '')`, "@@session.sql_mode");
  const seconds = Math.ceil(lockTimeoutSeconds);
  return [
    SETTINGS.save,
    `SET NAMES utf8mb4, sql_mode = CONCAT(${modes}, ',STRICT_ALL_TABLES,NO_AUTO_VALUE_ON_ZERO'), time_zone = '+00:00',
      foreign_key_checks = ${wantsChecksOff ? 0 : 1}, lock_wait_timeout = ${seconds}, innodb_lock_wait_timeout = ${seconds}, sql_safe_updates = 0`,
  ];
}

/** Variables that only some servers have. */
export const SHOW_OPTIONAL_SETTINGS =
  "SHOW VARIABLES WHERE Variable_name IN ('innodb_snapshot_isolation', 'enforce_gtid_consistency') AND Value = 'ON'";

export function restoreSettings(): string[] {
  return [SETTINGS.restore, SETTINGS.forget];
}
