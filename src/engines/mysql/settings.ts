const TEXT_SETTINGS = [
  "sql_mode",
  "time_zone",
  "character_set_client",
  "character_set_results",
  "collation_connection",
];
const NUMBER_SETTINGS = ["foreign_key_checks", "lock_wait_timeout", "innodb_lock_wait_timeout", "sql_safe_updates"];
/** Modes that would change what a literal means. */
const UNWANTED_MODES = ["NO_BACKSLASH_ESCAPES", "EMPTY_STRING_IS_NULL", "PAD_CHAR_TO_FULL_LENGTH", "ORACLE"];

/** MySQL has no settings for just one transaction, so the session's are saved in variables and put back. */
export function changeSettings(lockTimeoutSeconds: number, wantsChecksOff: boolean): string[] {
  const saved = [...TEXT_SETTINGS, ...NUMBER_SETTINGS].map((name) => `@fixload_${name} = @@session.${name}`);
  const modes = UNWANTED_MODES.reduce((kept, mode) => `REPLACE(${kept}, '${mode}', '')`, "@@session.sql_mode");
  const seconds = Math.ceil(lockTimeoutSeconds);
  return [
    `SET ${saved.join(", ")}`,
    `SET NAMES utf8mb4, sql_mode = CONCAT(${modes}, ',STRICT_ALL_TABLES,NO_AUTO_VALUE_ON_ZERO'), time_zone = '+00:00',
      foreign_key_checks = ${wantsChecksOff ? 0 : 1}, lock_wait_timeout = ${seconds}, innodb_lock_wait_timeout = ${seconds}, sql_safe_updates = 0`,
  ];
}

export function restoreSettings(): string[] {
  const all = [...TEXT_SETTINGS, ...NUMBER_SETTINGS];
  return [
    `SET ${all.map((name) => `${name} = @fixload_${name}`).join(", ")}`,
    `SET ${all.map((name) => `@fixload_${name} = NULL`).join(", ")}`,
  ];
}
