import { execFileSync } from "node:child_process";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { brief, project } from "../support/project.ts";

const SCHEMA = {
  customers: "id ID; full_name varchar(20) NOT NULL; city text",
  orders: "id ID; customer_id bigint -> customers; quantity int; state int",
};
const CUSTOMERS = { "customers.yml": "robert: {full_name: Robert}\n" };
const FIX = { command: "fix" } as const;

it("goes on until nothing is left, and a second run changes nothing", async () => {
  const shop = await project("sqlite", SCHEMA, {
    ...CUSTOMERS,
    "/fixload.yml": "sets: {orders: {enums: {state: [pending, shipped]}}}",
    "orders.yml":
      "# Kept.\r\none: &one\r\n  custmer:   'robrt' # a regular\r\n  quantiy: 16,\r\n  state: shiped\r\ntwo:\r\n  <<: *one\r\nthree: {quantity: nil}",
  });
  const report = await shop.perform(FIX);
  expect(shop.read("orders.yml")).toBe(
    "# Kept.\r\none: &one\r\n  customer:   'robert' # a regular\r\n  quantity: 16\r\n  state: shipped\r\ntwo:\r\n  <<: *one\r\nthree: {quantity: null}",
  );
  expect([report.ok, report.findings, report.edits.length]).toEqual([true, [], 6]);
  const { mtimeMs } = statSync(join(shop.folder, "fixtures/orders.yml"));
  expect(await shop.perform(FIX)).toMatchObject({ ok: true, edits: [] });
  expect(statSync(join(shop.folder, "fixtures/orders.yml")).mtimeMs).toBe(mtimeMs);
  expect(await shop.rows("SELECT id FROM orders")).toEqual([]);
});

it("gives one finding for a column that was renamed, and mends every row", async () => {
  const rows = (key) => Array.from({ length: 30 }, (_, row) => `c${row}:\n  ${key}: Name ${row}\n`).join("");
  const shop = await project("sqlite", SCHEMA, { "customers.yml": rows("name") });
  const { findings } = await shop.run("check");
  expect(findings).toMatchObject([{ rule: "unknown-column", line: 2, count: 30 }]);
  expect([findings[0].others.length, findings[0].edits.length]).toEqual([29, 30]);
  await shop.perform(FIX);
  expect(shop.read("customers.yml")).toBe(rows("full_name"));
});

it("edits a template's own text, and never what a tag produced", async () => {
  const orders = (key) =>
    `<% 2.times do |n| %>\no<%= n %>:\n  ${key}: 1\n  customer: <%= "robrt" %>\n  sta<%= "t" %>: 1\n<% end %>\n`;
  const shop = await project("sqlite", SCHEMA, { ...CUSTOMERS, "orders.yml": orders("quantiy") });
  expect(brief(await shop.perform(FIX))).toEqual(["unknown-label orders.yml:4:13", "unknown-column orders.yml:5:3"]);
  expect(shop.read("orders.yml")).toBe(orders("quantity"));
});

it.each([
  ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["windows-1252", (text) => Buffer.from(text, "latin1")],
])("keeps %s", async (_, encode) => {
  const file = (key) => encode(`zoë: {full_name: Zoë Müller, ${key}: Tromsø}\n`);
  const shop = await project("sqlite", SCHEMA, { "customers.yml": file("citty") });
  await shop.perform(FIX);
  expect(readFileSync(join(shop.folder, "fixtures/customers.yml"))).toEqual(file("city"));
});

it("keeps a link and the rights of the file behind it, and leaves no draft", async () => {
  const shop = await project("sqlite", SCHEMA, { "/shared/orders.yml": "one: {quantiy: 1}" });
  const [target, link] = ["shared", "fixtures"].map((folder) => join(shop.folder, folder, "orders.yml"));
  symlinkSync(target, link);
  chmodSync(target, 0o664);
  await shop.perform(FIX);
  expect([lstatSync(link).isSymbolicLink(), statSync(target).mode & 0o777]).toEqual([true, 0o664]);
  expect([shop.read("/shared/orders.yml"), readdirSync(join(shop.folder, "shared"))]).toEqual([
    "one: {quantity: 1}",
    ["orders.yml"],
  ]);
});

it("leaves a file that changed during the check, and says so", async () => {
  const shop = await project("sqlite", SCHEMA, { "orders.yml": "one: {quantiy: 1}" });
  const saved = "one: {quantiy: 1}\n# Saved meanwhile.";
  const report = await shop.perform(
    FIX,
    {},
    { onProgress: ({ phase }) => phase === "checking" && shop.write({ "orders.yml": saved }) },
  );
  expect(report).toMatchObject({ ok: false, edits: [] });
  expect(report.findings[0].message).toBe("fixtures/orders.yml was not edited: it changed while it was being checked");
  expect([shop.read("orders.yml"), readdirSync(join(shop.folder, "fixtures"))]).toEqual([saved, ["orders.yml"]]);
});

it("mends findings that the baseline has", async () => {
  const shop = await project("sqlite", SCHEMA, { "orders.yml": "one: {quantiy: 1}\ntwo: {quantity: many}" });
  await shop.perform({ command: "check", writesBaseline: true });
  const report = await shop.perform(FIX);
  expect([report.ok, report.known, brief(report)]).toEqual([true, 1, ["notice stale-baseline"]]);
  expect(shop.read("orders.yml")).toContain("one: {quantity: 1}");
});

it("changes nothing in a dry run, and gives a patch that Git applies", async () => {
  const orders = (key) => `a: {${key}: 1}\r\n${"# Far apart.\r\n".repeat(9)}b: {${key}: 2}\r\nc: {${key}: 3}`;
  const shop = await project("sqlite", SCHEMA, { "orders.yml": orders("quantiy") });
  const { ok, patch } = await shop.perform({ command: "fix", isDryRun: true });
  expect([ok, shop.read("orders.yml"), patch.match(/^@@/gm).length]).toEqual([false, orders("quantiy"), 2]);
  execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd: shop.folder, input: patch });
  expect(shop.read("orders.yml")).toBe(orders("quantity"));
});
