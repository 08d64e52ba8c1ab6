/** The entry of the child process that runs a Ruby script in WebAssembly: WASM_FILE SCRIPT PREOPENS_AS_JSON. */
import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { WASI } from "node:wasi";
import { Worker } from "node:worker_threads";
import { RubyVM } from "@ruby/wasm-wasi";
import { at } from "../../base/certain.ts";

const [wasm, script, preopens] = [at(process.argv, 2), at(process.argv, 3), at(process.argv, 4)];

// Node 20 crashes when a garbage collection starts inside one of WASI's fast calls.
setFlagsFromString("--no-turbo-fast-api-calls");

// Ruby never yields this thread, so another one ends a template that outlives Fixload.
const WATCH_PARENT = `setInterval(() => process.ppid === ${process.ppid} || process.kill(process.pid, "SIGKILL"), 500)`;
new Worker(WATCH_PARENT, { eval: true }).unref();

// biome-ignore lint/style/noProcessEnv: this is a process of its own, and was given the host's environment.
const env = process.env;
const { vm } = await RubyVM.instantiateModule({
  module: await WebAssembly.compile(readFileSync(wasm)),
  wasip1: new WASI({ version: "preview1", env, preopens: JSON.parse(preopens), returnOnExit: false }),
  args: ["ruby", "-EUTF-8", "--disable=gems,rubyopt", "-e_=0"],
});
vm.eval(`load ["${Buffer.from(script).toString("hex")}"].pack("H*").force_encoding("UTF-8")`);
