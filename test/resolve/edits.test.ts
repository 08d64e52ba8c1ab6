import { expect, it } from "vitest";
import { project } from "../support/project.ts";

const SCHEMA = {
  users: "id ID",
  tags: "id ID",
  posts_tags: "post_id bigint -> posts; tag_id bigint -> tags",
  posts:
    "id ID; title text; stars int; price decimal(8, 2); state int; user_id bigint -> users; item_id bigint; item_type text",
  books: "id ID; full_name text NOT NULL; note text; age int",
  loans: "id ID; borrower_id bigint NOT NULL -> users",
};
const OTHERS = {
  "users.yml": "robert: {}\nuser_1: {}\nplan_a: {}\nmarta: {}\nmaria: {}\n'#hash tag': {}\n'false': {}\npublished: {}",
  "tags.yml": "green: {}\nyellow: {}",
  "/fixload.yml": "sets:\n  posts:\n    enums: {state: {draft: 0, live: 1}}",
};

async function check(name: string, text: string) {
  const { findings } = await (await project("sqlite", SCHEMA, { ...OTHERS, [name]: text })).run("check");
  const lines = text.split("\n");
  const edits = findings.flatMap((found) => found.edits ?? []).sort((one, other) => other.column - one.column);
  for (const { line, column, endColumn, after } of edits)
    lines[line - 1] = lines[line - 1].slice(0, column - 1) + after + lines[line - 1].slice(endColumn - 1);
  return { findings, mended: lines.join("\n") };
}

it.each([
  ["posts.yml", "a: {titel: x, usre: robert, tgas: [green]}", "a: {title: x, user: robert, tags: [green]}"],
  ["posts.yml", "a: {'titel': x, :strs: 1, \"user_i\": 1x}", "a: {'title': x, :stars: 1, \"user_i\": 1x}"],
  [
    "posts.yml",
    "a: {user: robrt}\nb: {user: 'robrt'}\nc: {user: :robrt}",
    "a: {user: robert}\nb: {user: 'robert'}\nc: {user: :robert}",
  ],
  ["posts.yml", "a: {user_id: robrt, item: robrt (User)}", "a: {user_id: robert, item: robert (User)}"],
  ["posts.yml", "a: {tags: [gren, 'yelow']}", "a: {tags: [green, 'yellow']}"],
  [
    "posts.yml",
    'a:\n  tags: green, yelow\nb:\n  tags: "green, yelow"',
    'a:\n  tags: green, yellow\nb:\n  tags: "green, yellow"',
  ],
  ["posts.yml", "a: {user: hash tag}\nb: {user: fals}", 'a: {user: "#hash tag"}\nb: {user: "false"}'],
  ["posts.yml", "a: {state: lve}\nb: {state: :darft}", "a: {state: live}\nb: {state: :draft}"],
  ["posts.yml", "a:\n  stars: 16,\n  price: -1.5,", "a:\n  stars: 16\n  price: -1.5"],
  ["posts.yml", "a: {stars: nil, user: nil, title: nil}", "a: {stars: null, user: null, title: nil}"],
  ["posts.csv", 'id,"titel",STRAS\n1,x,2\n2,y,3', 'id,"title",STARS\n1,x,2\n2,y,3'],
  ["posts.json", '[{"titel": "x", "state": "lve"}]', '[{"title": "x", "state": "live"}]'],
  ["books.yml", "a: {name: Ann}\nb: {name: Bob}", "a: {full_name: Ann}\nb: {full_name: Bob}"],
  ["books.yml", "a: {name: Ann, ntoe: x}", "a: {full_name: Ann, note: x}"],
  ["loans.yml", "a: {reader: robert}", "a: {borrower: robert}"],
])("mends %s: %s", async (name, text, mended) => {
  expect((await check(name, text)).mended).toBe(mended);
});

it.each([
  ["two labels are as near", "posts.yml", "a: {user: marka}"],
  ["only a number or a letter differs", "posts.yml", "a: {user: user_3}\nb: {user: plan_b}"],
  ["two slips may be another word", "posts.yml", "a: {user: unpublished}"],
  ["the list has that label", "posts.yml", "a: {tags: [green, gren]}"],
  ["an alias may use the value elsewhere", "posts.yml", "a: {user: &name robrt, title: *name}"],
  ["the text has an escape", "posts.yml", 'a: {user: "ro\\x62rt"}'],
  ["the row gives that column", "posts.yml", "a: {title: x, titel: y}"],
  ["two keys would become one", "posts.yml", "a: {titel: x, ttle: y}"],
  ["the value does not fit", "posts.yml", "a: {start: soon}"],
  ["a row that shares the key gives that column", "posts.yml", "a: &a {titel: x}\nb: {<<: *a, title: y}"],
  ["another table shares the key", "all.yml", "posts:\n- &a {title: x}\nbooks:\n- {<<: *a}"],
  ["another table borrows the key", "all.yml", "books:\n- &a\n  title: x\nposts:\n- *a"],
  ["the comma is quoted text", "posts.yml", "a: {stars: '16,'}"],
  ["two keys fit the missing column", "books.yml", "a: {first: Ann, last: Lee}"],
  ["another row has both", "books.yml", "a: {name: Ann}\nb: {name: Bob, full_name: Robert}"],
  ["the word names no row", "loans.yml", "a: {remark: hello}"],
])("leaves the text alone when %s", async (_, name, text) => {
  const { findings, mended } = await check(name, text);
  expect(findings).not.toEqual([]);
  expect(mended).toBe(text);
});

it("gives a renamed column one finding, and misses no value", async () => {
  expect((await check("books.yml", "a: {name: Ann}\nb: {name: Bob}")).findings).toMatchObject([
    {
      rule: "unknown-column",
      table: "books",
      row: "a",
      field: "name",
      count: 2,
      help: expect.stringContaining("full_name"),
    },
  ]);
});

it("names a row by its label, its key or its number", async () => {
  expect((await check("posts.yml", "- {id: 7, stars: x}\n- {stars: x}")).findings).toMatchObject([
    { table: "posts", row: "id=7", field: "stars" },
    { table: "posts", row: "#2", field: "stars" },
  ]);
  expect((await check("posts.yml", "a: {tags: [blue]}")).findings).toMatchObject([
    { table: "posts_tags", row: "a/blue", field: "tag_id" },
  ]);
});

it("mends a label among thousands", async () => {
  const users = Array.from({ length: 3000 }, (_, n) => `member_${n}: {}`).join("\n");
  const blog = await project("sqlite", SCHEMA, {
    "users.yml": users,
    "posts.yml": "a: {user: membr_1234}\nb: {user: member_12x}",
  });
  expect((await blog.run("check")).findings.map(({ edits }) => edits?.[0].after)).toEqual(["member_1234", undefined]);
});
