import { onTestFinished } from "vitest";
import { identify, open } from "../../src/index.ts";
import { project } from "../support/project.ts";

export const SCHEMA = {
  lands: "id ID; name varchar(20)",
  users:
    "id ID; name varchar(20) UNIQUE; admin boolean DEFAULT false; big bigint; prefs DOCUMENT; boss_id bigint -> users",
  posts: "id ID; user_id bigint NOT NULL -> users ON DELETE CASCADE; title text",
  likes: "post_id bigint -> posts ON DELETE CASCADE; stars int",
  notes: "id ID; user_id bigint -> users",
  settings: "id ID; name text",
};
export const FILES = {
  "lands.yml": "norway: {name: Norway}",
  "users.yml":
    "ann: {name: Ann, big: 9007199254740993, prefs: {tabs: 2}, boss: bob}\nbob: {name: Bob, boss: ann}\ncy: {name: Cy}",
  "posts.yml": "hello: {user: ann, title: Hello}\nbye: {user: cy, title: Bye}",
  "likes.yml": "one: {post: hello, stars: 1}\ntwo: {post: bye, stars: 2}",
};
export const EVERYTHING = Object.keys(SCHEMA)
  .map((table) => `SELECT * FROM ${table} ORDER BY 1`)
  .join(";\n");
export const CY = identify("cy");

export async function openBlog(dialect, options = {}, name = undefined) {
  const blog = await project(dialect, SCHEMA, FILES, name);
  await blog.query("INSERT INTO settings VALUES (1, 'seeded')");
  const database = (await options.connect?.(blog.url)) ?? blog.url;
  const { connect: _, ...rest } = options;
  const fixtures = await open({ cwd: blog.folder, database, ...rest });
  onTestFinished(() => fixtures.close());
  const change = (sql) => blog.query(dialect === "sqlite" ? `PRAGMA foreign_keys = ON; ${sql}` : sql);
  return { blog, fixtures, database, change };
}

export const execute = (connection, sql) =>
  connection.exec ? connection.exec(sql) : (connection.promise?.() ?? connection).query(sql);
