/** MariaDB speaks the `mysql` dialect. */
export type Dialect = "postgres" | "mysql" | "sqlite";
