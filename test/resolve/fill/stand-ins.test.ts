import { expect, it } from "vitest";
import { brief, project } from "../../support/project.ts";

it("raises no false error for values that need the application, and still checks the rest of their rows", async () => {
  const columns = ["id", "code", "due", "prefs", "weight", "depot", "tags"];
  const row = (label, stars) =>
    `${label}:\n${columns.map((name) => `  ${name}: <%= WorkCalendar.next_day %>\n`).join("")}  stars: ${stars}\n`;
  const post = await project(
    "sqlite",
    {
      depots: "id ID",
      tags: "id ID",
      parcels_tags: "parcel_id int -> parcels; tag_id int -> tags",
      parcels:
        "id ID; code text NOT NULL UNIQUE; due date NOT NULL; prefs DOCUMENT NOT NULL; weight int NOT NULL CHECK (weight < 9); depot_id int NOT NULL -> depots; stars int",
      scans: "id ID; parcel_id int NOT NULL -> parcels",
    },
    {
      "/Gemfile.lock": "GEM\n  specs:\n    work_calendar (1.2.0)\n",
      "/app/models/parcel.rb": "class Parcel < ActiveRecord::Base\nend",
      "parcels.yml": row("box", 1) + row("bag", 2) + row("tube", "many"),
      "scans.yml": "first: {parcel: box}\nsecond: {parcel_id: 5}",
    },
  );
  const findings = brief(await post.run("check"));
  expect(findings.filter((line) => !line.startsWith("warning needs-application"))).toEqual([
    "invalid-value parcels.yml:27:10",
  ]);
  expect(findings.length).toBeGreaterThan(1);
});
