import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { runTemplate } from "../../../src/templates/go/run.ts";
import { valueOfNode } from "../../../src/templates/go/values.ts";
import { ReadError } from "../../../src/text/read-error.ts";
import { parseYaml } from "../../../src/text/yaml/parse.ts";
import { need } from "../../support/servers.ts";

const DATA = {
  name: "Zoë",
  blank: "",
  count: 3,
  zero: 0,
  price: 2.5,
  yes: true,
  no: false,
  ids: [4, 5, 6],
  none: [],
  owner: { Name: "ann", Tags: ["a", "b"] },
  people: [
    { Name: "ann", Age: 30 },
    { Name: "bob", Age: 7 },
  ],
  sizes: { b: 2, a: 1, Z: 0, é: 9 },
};

const VALID = [
  "plain } { text",
  "{{.name}} {{ .count }} {{.price}} {{.yes}} {{.ids}} {{.owner}} {{.owner.Name}} {{$.owner.Tags}}",
  "a  {{- .count -}}  \n b {{-3}} {{- /* gone\n */ -}} c {{/* too */}} d",
  "{{range .ids}}{{.}},{{end}} {{range $id := .ids}}{{$id}}{{$.name}}{{end}} {{range $i, $p := .people}}{{$i}}={{$p.Name}}{{.Age}} {{end}}",
  "{{range $key, $size := .sizes}}{{$key}}:{{$size}} {{end}}",
  "{{range .none}}x{{else}}empty{{end}} {{range .absent}}x{{end}}",
  "{{range $a := .ids}}{{range $b := $.ids}}{{if eq $a $b}}{{continue}}{{end}}{{if gt $b 5}}{{break}}{{end}}{{$a}}{{$b}} {{end}}{{end}}",
  "{{if .absent}}a{{else if .zero}}b{{else if .blank}}c{{else if .none}}d{{else}}e{{end}}",
  "{{with .owner}}{{.Name}}{{end}} {{with $x := .blank}}a{{else}}b{{$x}}{{end}}",
  "{{$n := 1}}{{range .ids}}{{$n = .}}{{end}}{{$n}} {{if true}}{{$n := 9}}{{$n}}{{end}}{{$n}}",
  '{{and 1 0 2}} {{or 0 "" "x"}} {{not .no}} {{or .absent "default"}} {{and .no (index .none 5)}}',
  '{{len .name}} {{len .ids}} {{index .ids 1}} {{index .people 1 "Name"}} {{(index .people 0).Age}}',
  '{{eq .count 1 2 3}} {{ne .name "x"}} {{lt 1 2}} {{le 2.5 .price}} {{ge "a" "b"}} {{eq .yes true}}',
  '{{print 1 2 "a" 3 .yes}} {{println "a" 1}} {{.count | printf "%d-%d" 1 | len}}',
  '{{printf "%03d|%-4d|%4d|%+d|%05d|%x|%X|%%" 7 7 7 7 -7 255 255}}',
  '{{printf "%s|%5s|%-5s|%.2s|%q|%v|%t|%x" .name .name .name .name "a\\"b" .ids .yes "hi"}}',
  '{{printf "%f|%.2f|%.0f|%.0f|%.2f|%06.1f" .price 1.005 2.5 3.5 0.125 -1.25}}',
  '{{"a\\tb\\u00e9\\x41\\101\\\\"}} {{`raw\\n "}}"`}} {{"{{"}} {{0x1F}} {{017}} {{1_000}} {{1.50}} {{+2}}',
  '{{define "row"}}- id: {{.}}\n{{end}}{{range .ids}}{{template "row" .}}{{end}}{{block "b" .owner}}{{$.Name}}{{end}}',
  "{{ if\n.yes }}two lines{{ end }}",
];

const INVALID = [
  ...["{{", "{{}}", "{{.name", "{{end}}", "{{else}}", "{{if .yes}}", "{{range .ids}}{{else}}{{else}}{{end}}"],
  ...["{{seq 3}}", "{{$nobody}}", "{{$nobody = 1}}", "{{break}}", "{{/* open", '{{"open}}', "{{(1}}", "{{1 2}}"],
  ...["{{.name.First}}", "{{.absent.Name}}", "{{range .name}}{{end}}", "{{index .ids 3}}", "{{len 1}}", "{{nil}}"],
  ...['{{eq 1 "1"}}', "{{lt 1 2.5}}", "{{not}}", '{{template "nowhere"}}', "{{if .yes}}{{$x := 1}}{{end}}{{$x}}"],
  ...["{{.name | }}x{{end}}", "{{if}}{{end}}", "{{range .ids}}{{end 1}}", "{{a-b}}", "{{08}}"],
];

const { template: randomTemplate } = fc.letrec((tie) => {
  const value = fc.constantFrom("$.name", "$.count", "$.zero", "$.no", "$.ids", "$.none", "$.sizes", ".", "7", '"s"');
  const action = (inside) =>
    fc
      .tuple(fc.constantFrom("{{", "{{ ", "{{- "), inside, fc.constantFrom("}}", " }}", " -}}"))
      .map((parts) => parts.join(""));
  const opening = fc
    .tuple(fc.constantFrom("if ", "with ", "if not ", "with $v := "), value)
    .map((parts) => parts.join(""));
  const loop = fc.constantFrom("range $.ids", "range $.none", "range $k, $v := $.sizes");
  const otherwise = fc.tuple(action(fc.constant("else")), tie("template")).map((parts) => parts.join(""));
  const block = fc
    .tuple(action(fc.oneof(opening, loop)), tie("template"), fc.option(otherwise), action(fc.constant("end")))
    .map((parts) => parts.join(""));
  const part = fc.oneof({ maxDepth: 3 }, fc.constantFrom("a", " ", "\n", " b\r\n\t"), action(value), block);
  return { template: fc.array(part, { maxLength: 4 }).map((parts) => parts.join("")) };
});

function ours(source) {
  try {
    return runTemplate(source, valueOfNode(parseYaml(JSON.stringify(DATA)))).output.text;
  } catch (thrown) {
    if (thrown instanceof ReadError) return null;
    throw thrown;
  }
}

it("writes what Go writes, and fails where Go fails", { timeout: 180_000 }, (context) => {
  need(context, "Go", spawnSync("go", ["version"]).status === 0);
  const templates = [...VALID, ...INVALID, ...fc.sample(randomTemplate, { seed: 1, numRuns: 400 })];
  const input = JSON.stringify({ Data: DATA, Templates: templates });
  const theirs = JSON.parse(
    execFileSync("go", ["run", join(import.meta.dirname, "render.go")], { input, encoding: "utf8" }),
  );
  expect(templates.filter((_, index) => theirs[index] === null)).toEqual(INVALID);
  expect(templates.map((source) => [source, ours(source)])).toEqual(
    templates.map((source, index) => [source, theirs[index]]),
  );
});
