import { hasMethods } from "../connection/connection.ts";
import { givenKeys } from "../connection/url.ts";
import type { Descriptor } from "../descriptor.ts";
import { hosting } from "./hosting.ts";
import { quoteName, quoteText } from "./values.ts";

export const mysql: Descriptor = {
  title: "MySQL",
  schemes: ["mysql", "mysql2", "trilogy", "mariadb"],
  products: [
    { name: "mysql", fileMarks: ["mysql"] },
    { name: "mariadb", fileMarks: ["mariadb", "mysql"] },
  ],
  storage: {
    kind: "server",
    usualPort: 3306,
    image: {
      user: "root",
      flags: [
        "--skip-log-bin",
        "--innodb-flush-log-at-trx-commit=0",
        "--innodb-doublewrite=OFF",
        "--character-set-server=utf8mb4",
      ],
      // MariaDB's images read the MYSQL_ variables too.
      environment: (password, database) => ({
        MYSQL_ROOT_PASSWORD: password,
        MYSQL_ROOT_HOST: "%",
        MYSQL_DATABASE: database,
      }),
    },
    railsParameters: (keys, host) => ({
      ...givenKeys(keys, ["ssl_mode", "sslverify", "sslca", "sslcert", "sslkey"]),
      // MySQL's client uses the socket only for this machine.
      ...((host === "" || host === "localhost") && givenKeys(keys, ["socket"])),
    }),
  },
  hosting,
  quoteName,
  quoteText,
  acceptsConnection: (connection) => hasMethods(connection, "query", "execute"),
  openEngine: async (options) => (await import("./engine.ts")).openMysql(options),
  openScript: async (source, options) => (await import("./script.ts")).openMysqlScript(source, options),
  dumpStructure: async (url, options) => (await import("./script-dump.ts")).mysqlDumpCommand(url, options),
};
