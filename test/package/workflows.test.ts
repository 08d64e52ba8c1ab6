import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import { parseAction } from "@actions/workflow-parser/actions/action-parser";
import { load } from "js-yaml";
import { expect, test } from "vitest";
import { ACTION, ROOT } from "../action/runner.ts";

interface Workflow {
  jobs: Record<string, { steps: { id?: string; uses?: string; with?: object }[] }>;
}

const read = (path: string): string => readFileSync(join(ROOT, path), "utf8");

const files = globSync(".github/workflows/*.yml", { cwd: ROOT }).map((name) => ({ name, content: read(name) }));

/** A snippet that starts at `steps`, or at a job's other keys, is given the rest of a workflow. */
function wholeWorkflow(snippet: string): string {
  if (/^jobs:/m.test(snippet)) return snippet;
  const job = /^steps:/m.test(snippet) ? snippet : `steps:\n${snippet}`;
  const runsOn = /^runs-on:/m.test(job) ? "" : "runs-on: ubuntu-latest\n";
  return `on: push\njobs:\n  job:\n${(runsOn + job).replace(/^/gm, "    ")}`;
}

const examples = globSync(["README.md", "docs/**/*.md"], { cwd: ROOT }).flatMap((page) =>
  Array.from(read(page).matchAll(/^```ya?ml\n(.*?)^```/gms), ([, snippet = ""]) => snippet)
    .filter((snippet) => snippet.includes("uses: "))
    .map((snippet, index) => ({ name: `${page}, example ${index + 1}`, content: wholeWorkflow(snippet) })),
);

async function faultsOf(file: { name: string; content: string }): Promise<string[]> {
  const { context, value } = parseWorkflow(file, new NoOperationTraceWriter());
  if (value !== undefined) await convertWorkflowTemplate(context, value);
  const faults = context.errors.getErrors().map((error) => error.message);
  for (const { steps } of Object.values((load(file.content) as Workflow).jobs)) {
    for (const step of steps.filter(({ uses }) => uses === "./" || uses?.includes("/fixload@"))) {
      const outputs = file.content.matchAll(new RegExp(`steps\\.${step.id}\\.outputs\\.([\\w-]+)`, "g"));
      faults.push(...Object.keys(step.with ?? {}).filter((name) => !(name in ACTION.inputs)));
      faults.push(...Array.from(outputs, ([, name = ""]) => name).filter((name) => !(name in ACTION.outputs)));
    }
  }
  return faults;
}

test.each([...files, ...examples])("$name is a valid workflow, with inputs and outputs that exist", async (file) => {
  expect(await faultsOf(file)).toEqual([]);
});

test("the check finds workflows, and their faults", async () => {
  expect([files.length > 0, examples.length > 0]).toEqual([true, true]);
  const content = wholeWorkflow("- uses: ./\n  with: { databse: sqlite }\n  tmeout: 1\n");
  expect(await faultsOf({ name: "broken.yml", content })).toEqual([expect.stringContaining("tmeout"), "databse"]);
});

test("action.yml is valid", () => {
  const { context } = parseAction({ name: "action.yml", content: read("action.yml") }, new NoOperationTraceWriter());
  expect(context.errors.getErrors().map((error) => error.message)).toEqual([]);
});
