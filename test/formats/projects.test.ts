import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { withForwardSlashes } from "../../src/formats/paths.ts";
import { projectOf } from "../../src/formats/project.ts";
import { brief, folderWith, project } from "../support/project.ts";

const GO = { "/go.mod": "module shop\nrequire github.com/go-testfixtures/testfixtures/v3 v3.9.0\n" };
const RIDER = { "/pom.xml": "<project><groupId>com.github.database-rider</groupId></project>" };
const RAILS = { "/app/models/user.rb": "class User < ActiveRecord::Base\nend\n" };
const SHOP = { users: "id ID; name text; prefs DOCUMENT", orders: "id ID", admin_users: "id ID" };

async function load(files, options = {}) {
  const shop = await project("sqlite", SHOP, files);
  await shop.query("INSERT INTO orders VALUES (9)");
  const report = await shop.run("load", options);
  const names = await shop.rows("SELECT name FROM users ORDER BY name");
  return { ...shop, report, found: brief(report), names, orders: await shop.rows("SELECT id FROM orders") };
}

it("says what a pattern of Database Rider is when an expected dataset is loaded", async () => {
  const { report } = await load({ ...RIDER, "expected.yml": "users:\n  - id: 'regex:\\d+'" });
  expect(report.findings).toMatchObject([{ rule: "invalid-value", help: expect.stringContaining("`verify`") }]);
});

describe("of the usual folders", () => {
  const UPLOAD = { "/test/fixtures/files/users.yml": "- name: upload" };
  const IN_SPEC = { "/spec/fixtures/users.yml": "- name: spec" };

  it.each([
    ["the first is read", { "/test/fixtures/users.yml": "- name: test", ...IN_SPEC }, ["test"]],
    ["an empty one gives way to one with a table's file", { ...UPLOAD, ...IN_SPEC }, ["spec"]],
    ["an empty one stays beside other kinds of file", { ...UPLOAD, "/spec/fixtures/cassette.yml": "a: {b: c}" }, []],
  ])("%s", async (_, files, names) => {
    expect(await load(files)).toMatchObject({ found: [], names });
  });
});

describe("tells the loader", () => {
  function loaderOf(files, root = "") {
    const { folder } = folderWith(files);
    const host = { root: join(folder, root), cwd: join(folder, root) };
    return projectOf(join(folder, "api/testdata"), { host, settings: { conventions: "auto" } })?.loader;
  }

  it.each([
    [GO, "testfixtures"],
    [{ "/api/go.mod": "require gopkg.in/testfixtures.v2 v2.5.0", ...RIDER }, "testfixtures"],
    [{ "/api/pom.xml": "<project/>", ...RIDER }, "dbunit"],
    [{ "/api/build.gradle.kts": 'testImplementation("org.dbunit:dbunit:2.7.3")' }, "dbunit"],
    [{ "/gradle/libs.versions.toml": 'rider = "com.github.database-rider:rider-core:1"' }, "dbunit"],
    [{ "/go.mod": "module shop // not github.com/go-testfixtures/testfixtures", "/gradle": "" }, undefined],
    [{ "/pom.xml": "<project><!--\n dbunit --></project>", "/build.gradle": "// dbunit" }, undefined],
  ])("from %j", (files, loader) => {
    expect(loaderOf(files)).toBe(loader);
  });

  it("only inside the repository", () => {
    expect(loaderOf(GO, "api")).toBeUndefined();
  });
});

