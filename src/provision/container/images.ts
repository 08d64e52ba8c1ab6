import { DATABASE_NAME } from "../started.ts";

export type Server = "postgres" | "mysql" | "mariadb";

/** How to run an official image, or one that is built on it. */
export interface Recipe {
  readonly scheme: string;
  readonly port: number;
  readonly user: string;
  /** They trade safety in a crash for speed. */
  readonly flags: readonly string[];
  environment(password: string): Record<string, string>;
}

const POSTGRES: Recipe = {
  scheme: "postgres",
  port: 5432,
  user: "postgres",
  flags: ["fsync=off", "synchronous_commit=off", "full_page_writes=off", "max_locks_per_transaction=1024"].flatMap(
    (setting) => ["-c", setting],
  ),
  environment: (password) => ({
    POSTGRES_USER: "postgres",
    POSTGRES_PASSWORD: password,
    POSTGRES_DB: DATABASE_NAME,
    POSTGRES_INITDB_ARGS: "--no-sync",
  }),
};

/** MariaDB's images read the MYSQL_ variables too, and more clients know the scheme `mysql` than `mariadb`. */
const MYSQL: Recipe = {
  scheme: "mysql",
  port: 3306,
  user: "root",
  flags: [
    "--skip-log-bin",
    "--innodb-flush-log-at-trx-commit=0",
    "--innodb-doublewrite=OFF",
    "--character-set-server=utf8mb4",
  ],
  environment: (password) => ({ MYSQL_ROOT_PASSWORD: password, MYSQL_ROOT_HOST: "%", MYSQL_DATABASE: DATABASE_NAME }),
};

export const RECIPES: Readonly<Record<Server, Recipe>> = { postgres: POSTGRES, mysql: MYSQL, mariadb: MYSQL };
