import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { folderWith, project } from "../support/project.ts";
import { dumpIn } from "./dump-in.ts";

describe("the files that are there", () => {
  it("are not blanked from a database that was only just started", async () => {
    const { folder } = folderWith({
      "/schema.sql": "CREATE TABLE users (id integer PRIMARY KEY)",
      "users.yml": "ann: {id: 1}",
    });
    await expect(dumpIn(folder, {}, { database: "sqlite", schema: "schema.sql" })).rejects.toThrow(
      "would blank fixtures/users.yml",
    );
    expect(readFileSync(join(folder, "fixtures/users.yml"), "utf8")).toBe("ann: {id: 1}");
  });

  it("are blanked from a database with no rows only when their tables are named", async () => {
    const blog = await project("sqlite", { users: "id ID" }, { "users.yml": "ann: {id: 1}" });
    await expect(blog.dump({ overwrite: true })).rejects.toThrow("would blank fixtures/users.yml");
    expect((await blog.dump({ overwrite: true, tables: ["users"] })).tables).toMatchObject([{ rows: 0 }]);
  });

  it.each([
    ["tags.csv", "name\nred"],
    ["tags.yaml", "- name: red"],
    ["all.yml", "tags:\n  - name: red"],
    ["all.json", '{"tags": [{"name": "red"}]}'],
  ])("are not doubled: %s", async (name, text) => {
    const blog = await project("sqlite", { tags: "name text" }, { [name]: text });
    await blog.load();
    await expect(blog.dump({ overwrite: true })).rejects.toThrow(`fixtures/${name} holds rows of tags too`);
    expect(readdirSync(join(blog.folder, "fixtures"))).toEqual([name]);
  });

  it("stay as they are when the dump is interrupted, and no draft is left", async () => {
    const blog = await project("sqlite", { notes: "id ID; body text" }, { "notes.yml": "old: {}" });
    await blog.query(
      "WITH n(id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM n LIMIT 500) INSERT INTO notes SELECT id, hex(randomblob(2000)) FROM n",
    );
    const files = () => readdirSync(join(blog.folder, "fixtures"));
    const interruption = new AbortController();
    const interruptAtDraft = () =>
      files().length > 1 ? interruption.abort(new Error("interrupted")) : setImmediate(interruptAtDraft).unref();
    interruptAtDraft();
    await expect(dumpIn(blog.folder, {}, { database: blog.url }, { signal: interruption.signal })).rejects.toThrow(
      "interrupted",
    );
    expect([files(), readFileSync(join(blog.folder, "fixtures/notes.yml"), "utf8")]).toEqual([
      ["notes.yml"],
      "old: {}",
    ]);
  });
});
