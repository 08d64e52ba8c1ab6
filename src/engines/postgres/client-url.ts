import type { ProjectClients } from "../hosting.ts";

/** SQLAlchemy takes psycopg2 unless the URL names another driver. */
const PYTHON_DRIVERS = ["psycopg2", "psycopg", "asyncpg", "pg8000"];

/**
 * Go's lib/pq demands TLS unless the URL says otherwise, and a started server has none. The name comes last, so that
 * a `?sslmode=disable` which a workflow appends becomes a harmless part of it.
 */
const WITHOUT_TLS = "?sslmode=disable&application_name=fixload";

export function postgresClientUrl(url: string, { language, packages, railsAdapter }: ProjectClients): string {
  // Every client knows the long scheme. SQLAlchemy does not know `postgres`.
  const as = (scheme: string): string => url.replace(/^[^:]+/, scheme);
  if (language === "ruby") return as(railsAdapter === "postgis" ? "postgis" : "postgresql");
  if (language === "go") return as("postgresql") + (url.includes("?") ? "" : WITHOUT_TLS);
  const driver = packages.has("sqlalchemy") ? PYTHON_DRIVERS.find((name) => packages.has(name)) : undefined;
  return as(driver === undefined || driver === PYTHON_DRIVERS[0] ? "postgresql" : `postgresql+${driver}`);
}
