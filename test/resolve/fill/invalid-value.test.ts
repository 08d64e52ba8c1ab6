import { expect, it } from "vitest";
import { brief, project } from "../../support/project.ts";

const TRACKS = {
  tracks: "id ID; bits int DEFAULT 8; gain real DEFAULT 8; loud boolean DEFAULT 0; made date DEFAULT '2000-01-01'",
};
const MODEL = { "/app/models/track.rb": "class Track < ActiveRecord::Base\nend" };
const lowered = { rules: { "invalid-value": "warning" } };

it.each([
  ["what Rails would store in a Rails application", MODEL, ["24|1.5|1|NULL", "NULL|0|0|2000-01-01"]],
  ["its default elsewhere", {}, ["8|8|0|2000-01-01", "8|8|0|2000-01-01"]],
])("gives a lowered invalid value %s", async (_, files, rows) => {
  const yaml = "a: {id: 1, bits: 24 bits, gain: 1.5dB, loud: very, made: soon}\nb: {id: 2, bits: many, gain: high}";
  const album = await project("sqlite", TRACKS, { ...files, "tracks.yml": yaml });
  expect(brief(await album.load(lowered))).toHaveLength(6);
  expect(await album.rows("SELECT bits, printf('%g', gain), loud, made FROM tracks ORDER BY id")).toEqual(rows);
});

it("loses no row to a lowered mistake in a reference or an id", async () => {
  const blog = await project(
    "postgres",
    { users: "id smallserial PRIMARY KEY", posts: "id ID; user_id int -> users" },
    { "users.yml": "ann: {}", "posts.yml": "a: {id: 1, user: ann}\nb: {id: 2, user: [ann]}" },
  );
  await blog.load(lowered);
  expect(await blog.rows("SELECT * FROM posts ORDER BY id")).toEqual(["1|1", "2|NULL"]);
});
