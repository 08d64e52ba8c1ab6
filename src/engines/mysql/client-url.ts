import type { ProjectClients } from "../hosting.ts";

/** SQLAlchemy takes mysqlclient unless the URL names another driver. These are its schemes, by package. */
const PYTHON_SCHEMES = new Map([
  ["mysqlclient", "mysql"],
  ["pymysql", "mysql+pymysql"],
  ["aiomysql", "mysql+aiomysql"],
  ["asyncmy", "mysql+asyncmy"],
  ["mysql-connector-python", "mysql+mysqlconnector"],
]);

export function mysqlClientUrl(url: string, project: ProjectClients): string {
  return url.replace(/^[^:]+/, schemeFor(project));
}

function schemeFor({ language, packages, railsAdapter }: ProjectClients): string {
  if (language === "ruby") {
    // Rails takes the adapter from the scheme, whatever database.yml says.
    if (railsAdapter === "trilogy" || railsAdapter === "mysql2") return railsAdapter;
    return packages.has("trilogy") && !packages.has("mysql2") ? "trilogy" : "mysql2";
  }
  const driver = packages.has("sqlalchemy") ? [...PYTHON_SCHEMES].find(([name]) => packages.has(name)) : undefined;
  return driver?.[1] ?? "mysql";
}
