import { finding } from "../../src/findings/finding.ts";
import { Source } from "../../src/findings/source.ts";

/** The place of `marked` in `text`, as if that were the file `name`. */
export function placeIn(name, text, marked) {
  const start = text.indexOf(marked);
  return new Source(`/repo/${name}`, "/repo", text).place(start, start + marked.length);
}

export function reportOf(findings = [], tables = []) {
  const ok = !findings.some(({ severity }) => severity === "error");
  return { ok, integrity: "kept", tables, findings, milliseconds: 42 };
}

const key = (table, column, name, cycle = false) => ({ table, columns: [column], key: name, cycle });

export const TABLES = [
  { name: "countries", rows: 1, milliseconds: 0.4, after: [] },
  {
    name: "teams",
    rows: 3,
    milliseconds: 2,
    after: [key("countries", "country_id", "teams_country_fk"), key("users", "captain_id", "teams_captain_fk", true)],
    note: "loaded in one statement with users",
  },
  {
    name: "users",
    rows: 1200,
    milliseconds: 31,
    after: [key("teams", "team_id", "users_team_fk", true), key("users", "mentor_id", undefined, true)],
  },
  {
    name: "blog.post_drafts",
    rows: 40,
    milliseconds: 1500,
    after: [key("users", "author_id", "drafts_author_fk"), key("users", "editor_id", "drafts_editor_fk")],
  },
];

const USERS = `ann:\n  email: ann@example.com\n${"\n".repeat(8)}bob:\n  email: "ann@example.com"\n`;

export const FINDINGS = [
  finding(
    "unknown-label",
    'posts "hello": author names "anne", which is no row of users',
    placeIn("fixtures/posts.yml", "hello:\n  title: Hello\n  author: anne\n", "anne"),
    { help: 'Did you mean "ann"?' },
  ),
  finding(
    "duplicate-key",
    'users "bob" has the email of "ann"',
    placeIn("fixtures/users.yml", USERS, '"ann@example.com"'),
    {
      help: "Give one of them another email, or add:\nsets:\n  users: { plain: true }",
      related: { ...placeIn("fixtures/users.yml", USERS, "ann@example.com"), message: "first used here" },
    },
  ),
  finding("integrity-kept", "Foreign-key checks stay on"),
];

/** Text that would do something if it reached a runner, a terminal, Markdown, HTML or Mermaid as it is. */
export const AWKWARD = [
  "x\n::error::forged",
  "x\r  ::add-mask::forged",
  "::warning::forged",
  "x ##[error]forged ###[error]forged",
  "x%0A::error::forged",
  "\x1b[2J\x9b2J\u202eforged",
  "</td></table>\n\n# forged\n\n<img src=x>",
  "[forged](https://example.com) ![x](y) **bold** `code` | cell www.example.com",
  "\n```\n\n# forged",
  'x"] --> forged["y',
  "direction TB %%{init: {}}%% #quot; <b>$$x$$</b> _x_",
];

/** A report with `text` in every field that users or a database can fill. */
export function reportFilledWith(text) {
  const place = { file: text, line: 1, column: 1, endColumn: 2, excerpt: text };
  const edits = [{ ...place, before: text, after: text }];
  const found = finding("rejected-row", text, place, { help: text, related: { ...place, message: text }, edits });
  const after = [{ table: text, columns: [text], key: text, cycle: true }];
  return { ...reportOf([found], [{ name: text, rows: 1, after, note: text }]), started: text };
}

/** The commands that GitHub's runner would take from a log, by the rules of its parser. */
export function commandsIn(log) {
  const commands = [];
  let stopToken: string | undefined;
  for (const line of log.split(/\r\n?|\n/)) {
    const [, name, properties = "", message = ""] =
      /^\s*::([^\s:]+)(?: (.*?))?::(.*)$/s.exec(line) ?? /##\[([^\s\]]+)(?: (.*?))?\](.*)$/s.exec(line) ?? [];
    if (name === undefined) continue;
    if (stopToken !== undefined) stopToken = name === stopToken ? undefined : stopToken;
    else if (name === "stop-commands") stopToken = message;
    else {
      const pairs = properties.split(",").filter(Boolean);
      const decoded = pairs.map((pair) => pair.split(/=(.*)/s, 2).map(decodeURIComponent));
      commands.push({ name, ...Object.fromEntries(decoded), message: decodeURIComponent(message) });
    }
  }
  return commands;
}
