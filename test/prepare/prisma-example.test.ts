import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { project } from "../support/project.ts";

it("loads the Prisma example from its migrations", async () => {
  const blog = await project("postgres", "");
  cpSync(join(import.meta.dirname, "../../examples/prisma"), blog.folder, { recursive: true });
  const report = await blog.load({ database: blog.ownerUrl, now: "2026-01-15T12:00:00Z" });
  expect(report.findings).toEqual([]);
  expect(
    await blog.rows(`SELECT title, "publishedAt", "Post"."updatedAt", author.email, reviewer.email, settings->>'theme',
        (SELECT string_agg(name, ',' ORDER BY name) FROM "Tag" JOIN "_PostToTag" ON "B" = "Tag".id WHERE "A" = "Post".id)
      FROM "Post" JOIN "User" author ON author.id = "authorId" LEFT JOIN "User" reviewer ON reviewer.id = "reviewedBy"
      LEFT JOIN "Profile" ON "userId" = author.id ORDER BY title`),
  ).toEqual([
    "Not yet|NULL|2026-01-15 12:00:00|bob@example.com|NULL|NULL|NULL",
    "Welcome|2026-01-15 12:00:00|2026-01-15 12:00:00|ann@example.com|bob@example.com|dark|How-to,News",
  ]);
});
