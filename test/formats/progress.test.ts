import { expect, test } from "vitest";
import { project } from "../support/project.ts";

const ids = Array.from({ length: 4500 }, (_, index) => index + 1);

test.each([
  ["lamps.yml", ids.map((id) => `- id: ${id}\n`).join("")],
  ["all.json", JSON.stringify({ lamps: ids.map((id) => ({ id })) })],
  ["all.xml", `<dataset>${ids.map((id) => `<lamps id="${id}"/>`).join("")}</dataset>`],
])("progress is told while a long %s is read, and when it is done", async (name, text) => {
  const shop = await project("sqlite", { lamps: "id ID" }, { [name]: text });
  const told = [];
  const onProgress = ({ phase, done, total }) => phase === "reading" && told.push(`${done} of ${total}`);
  const report = await shop.perform({ command: "plan" }, { fixtures: [`fixtures/${name}`] }, { onProgress });
  expect([report.ok, told]).toEqual([true, ["0 of 1", "0 of 1", "1 of 1"]]);
});
