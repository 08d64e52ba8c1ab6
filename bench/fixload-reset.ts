// The counterpart of active-record.rb: node fixload-reset.ts BUILD URL TIMES SQL...
import { pathToFileURL } from "node:url";
import { queryAsText } from "../test/support/servers-query.ts";

const [build, database = "", times, ...changes] = process.argv.slice(2);
const { open } = await import(pathToFileURL(`${build}/dist/index.js`).href);

const fixtures = await open({ database, fixtures: "fixtures" });
await fixtures.load();
for (let time = 0; time < Number(times); time++) {
  await queryAsText(database, changes.join(";"));
  const started = performance.now();
  await fixtures.reset();
  console.log(performance.now() - started);
}
await fixtures.close();
