// Usage: bundle.ts [--check] [--no-types] [FOLDER]. Makes dist/, or with --check fails unless dist/ is current.
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { collectAssets } from "./bundle-assets.ts";
import { bundleCode } from "./bundle-code.ts";
import { collectEmbeddedFiles } from "./bundle-embedded.ts";
import { differences, type Files, ROOT, writeFolder } from "./bundle-folder.ts";
import { collectLicences } from "./bundle-licences.ts";
import { collectTypes } from "./bundle-types.ts";

const { values, positionals } = parseArgs({
  options: { check: { type: "boolean" }, types: { type: "boolean", default: true } },
  allowNegative: true,
  allowPositionals: true,
});
const folder = resolve(positionals[0] ?? join(ROOT, "dist"));

const [code, embedded, types] = await Promise.all([
  bundleCode(),
  collectEmbeddedFiles(),
  values.types ? collectTypes() : [],
]);
const assets = collectAssets(code.inputs);
const licences = collectLicences([...code.inputs, ...assets.inputs, ...embedded.inputs]);
// In the order of writing: an entry comes after all that it needs.
const files: Files = new Map([...assets.files, ...embedded.files, ...types, ["licenses.txt", licences], ...code.files]);

if (values.check) {
  const { changed, stale } = differences(folder, files);
  if (changed.length + stale.length > 0) {
    console.error(`dist/ is not current. Run npm run bundle.\n${[...changed, ...stale].join("\n")}`);
    process.exitCode = 1;
  }
} else {
  writeFolder(folder, files);
}
