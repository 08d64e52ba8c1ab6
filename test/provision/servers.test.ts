import { describe, expect, test } from "vitest";
import { createDatabase, ENGINES } from "../support/servers.ts";
import { queryAsText } from "../support/servers-query.ts";

describe.each(ENGINES)("a test database on %s", (dialect) => {
  test("gives every cell as text", async () => {
    const database = await createDatabase(dialect, "CREATE TABLE t (id bigint, name text);\n");
    const rows = await database.query("INSERT INTO t VALUES (9007199254740993, '🙂;'), (NULL, ''); SELECT * FROM t;");
    expect(rows).toEqual([
      ["9007199254740993", "🙂;"],
      [null, ""],
    ]);
  });

  if (dialect === "sqlite") return;
  test("gives its usual role rights on rows alone", async () => {
    const { url, ownerUrl } = await createDatabase(dialect, "CREATE TABLE t (id int)");
    expect(await queryAsText(url, "INSERT INTO t VALUES (1); SELECT id FROM t")).toEqual([["1"]]);
    await expect(queryAsText(url, "TRUNCATE t")).rejects.toThrow(/denied/);
    await queryAsText(ownerUrl, "DROP TABLE t");
  });
});
