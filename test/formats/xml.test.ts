import { createServer } from "node:http";
import iconv from "iconv-lite";
import { expect, it, onTestFinished } from "vitest";
import { brief, project } from "../support/project.ts";

const PETS = {
  owners: "id ID; name text; town text DEFAULT 'Oslo'; age int",
  pets: "id ID; owner_id bigint -> owners",
};

async function load(content, options = {}) {
  const shop = await project("sqlite", PETS, { "data.xml": content });
  await shop.query("INSERT INTO pets VALUES (9, NULL)");
  const report = await shop.run("load", { fixtures: "fixtures/data.xml", ...options });
  const [owners, pets] = [await shop.rows("SELECT * FROM owners"), await shop.rows("SELECT * FROM pets")];
  return { report, found: brief(report), owners, pets };
}

it("reads rows in any order and letter case, with their text as XML gives it", async () => {
  const xml = `<?xml version='1.0'?>
    <dataset xmlns:xsi="x"><!-- <pets id="7"/> -->
      <PETS ID="1" OWNER_ID='2'/>
      <owners id = "1" name="A &amp; B &#233;&#x1F600; &lt;'a'> two\r\nlines&#10;"></owners>
      <OWNERS id="2" name="null"/>
      <owners id="3" name=""/>
    </dataset>`;
  expect(await load(xml)).toMatchObject({
    found: [],
    owners: ["1|A & B é😀 <'a'> two lines\n|Oslo|NULL", "2|null|Oslo|NULL", "3||Oslo|NULL"],
    pets: ["1|2"],
  });
});

it("empties a table whose element has no attributes", async () => {
  expect(await load("<dataset><pets/></dataset>")).toMatchObject({ found: [], pets: [] });
});

it("leaves a column of the first row NULL in later rows, and keeps a column that only a later row has", async () => {
  const { owners } = await load('<dataset><owners id="1" town="Bergen"/><owners id="2" age="4"/></dataset>');
  expect(owners).toEqual(["1|NULL|Bergen|NULL", "2|NULL|NULL|4"]);
});

it.each([
  ["ISO-8859-2", "Łódź"],
  ["Shift_JIS", "東"],
  ["ISO-8859-1", "Ã©"],
  ["UTF-16", "Zoë"],
])("reads the declared encoding %s without a warning", async (encoding, name) => {
  const xml = `<?xml version="1.0" encoding="${encoding}"?><dataset><owners id="1" name="${name}"/></dataset>`;
  expect(await load(iconv.encode(xml, encoding), { encoding: "gbk" })).toMatchObject({
    found: [],
    owners: [`1|${name}|Oslo|NULL`],
  });
});

it("never fetches a DTD, and never expands an entity", async () => {
  const requests = [];
  const server = createServer((request, response) => response.end(String(requests.push(request.url))));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close());
  const url = `http://127.0.0.1:${server.address().port}`;
  const head = `<!DOCTYPE dataset SYSTEM "${url}/a.dtd" [<!ENTITY far SYSTEM "${url}/b"><!ENTITY near "Ann">]>\n`;
  expect((await load(`${head}<dataset><owners id="1"/></dataset>`)).found).toEqual([]);
  for (const entity of ["&far;", "&near;"]) {
    const { report } = await load(`${head}<dataset><owners name="${entity}"/></dataset>`);
    expect(report.findings).toMatchObject([{ line: 2, column: 24, message: `the entity ${entity} is not expanded` }]);
  }
  expect(requests).toEqual([]);
});

it.each([
  ['<dataset>\n<owners id="1"\n  age="old"/></dataset>', "invalid-value data.xml:3:7", "age"],
  ['<dataset>\n<owners nmae="a"/></dataset>', "unknown-column data.xml:2:9", "nmae"],
  ['<dataset>\n<onwers id="1"/></dataset>', "unknown-table data.xml:2:2", "onwers"],
  ['<dataset>\n<owners id="1" id="2"/></dataset>', "yaml-syntax data.xml:2:16", "twice"],
  ['<dataset>\n<owners name="A & B"/></dataset>', "yaml-syntax data.xml:2:17", "&"],
  ['<dataset>\n<owners id="1">\n<owners id="2"/></dataset>', "invalid-fixture data.xml:3:2", "inside the row"],
  ['<dataset>\n<owners id="1"/>\n', "yaml-syntax data.xml:2:1", "ends before"],
  ['<dataset>\n  owners id="1"/>\n</dataset>', "invalid-fixture data.xml:2:3", "no part of a row"],
  ['<dataset/>\n<dataset><owners id="1"/></dataset>', "invalid-fixture data.xml:2:2", "after the end"],
  ['<dataset><table name="owners"><column>id</column></table></dataset>', "invalid-fixture data.xml:1:32", "only flat"],
  ["<beans/>", "invalid-fixture data.xml:1:2", "not <dataset>"],
  ['<django-objects version="1.0"/>', "invalid-fixture data.xml:1:2", "Django"],
  ["", "invalid-fixture data.xml:1:1", "no <dataset>"],
  [
    Buffer.from('<?xml version="1.0" encoding="euc-kr"?>\n<dataset><owners name="\xff"/></dataset>', "latin1"),
    "invalid-fixture data.xml:2:24",
    "euc-kr",
  ],
])("places the mistake in %j", async (content, place, words) => {
  const { found, report } = await load(content);
  expect([found, report.findings[0]?.message]).toEqual([[place], expect.stringContaining(words)]);
});