describe("with go-testfixtures", () => {
  const RAW = { "users.yml": "a: {name: RAW=upper('a')}\nb: {name: \"RAW=upper('b')\"}" };

  it("runs an unquoted RAW= in named rows, and a quoted one too when the conventions are named", async () => {
    expect((await load(RAW)).names).toEqual(["RAW=upper('a')", "RAW=upper('b')"]);
    expect((await load({ ...GO, ...RAW })).names).toEqual(["A", "RAW=upper('b')"]);
    expect((await load(RAW, { conventions: "testfixtures" })).names).toEqual(["A", "B"]);
  });

  it("reads named rows under a table's name", async () => {
    const files = { ...GO, "all.yml": "users:\n  ann: {name: Ann}\n  bob: {name: Bob}\norders:\n  - id: 1" };
    expect(await load(files)).toMatchObject({ found: [], names: ["Ann", "Bob"], orders: ["1"] });
    expect((await load({ ...GO, "users.yml": "users:\n  ann: {name: Ann}" })).names).toEqual(["Ann"]);
  });

  it("warns of a name that two of them have", async () => {
    const { found } = await load({ ...GO, "all.yml": "users:\n  ann: {name: Ann}\n  ann: {name: Bob}" });
    expect(found).toEqual(["warning duplicate-label all.yml:3:3"]);
  });

  it("still takes a row for a row when its label is a table's name", async () => {
    const files = { ...GO, "users.yml": "orders:\n  prefs: {tabs: 2}\n  name: Ann" };
    expect(await load(files)).toMatchObject({ found: [], names: ["Ann"], orders: ["9"] });
  });

  it("reads one folder, and the scenario that is named", async () => {
    const files = {
      ...GO,
      "users.yml": "- name: usual",
      "orders/users.yml": "- name: other",
      "x/all.yml": "orders: []",
    };
    expect(await load(files)).toMatchObject({ found: [], names: ["usual"], orders: ["9"] });
    expect(await load(files, { fixtures: "fixtures/orders" })).toMatchObject({ names: ["other"], orders: ["9"] });
  });

  it("still reads files that only their folder gives a table", async () => {
    const { names, rows } = await load({ ...GO, "users/more.yml": "- name: Ann", "admin/users.yml": "- id: 1" });
    expect([names, await rows("SELECT id FROM admin_users")]).toEqual([["Ann"], ["1"]]);
  });

  it("asks for one of a tree of scenarios", async () => {
    const { findings } = await load({ ...GO, "one/users.yml": "- id: 1", "two/users.yml": "- id: 1" }).catch(
      (error) => error,
    );
    expect(findings).toMatchObject([{ help: "Name one with `fixtures`: fixtures/one, fixtures/two." }]);
  });

  it("warns of a quoted template, but not of an array or a comment", async () => {
    expect((await load({ ...GO, "users.yml": "- name: a\n- name: '{{.Name}}'" })).found).toEqual([
      "warning invalid-fixture users.yml:2:10",
    ]);
    expect((await load({ ...GO, "users.yml": "# {{.Name}}\n- name: '{{1,2},{3,4}}'" })).found).toEqual([]);
  });

  it("takes ERB for text, and reads only YAML, when the conventions are named", async () => {
    const files = { "users.yml": "- name: <%= 1 %>", "orders.json": "[]" };
    expect(await load(files, { conventions: "testfixtures" })).toMatchObject({ names: ["<%= 1 %>"], orders: ["9"] });
  });
});

describe("with DBUnit", () => {
  const XML = { "data.xml": '<dataset><users name="Ann"/></dataset>', "logback.xml": "<configuration/>" };

  it("reads the datasets of a folder, which other projects must name", async () => {
    expect(await load({ ...RIDER, ...XML })).toMatchObject({ found: [], names: ["Ann"] });
    expect(await load(XML)).toMatchObject({ found: ["warning invalid-fixture"], names: [] });
    expect(await load(XML, { fixtures: "fixtures/*.xml" })).toMatchObject({ found: [], names: ["Ann"] });
  });

  it.each([
    ["users:\n  - name: '[null]'", {}, "NULL"],
    ["- name: '[null]'", {}, "[null]"],
    ["- name: '[null]'", { conventions: "dbunit" }, "NULL"],
    ["ann: {name: '[null]'}", { conventions: "dbunit" }, "[null]"],
  ])("replaces in %j with %j", async (content, options, name) => {
    expect((await load({ ...RIDER, "users.yml": content }, options)).names).toEqual([name]);
  });

  it("empties a table that has nothing under its name", async () => {
    expect(await load({ ...RIDER, "orders.yml": "orders:" })).toMatchObject({ found: [], orders: [] });
    expect(await load({ "nothing.yml": "orders:\nusers:" })).toMatchObject({ found: [], orders: [] });
    expect(await load({ "users.yml": "orders:" })).toMatchObject({
      found: ["invalid-fixture users.yml:1:1"],
      orders: ["9"],
    });
  });
});

it("reads another format in a Rails application only for a table that has no .yml", async () => {
  const files = {
    ...RAILS,
    "users.yml": "a: {name: Ann}",
    "users.json": '[{"name": "Bob"}]',
    "orders.json": '[{"id": 1}]',
    "upload.csv": "x",
  };
  expect(await load(files)).toMatchObject({ found: [], names: ["Ann"], orders: ["1"] });
});

it("warns of a folder whose files are no fixtures", async () => {
  expect((await load({ "users.toml": "id = 1" })).report.findings).toMatchObject([
    { severity: "warning", message: "the folder fixtures holds no fixture file" },
  ]);
});

it("takes backslashes in a glob for separators only where paths have them", () => {
  expect(withForwardSlashes("D:\\a\\shop/test\\*.yml", "\\")).toBe("D:/a/shop/test/*.yml");
  expect(withForwardSlashes("test/\\[a\\].yml", "/")).toBe("test/\\[a\\].yml");
});
